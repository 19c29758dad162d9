/** What is done to every request before the app sees it. A `proxy.ts` would do, but Next.js then cuts large uploads. */
import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { isIPv6 } from "node:net";
import { ADDRESS_HEADER, CLIENT_HEADER } from "../../lib/auth/headers";
import { InputError } from "../../lib/base/errors";
import { fact } from "../../lib/wording/fact";

export interface GuardOptions {
  /** How many reverse proxies stand in front, each of which adds its caller to X-Forwarded-For. */
  proxies: number;
  /** ALLOT_URL. */
  publicUrl?: string;
  isDevelopment: boolean;
}

export function readProxies(): number {
  const given = process.env.ALLOT_PROXIES || (process.env.ALLOT_URL ? "1" : "0");
  if (/^\d$/.test(given)) return Number(given);
  throw new InputError(fact("setting.proxies", { given }));
}

/** One household has a whole /64 of IPv6 addresses. */
function networkOf(given: string): string {
  const address = given.replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3").replace(/^::ffff:(?=\d+\.)|%.*/i, "");
  if (!isIPv6(address)) return address;
  const [head, tail = []] = new URL(`http://[${address}]`).hostname
    .slice(1, -1)
    .split("::")
    .map((part) => part.split(":").filter(Boolean));
  return [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail].slice(0, 4).join(":");
}

/** Entries further left than the proxies' own are the caller's to invent. */
export function clientAddress(peer: string, forwardedFor: string, proxies: number): string {
  const hops = [...forwardedFor.split(",").map((hop) => hop.trim()), peer].filter(Boolean);
  return networkOf(hops[Math.max(0, hops.length - 1 - proxies)] ?? "");
}

/** Styles may be inline, as menus and charts are placed by them. Scripts need the nonce. */
function policyFor(isDevelopment: boolean): string {
  return [
    "default-src 'self'",
    `script-src 'nonce-${randomUUID().replaceAll("-", "")}' 'strict-dynamic'${isDevelopment ? " 'unsafe-eval'" : ""}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export function guard(request: IncomingMessage, response: ServerResponse, options: GuardOptions): void {
  const { headers, socket } = request;
  headers[ADDRESS_HEADER] = request.url;
  const forwardedFor = String(headers["x-forwarded-for"] ?? "");
  headers[CLIENT_HEADER] = clientAddress(socket.remoteAddress ?? "", forwardedFor, options.proxies);
  // Next.js refuses an action whose origin is not its host, and a proxy may have put its own host there.
  if (options.publicUrl && headers.origin === options.publicUrl)
    headers["x-forwarded-host"] = new URL(headers.origin).host;
  // Next.js takes the nonce for its scripts from the request.
  const policy = (headers["content-security-policy"] = policyFor(options.isDevelopment));
  const answers = {
    "Content-Security-Policy": policy,
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "X-Robots-Tag": "noindex",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Permissions-Policy": "camera=(), microphone=(), geolocation=()",
    ...(options.publicUrl?.startsWith("https:") && { "Strict-Transport-Security": "max-age=31536000" }),
  };
  for (const [name, value] of Object.entries(answers)) response.setHeader(name, value);
}
