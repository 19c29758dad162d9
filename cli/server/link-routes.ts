/**
 * The requests of a worker's page, which sends its link's token as a bearer token. No cookie counts here.
 * They do not go through Next.js, whose routing would take a third of the time that a student costs.
 */
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { bearerOf, clientOf } from "../../lib/auth/headers";
import { passOf } from "../../lib/auth/link-pass";
import type { Pass } from "../../lib/base/access";
import { getOwnPage, listOffers, saveAnswer } from "../../lib/features/collect/answers";
import { answerSchema } from "../../lib/model/plan/collection-forms";
import { readJson } from "../../lib/web/body";
import { pageRequestOf } from "../../lib/web/query";
import { refusalOf } from "../../lib/web/refusal";
import { messageOf } from "../../lib/web/reply";

type Handler = (pass: Pass, request: IncomingMessage) => Promise<unknown>;

const queryOf = ({ url = "" }: IncomingMessage): Record<string, string> =>
  Object.fromEntries(new URL(url, "http://allot").searchParams);

export const LINK_ROUTES = new Map<string, Partial<Record<string, Handler>>>([
  [
    "/api/me",
    {
      GET: getOwnPage,
      PUT: async (pass, request) => saveAnswer(pass, answerSchema.parse(await readJson(request, 1))),
    },
  ],
  ["/api/me/jobs", { GET: (pass, request) => listOffers(pass, pageRequestOf(queryOf(request))) }],
]);

const FAULT = "Allot met a fault of its own. Try again in a moment.";

/** For requests that have been through `guard`. */
export const withLinkRoutes =
  (handle: RequestListener): RequestListener =>
  (request, response) => {
    const { method = "", url = "" } = request;
    const route = LINK_ROUTES.get(url.split("?")[0]);
    if (!route) return handle(request, response);
    const handler = route[method === "HEAD" ? "GET" : method];
    if (!handler) return void response.writeHead(405, { Allow: Object.keys(route).join(", ") }).end();
    void serve(handler, request, response)
      .catch((error: unknown) => {
        console.error(error);
        send(response, { ok: false, error: FAULT }, { status: 500, headers: {} });
      })
      .finally(() => request.resume());
  };

async function serve(handler: Handler, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const headers = { get: (name: string): string => String(request.headers[name] ?? "") };
  try {
    const pass = await passOf("token", bearerOf(headers), clientOf(headers), request.method === "PUT");
    send(response, { ok: true, data: await handler(pass, request) }, { status: 200, headers: {} });
  } catch (error) {
    if (!response.destroyed) send(response, { ok: false, error: messageOf(error) }, refusalOf(error));
  }
}

function send(response: ServerResponse, reply: object, { status, headers }: { status: number; headers: object }): void {
  const body = Buffer.from(JSON.stringify(reply));
  const own = { "Content-Type": "application/json", "Content-Length": body.length, "Cache-Control": "no-store" };
  response.writeHead(status, { ...own, ...headers }).end(body);
}
