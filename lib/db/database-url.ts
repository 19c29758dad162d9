/** Reads DATABASE_URL as psql does. The pg driver reads TLS modes and sockets differently, so it is given URLs that leave no doubt. */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { InputError } from "../base/errors";
import { fact } from "../wording/fact";

/** Where Debian's psql looks for a socket, and where others do. */
const SOCKET_FOLDERS = ["/var/run/postgresql", "/tmp"];

/** The modes that each `sslmode` tries, in order. `no-verify` is the driver's own. */
const SSL_MODES = new Map([
  ["disable", ["disable"]],
  ["allow", ["disable", "require"]],
  ["prefer", ["require", "disable"]],
  ["require", ["require"]],
  ["no-verify", ["require"]],
  ["verify-ca", ["verify-ca"]],
  ["verify-full", ["verify-full"]],
]);

const CERTIFICATE_SETTINGS = ["sslrootcert", "sslcert", "sslkey"];

/** A URL with a user and no host, such as postgresql://allot@/allot, which `URL` cannot parse. */
const NO_HOST = /^(postgres(?:ql)?:\/\/(?:[^/?]*@)?)(?=(:\d+)?([/?]|$))/;

/** The URLs to try, in psql's order. A message never quotes `given`, which may hold a password. */
export function urlsToTry(given: string): string[] {
  const url = parse(given);
  const { searchParams: settings } = url;
  if (!url.username && !settings.has("user") && !process.env.PGUSER) settings.set("user", os.userInfo().username);
  readCertificateSettings(settings);
  const sslModes = sslModesOf(settings);
  settings.set("uselibpqcompat", "true");
  const hosts = hostsOf(url, !NO_HOST.test(given));
  // The driver would take a socket's folder here, beside `host`, for a part of the database's name.
  if (/^%2f/i.test(url.hostname)) url.hostname = "localhost";
  return hosts.flatMap((host) =>
    (host.startsWith("/") ? ["disable"] : sslModes).map((sslMode) => {
      settings.set("host", host);
      settings.set("sslmode", sslMode);
      return url.href;
    }),
  );
}

/** The server and the database, with no password. */
export function placeOf(url: string): string {
  const { hostname, port, pathname, searchParams } = new URL(url);
  const host = searchParams.get("host") ?? hostname;
  return `${[host, searchParams.get("port") ?? port].filter(Boolean).join(":")}${pathname}`;
}

export const schemaOf = (url: string): string => new URL(url).searchParams.get("schema") ?? "public";

export function withSchema(url: string, schema: string): string {
  const changed = new URL(url);
  changed.searchParams.set("schema", schema);
  return changed.href;
}

function parse(given: string): URL {
  const text = given.replace(NO_HOST, "$1localhost").replace(/%(?![\da-f]{2})/gi, "%25");
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !/^postgres(ql)?:$/.test(url.protocol) || url.hostname.includes(",")) {
    throw new InputError(fact("setting.databaseUrl"));
  }
  if (schemaOf(url.href) !== "public") throw new InputError(fact("setting.databaseSchema"));
  return url;
}

function hostsOf({ hostname, port, searchParams }: URL, hasHost: boolean): string[] {
  const host = hasHost ? decodeURIComponent(hostname).replace(/^\[(.*)\]$/, "$1") : process.env.PGHOST;
  const named = searchParams.get("host") || host;
  if (named) return [named];
  const socket = `.s.PGSQL.${searchParams.get("port") || port || process.env.PGPORT || 5432}`;
  return [...SOCKET_FOLDERS.filter((folder) => fs.existsSync(path.join(folder, socket))), "localhost"];
}

function readCertificateSettings(settings: URLSearchParams): void {
  for (const name of CERTIFICATE_SETTINGS) {
    const file = settings.get(name) || process.env[`PG${name.toUpperCase()}`];
    if (!file) continue;
    if (name === "sslrootcert" && file === "system") {
      settings.delete(name);
      settings.set("sslmode", "verify-full");
      continue;
    }
    try {
      fs.readFileSync(file);
    } catch {
      throw new InputError(fact("setting.databaseFile", { name, file }));
    }
    settings.set(name, path.resolve(file));
  }
}

function sslModesOf(settings: URLSearchParams): string[] {
  const mode = settings.get("sslmode") || driversSslMode(settings) || process.env.PGSSLMODE || "prefer";
  const modes = SSL_MODES.get(mode);
  if (!modes) throw new InputError(fact("setting.sslMode", { mode }));
  if (mode === "no-verify") settings.delete("sslrootcert");
  // With no authority of its own to check against, the driver refuses verify-ca.
  return mode === "verify-ca" && !settings.has("sslrootcert") ? ["verify-full"] : modes;
}

/** What the driver makes of a URL with no `sslmode`. One that asks for a checked certificate keeps that. */
function driversSslMode(settings: URLSearchParams): string | undefined {
  const ssl = settings.get("ssl");
  if (ssl === "0" || ssl === "false") return "disable";
  if (ssl === "no-verify") return ssl;
  return ssl || (settings.has("sslrootcert") && !process.env.PGSSLMODE) ? "verify-full" : undefined;
}
