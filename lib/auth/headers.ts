/** Who sent a request, as a network address. `allot serve` works it out and sets this header, whatever was sent. */
export const CLIENT_HEADER = "x-allot-client";

/** The path and query that were asked for, which Next.js does not give a layout. `allot serve` sets it too. */
export const ADDRESS_HEADER = "x-allot-address";

export const requestUrlOf = (headers: Pick<Headers, "get">): URL =>
  new URL(`http://allot/${(headers.get(ADDRESS_HEADER) ?? "").replace(/^\//, "")}`);

export const clientOf = (headers: Pick<Headers, "get">): string => headers.get(CLIENT_HEADER) ?? "";

export const bearerOf = (headers: Pick<Headers, "get">): string =>
  /^Bearer +(\S+)$/i.exec(headers.get("authorization") ?? "")?.[1] ?? "";

/** Names the workspace in the address of a page that is no plan's. */
export const WORKSPACE_PARAMETER = "workspace";
