import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "../../lib/base/errors";
import { packagePath } from "../../lib/offload/package-root";
import { fact, type Fact } from "../../lib/wording/fact";
import { withCommonFiles } from "./common-files";
import { codeOf } from "./disk";
import { guard, type GuardOptions } from "./guards";
import { withLinkRoutes } from "./link-routes";
import { logRequest } from "./log";
import type { Stoppable } from "./shutdown";

export interface Web extends Stoppable {
  address: string;
  isLoopback: boolean;
  /** Hands requests to Next.js. Stopping what it returns lets those under way finish. */
  serveApp(options: GuardOptions): Promise<Stoppable>;
}

const GRACE_MILLISECONDS = 25_000;

/** Takes the port, and answers 503 until the app is served. */
export async function listen(host: string, port: number): Promise<Web> {
  let handle: http.RequestListener = (_request, response) => {
    response
      .writeHead(503, { "Content-Type": "text/plain", "Retry-After": "1", Refresh: "1" })
      .end("Allot is starting.\n");
  };
  const server = http.createServer((request, response) => handle(request, response));
  // Longer than a proxy keeps an idle connection, or it would send a request down one that is just closing.
  server.keepAliveTimeout = 125_000;
  // An empty host would mean every interface.
  await once(server.listen(port, host || "127.0.0.1"), "listening").catch((error) => {
    throw new InputError(listenComplaint(codeOf(error), host, port));
  });

  const bound = server.address() as AddressInfo;
  const hostname = ["0.0.0.0", "::"].includes(bound.address)
    ? "localhost"
    : bound.family === "IPv6"
      ? `[${bound.address}]`
      : bound.address;
  const stop = async (): Promise<void> => {
    if (!server.listening) return;
    const deadline = Date.now() + GRACE_MILLISECONDS;
    const sweeper = setInterval(
      () => (Date.now() < deadline ? server.closeIdleConnections() : server.closeAllConnections()),
      50,
    );
    await once(server.close(), "close");
    clearInterval(sweeper);
  };

  return {
    address: `http://${hostname}:${bound.port}`,
    isLoopback: bound.address.startsWith("127.") || bound.address === "::1",
    stop,
    async serveApp(options) {
      const { isDevelopment } = options;
      if (!isDevelopment && !fs.existsSync(packagePath(".next/BUILD_ID"))) {
        throw new InputError(fact("server.notBuilt", { folder: packagePath(".") }));
      }
      // Loaded late, since Next.js reads NODE_ENV as it loads.
      const { default: next } = await import("next");
      const app = next({ dev: isDevelopment, dir: packagePath("."), hostname, port: bound.port, httpServer: server });
      // Next.js says how long its own settings took to load, whatever `quiet` is.
      const print = console.log;
      if (!isDevelopment) console.log = () => {};
      await app.prepare().finally(() => (console.log = print));
      const inApp: http.RequestListener = app.getRequestHandler();
      const respond = withLinkRoutes(isDevelopment ? inApp : withCommonFiles(inApp));
      handle = (request, response) => {
        logRequest(request, response);
        guard(request, response, options);
        respond(request, response);
      };
      // In development the browser holds a socket open for reloading, which would keep the server from closing.
      return { stop: isDevelopment ? async () => void server.close() : stop };
    },
  };
}

function listenComplaint(code: string | undefined, host: string, port: number): Fact {
  if (code === "EADDRINUSE") return fact("server.portInUse", { port });
  if (code === "EACCES") return fact("server.portDenied", { port });
  return fact("server.cannotListen", { host, code: code ?? null });
}
