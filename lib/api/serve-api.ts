/** Gives every endpoint its check of token and role, its validation, and the one shape of an error. */
import { z, ZodError } from "zod";
import { accessOfToken } from "../auth/authenticate";
import { bearerOf, clientOf } from "../auth/headers";
import { InputError, NotFoundError } from "../base/errors";
import { assertRole } from "../base/roles";
import { explainDiskFull } from "../db/disk-full";
import { wordProblem, type Problem, type WordedProblem } from "../files/common/problems";
import { readJson } from "../web/body";
import { ERROR_CODES, refusalOf, type ErrorStatus } from "../web/refusal";
import { readUpload } from "../web/upload";
import { fact, type Fact } from "../wording/fact";
import { word } from "../wording/word";
import { ProblemsError, type Endpoint } from "./endpoint";
import { API_ROOT, ENDPOINTS_BY_TAG } from "./endpoints";
import { openApiDocument } from "./openapi";

const JSON_MEGABYTES = 20;
const MOST_PROBLEMS = 100;
const UNCACHED = { "Cache-Control": "no-store" };

export function serveApi(request: Request): Promise<Response> {
  return answer(request).catch((thrown: unknown) => {
    const error = explainDiskFull(thrown);
    if (error instanceof InputError) {
      const { status, headers } = refusalOf(error);
      const challenge = status === 401 && { "WWW-Authenticate": "Bearer" };
      return failure(status, error.fact, { ...headers, ...challenge }, (error as ProblemsError).problems);
    }
    console.error(error);
    return failure(500, fact("api.fault"));
  });
}

function failure(status: ErrorStatus, told: Fact, headers: object = {}, problems?: WordedProblem[]): Response {
  const error = { code: ERROR_CODES[status], message: word(told), problems };
  return Response.json({ error }, { status, headers: { ...UNCACHED, ...headers } });
}

const wrongMethod = (allowed: string): Response =>
  failure(405, fact("api.wrongMethod", { allowed }), { Allow: allowed });

async function answer(request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  const method = request.method.replace("HEAD", "GET");
  // Public: it describes the API, and holds nobody's data.
  if (pathname === `${API_ROOT}/openapi.json`)
    return method === "GET" ? Response.json(openApiDocument()) : wrongMethod("GET");
  const access = await accessOfToken(bearerOf(request.headers), clientOf(request.headers));
  const matches = Object.values(ENDPOINTS_BY_TAG)
    .flat()
    .flatMap((each) => matchOf(each, pathname.slice(API_ROOT.length)) ?? []);
  if (matches.length === 0) throw new NotFoundError(fact("api.noEndpoint", { apiRoot: API_ROOT }));
  const match = matches.find(({ endpoint }) => endpoint.method === method);
  if (!match) return wrongMethod(matches.map(({ endpoint }) => endpoint.method).join(", "));

  const { endpoint, params } = match;
  assertRole(access, endpoint.method === "GET" ? "viewer" : "editor");
  const query = checked("query", endpoint.query ?? z.strictObject({}), Object.fromEntries(searchParams));
  const { files, options } = endpoint.isUpload
    ? await readUpload(request)
    : { files: [], options: endpoint.body && (await readJson(request.body, JSON_MEGABYTES)) };
  const body = endpoint.body && checked(endpoint.isUpload ? "options" : "body", endpoint.body, options);
  const value = await endpoint.handle(access, { params, query, body, files, signal: request.signal });
  if (value instanceof Response) return value;
  // Parsing drops whatever the schema does not name.
  return endpoint.answer
    ? Response.json(endpoint.answer.parse(value), { headers: UNCACHED })
    : new Response(null, { status: 204 });
}

function matchOf(endpoint: Endpoint, path: string): { endpoint: Endpoint; params: Record<string, string> } | null {
  const found = new RegExp(`^${endpoint.path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`).exec(path);
  const params = Object.entries(found?.groups ?? {}).map(([name, text]) => [name, decoded(text)]);
  return found && { endpoint, params: Object.fromEntries(params) as Record<string, string> };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new InputError(fact("api.badPath"));
  }
}

function checked<Schema extends z.ZodType>(part: string, schema: Schema, given: unknown): z.output<Schema> {
  try {
    return schema.parse(given);
  } catch (error) {
    if (!(error instanceof ZodError)) throw error;
    const problems = error.issues.slice(0, MOST_PROBLEMS).map(({ path, message }): Problem => ({
      severity: "error",
      fact: fact("api.badField", { field: [part, ...path].join("."), complaint: message }),
    }));
    throw new ProblemsError(problems[0].fact, problems.map(wordProblem));
  }
}
