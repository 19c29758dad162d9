import { z } from "zod";
import { getPublication } from "../features/publishing/publications";
import {
  approveRequest,
  declineRequest,
  getRequest,
  getRequestSettings,
  listRequests,
  setRequestSettings,
  SHELVES,
} from "../features/requests/inbox";
import { remarkSchema } from "../model/plan/request-forms";
import {
  causeFact,
  REQUEST_KINDS,
  REQUEST_STATUSES,
  requestFact,
  type AskedShift,
  type StaffRequest,
} from "../model/plan/requests";
import type { Fact } from "../wording/fact";
import { word } from "../wording/word";
import { asAsked, endpoint, pageSchema, pagingSchema, type Endpoint } from "./endpoint";

const PLAN = "/plans/{planId}";
const REQUEST = `${PLAN}/requests/{requestId}`;

const lines = z.string().array();
const span = { start: z.string(), end: z.string() };
const shiftSchema = z.object({ job: z.string(), ...span }).nullable();

const requestSchema = z.object({
  id: z.int(),
  kind: z.enum(REQUEST_KINDS),
  status: z.enum(REQUEST_STATUSES).describe("`open` waits for a colleague, and `waiting` for a manager."),
  text: z.string(),
  worker: z.string(),
  colleague: z.string().nullable().describe("The other person in a swap, an offer or a claim."),
  timeOff: z.object({ ...span, first: z.string().optional(), last: z.string().optional() }).array(),
  shift: shiftSchema,
  otherShift: shiftSchema.describe("The colleague's, in a swap."),
  note: z.string(),
  reason: z.string().describe("The manager's, for declining it."),
  stale: z.string().nullable().describe("Why it can no longer be granted."),
  result: z.int().nullable().describe("The result that its approval published."),
  isAutomatic: z.boolean(),
  createdAt: z.iso.datetime(),
});

const effectSchema = z.object({
  summary: z.string(),
  changes: lines,
  needs: lines.describe("The needs that would be less well met."),
  costs: lines.describe("The soft rules, wishes and pins that would give way."),
  draft: z.string().nullable().describe("What becomes of an unpublished draft."),
  stamp: z.string().describe("Approval takes this, and does just what is described here or nothing."),
});

const settingsSchema = z.strictObject({ showsColleagues: z.boolean(), approvesByItself: z.boolean() });

const tell = (told: Fact): string => word(told, "staff");

const shiftJson = (shift: AskedShift | null): z.input<typeof shiftSchema> =>
  shift && { job: shift.key, start: shift.start, end: shift.end };

const requestJson = (request: StaffRequest): z.input<typeof requestSchema> =>
  requestSchema.parse({
    ...request,
    text: tell(requestFact(request)),
    worker: request.worker.key,
    colleague: request.colleague?.key ?? null,
    timeOff: request.spells,
    shift: shiftJson(request.shift),
    otherShift: shiftJson(request.other),
    stale: request.cause && tell(causeFact(request.cause)),
    result: request.resultNumber,
    createdAt: request.createdAt.toISOString(),
  });

export const REQUEST_ENDPOINTS: Endpoint[] = [
  endpoint({
    id: "getPublication",
    method: "GET",
    path: `${PLAN}/publication`,
    summary: "Which result is published",
    answer: z.object({
      result: z.int().nullable().describe("Null while none is."),
      sequence: z.int().describe("Rises with each publication, an approved request included."),
      draft: z.int().nullable().describe("The latest result, if it is not the published one."),
    }),
    handle: (access, { params }) => getPublication(access, params.planId),
  }),
  endpoint({
    id: "listRequests",
    method: "GET",
    path: `${PLAN}/requests`,
    summary: "The requests that wait for a manager, that wait for a colleague, or that are closed",
    query: pagingSchema.extend({ status: z.enum(SHELVES).default("waiting") }),
    answer: pageSchema(requestSchema),
    async handle(access, { params, query: { status, page, size } }) {
      const found = await listRequests(access, params.planId, status, page, size);
      return asAsked({ ...found, items: found.items.map(requestJson) }, page);
    },
  }),
  endpoint({
    id: "getRequest",
    method: "GET",
    path: REQUEST,
    summary: "A request, with what approving it would do",
    query: z.strictObject({
      cover: z.stringbool().default(true).describe("Gives the shifts that time off frees to others."),
    }),
    answer: requestSchema.extend({ effect: effectSchema.nullable().describe("Null unless it can be approved.") }),
    async handle(access, { params, query }) {
      const { request, effect, obstacle } = await getRequest(
        access,
        params.planId,
        Number(params.requestId),
        query.cover,
      );
      return {
        ...requestJson(request),
        ...(obstacle && { stale: tell(obstacle) }),
        effect: effect && {
          summary: tell(effect.summary),
          changes: effect.moves.map(tell),
          needs: effect.needs.map(tell),
          costs: effect.costs.map(tell),
          draft: effect.draft && tell(effect.draft),
          stamp: effect.stamp,
        },
      };
    },
  }),
  endpoint({
    id: "approveRequest",
    method: "POST",
    path: `${REQUEST}/approval`,
    summary: "Approve a request, and publish just that change",
    body: z.strictObject({ stamp: z.string().describe("That of the effect which was read.") }),
    answer: requestSchema,
    handle: async (access, { params, body }) =>
      requestJson(await approveRequest(access, params.planId, Number(params.requestId), body.stamp)),
  }),
  endpoint({
    id: "declineRequest",
    method: "POST",
    path: `${REQUEST}/refusal`,
    summary: "Decline a request, or close one that has gone stale",
    body: z.strictObject({ reason: remarkSchema }),
    answer: requestSchema,
    handle: async (access, { params, body }) =>
      requestJson(await declineRequest(access, params.planId, Number(params.requestId), body.reason)),
  }),
  endpoint({
    id: "getRequestSettings",
    method: "GET",
    path: `${PLAN}/request-settings`,
    summary: "Whether staff see colleagues' names, and whether harmless swaps and claims approve themselves",
    answer: settingsSchema,
    handle: (access, { params }) => getRequestSettings(access, params.planId),
  }),
  endpoint({
    id: "setRequestSettings",
    method: "PATCH",
    path: `${PLAN}/request-settings`,
    summary: "Change either of those two settings",
    body: settingsSchema.partial(),
    answer: settingsSchema,
    handle: (access, { params, body }) => setRequestSettings(access, params.planId, body),
  }),
];
