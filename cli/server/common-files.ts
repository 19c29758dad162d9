/**
 * Serves from memory what is the same for everyone: the build's scripts and styles, and the empty private pages.
 * Next.js would render or compress each anew for every student, which costs more than their answer does.
 */
import type { IncomingMessage, OutgoingHttpHeaders, RequestListener, ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";

interface Kept {
  headers: OutgoingHttpHeaders;
  body: Buffer;
  zipped?: Buffer;
  /** A page's text, cut wherever its nonce stands. */
  parts?: string[];
}

/** With no query, so that there is one entry for each file of the build and no more. */
const COMMON = /^\/(me|supervisor|sign-up|sign-up\/confirm)$|^\/icon\.svg$|^\/_next\/static(\/[\w~-][\w.~-]*)+$/;
const KEPT_HEADERS = ["content-type", "cache-control"];

const nonceOf = ({ headers }: IncomingMessage): string =>
  /'nonce-(.+?)'/.exec(String(headers["content-security-policy"]))?.[1] ?? "";

/** For requests that have been through `guard`. */
export function withCommonFiles(handle: RequestListener): RequestListener {
  const kept = new Map<string, Kept>();
  return (request, response) => {
    const { method, url = "", headers } = request;
    if (method !== "GET" || !COMMON.test(url) || Object.keys(headers).some(asksForPart))
      return handle(request, response);
    const file = kept.get(url);
    if (file) return send(request, response, file);
    delete headers["accept-encoding"];
    onBody(response, (body) => response.statusCode === 200 && kept.set(url, keep(request, response, body)));
    handle(request, response);
  };
}

/** The router's own requests, ranges and conditions get something other than the whole file. */
const asksForPart = (header: string): boolean => /^(rsc$|next-|x-next|x-middleware|range$|if-)/.test(header);

function keep(request: IncomingMessage, response: ServerResponse, body: Buffer): Kept {
  const headers = Object.fromEntries(
    Object.entries(response.getHeaders()).filter(([name]) => KEPT_HEADERS.includes(name)),
  );
  const type = String(headers["content-type"]);
  if (!type.includes("html")) return { headers, body, zipped: type.startsWith("font") ? undefined : gzipSync(body) };
  return { headers, body, parts: String(body).split(nonceOf(request)) };
}

function send(request: IncomingMessage, response: ServerResponse, { headers, body, zipped, parts }: Kept): void {
  const isZipped = zipped && /\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(String(request.headers["accept-encoding"]));
  const bytes = parts ? Buffer.from(parts.join(nonceOf(request))) : isZipped ? zipped : body;
  const own = {
    "content-length": bytes.length,
    vary: "Accept-Encoding",
    ...(isZipped && { "content-encoding": "gzip" }),
  };
  response.writeHead(200, { ...headers, ...own }).end(bytes);
}

/** Calls `done` with all that was written, if the response is sent whole. */
function onBody(response: ServerResponse, done: (body: Buffer) => void): void {
  const chunks: Buffer[] = [];
  for (const name of ["write", "end"] as const) {
    const pass = response[name];
    response[name] = ((...args: unknown[]): unknown => {
      if (typeof args[0] === "string" || args[0] instanceof Uint8Array) chunks.push(Buffer.from(args[0]));
      return Reflect.apply(pass, response, args);
    }) as never;
  }
  response.once("finish", () => done(Buffer.concat(chunks)));
}
