/**
 * The requests of a worker's or a supervisor's page, which sends its link's token as a bearer token. No cookie counts here.
 * They do not go through Next.js, whose routing would take a third of the time that a student costs.
 */
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { bearerOf, clientOf } from "../../lib/auth/headers";
import { groupPassOf, passOf } from "../../lib/auth/link-pass";
import { confirmationPassOf, signUpPassOf } from "../../lib/auth/sign-up-pass";
import type { Pass } from "../../lib/base/access";
import { getOwnPage, listOffers, saveAnswer } from "../../lib/features/collect/answers";
import type { OfferRequest } from "../../lib/features/collect/offers";
import { languageSchema, saveOwnLanguage, saveSupervisorLanguage } from "../../lib/features/languages/languages";
import { confirmChange, getOwnRota } from "../../lib/features/own-rota/own-rota";
import { ownWishSchema, seenSchema, weekSchema } from "../../lib/features/own-rota/own-rota-forms";
import { listOwnWishes, saveOwnWish } from "../../lib/features/own-rota/own-wishes";
import { confirm, getConfirmation, getPublicPage, join } from "../../lib/features/sign-up/joining";
import { getOwnPlaces, setOwnPlace } from "../../lib/features/sign-up/own-places";
import { getSupervisorPage, saveSupervisorAnswer } from "../../lib/features/supervisors/supervisor-page";
import { answerSchema } from "../../lib/model/plan/collection-forms";
import { supervisorAnswerSchema } from "../../lib/model/plan/consultation-forms";
import { applicantSchema, confirmationSchema, takingSchema } from "../../lib/model/plan/sign-up-forms";
import { readJson } from "../../lib/web/body";
import { pageRequestOf } from "../../lib/web/query";
import { refusalOf } from "../../lib/web/refusal";
import { reasonOf, refused } from "../../lib/web/reply";
import { fact } from "../../lib/wording/fact";
import { firstLanguageIn, type Language } from "../../lib/wording/languages";
import { factBehind } from "../../lib/wording/word";
import { getOwnRequests, listShiftOptions, putRequest } from "./request-routes";

type Handler = (request: IncomingMessage) => Promise<unknown>;

/** Makes handlers that serve only those whom `admit` gives a pass. */
const servingOnly =
  <Holder>(admit: (secret: string, client: string, isSaving: boolean) => Promise<Holder>) =>
  (handle: (pass: Holder, request: IncomingMessage) => Promise<unknown>): Handler =>
  async (request) => {
    const headers = { get: (name: string): string => String(request.headers[name] ?? "") };
    return handle(await admit(bearerOf(headers), clientOf(headers), request.method === "PUT"), request);
  };

const forWorker = servingOnly<Pass>((...given) => passOf("token", ...given));
const forSupervisor = servingOnly(groupPassOf);
const forVisitor = servingOnly(signUpPassOf);
const forUnconfirmed = servingOnly(confirmationPassOf);

const queryOf = ({ url = "" }: IncomingMessage): Record<string, string> =>
  Object.fromEntries(new URL(url, "http://allot").searchParams);

function offerRequestOf(request: IncomingMessage): OfferRequest {
  const query = queryOf(request);
  return { ...pageRequestOf(query), language: firstLanguageIn([query.language]) ?? "en" };
}

const languageIn = async (request: IncomingMessage): Promise<Language> =>
  languageSchema.parse(await readJson(request, 1)).language;

export const LINK_ROUTES = new Map<string, Partial<Record<string, Handler>>>([
  [
    "/api/me",
    {
      GET: forWorker(getOwnPage),
      PUT: forWorker(async (pass, request) => saveAnswer(pass, answerSchema.parse(await readJson(request, 1)))),
    },
  ],
  ["/api/me/jobs", { GET: forWorker((pass, request) => listOffers(pass, offerRequestOf(request))) }],
  ["/api/me/language", { PUT: forWorker(async (pass, request) => saveOwnLanguage(pass, await languageIn(request))) }],
  [
    "/api/me/supervisor/language",
    { PUT: forSupervisor(async (pass, request) => saveSupervisorLanguage(pass, await languageIn(request))) },
  ],
  ["/api/me/rota", { GET: forWorker(getOwnRota) }],
  [
    "/api/me/seen",
    {
      PUT: forWorker(async (pass, request) => confirmChange(pass, seenSchema.parse(await readJson(request, 1)).stamp)),
    },
  ],
  [
    "/api/me/wishes",
    {
      GET: forWorker((pass, request) => listOwnWishes(pass, weekSchema.parse(queryOf(request)).week)),
      PUT: forWorker(async (pass, request) => saveOwnWish(pass, ownWishSchema.parse(await readJson(request, 1)))),
    },
  ],
  ["/api/me/requests", { GET: forWorker(getOwnRequests), PUT: forWorker(putRequest) }],
  ["/api/me/shifts", { GET: forWorker((pass, request) => listShiftOptions(pass, queryOf(request))) }],
  [
    "/api/me/supervisor",
    {
      GET: forSupervisor(getSupervisorPage),
      PUT: forSupervisor(async (pass, request) =>
        saveSupervisorAnswer(pass, supervisorAnswerSchema.parse(await readJson(request, 1))),
      ),
    },
  ],
  [
    "/api/me/sign-up",
    {
      GET: forVisitor(getPublicPage),
      PUT: forVisitor(async (pass, request) => join(pass, applicantSchema.parse(await readJson(request, 1)))),
    },
  ],
  [
    "/api/me/confirmation",
    {
      GET: forUnconfirmed(getConfirmation),
      PUT: forUnconfirmed(async (pass, request) => confirm(pass, confirmationSchema.parse(await readJson(request, 1)))),
    },
  ],
  [
    "/api/me/places",
    {
      GET: forWorker((pass, request) => getOwnPlaces(pass, offerRequestOf(request))),
      PUT: forWorker(async (pass, request) =>
        setOwnPlace(pass, takingSchema.parse(await readJson(request, 1)), offerRequestOf(request)),
      ),
    },
  ],
]);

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
        send(response, refused(fact("own.fault")), { status: 500, headers: {} });
      })
      .finally(() => request.resume());
  };

async function serve(handler: Handler, request: IncomingMessage, response: ServerResponse): Promise<void> {
  try {
    send(response, { ok: true, data: await handler(request) }, { status: 200, headers: {} });
  } catch (error) {
    if (response.destroyed) return;
    // The page words the fact in its reader's language.
    const refusal = refused(reasonOf(error));
    send(response, { ...refusal, fact: factBehind(refusal.error) ?? refusal.fact }, refusalOf(error));
  }
}

function send(response: ServerResponse, reply: object, { status, headers }: { status: number; headers: object }): void {
  const body = Buffer.from(JSON.stringify(reply));
  const own = { "Content-Type": "application/json", "Content-Length": body.length, "Cache-Control": "no-store" };
  response.writeHead(status, { ...own, ...headers }).end(body);
}
