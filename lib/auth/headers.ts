/** Who sent a request, as a network address. `allot serve` works it out and sets this header, whatever was sent. */
export const CLIENT_HEADER = "x-allot-client";

export const clientOf = (headers: Pick<Headers, "get">): string => headers.get(CLIENT_HEADER) ?? "";

export const bearerOf = (headers: Pick<Headers, "get">): string =>
  /^Bearer +(\S+)$/i.exec(headers.get("authorization") ?? "")?.[1] ?? "";
