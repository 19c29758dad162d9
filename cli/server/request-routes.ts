/** The part of a worker's page that is about requests. */
import type { IncomingMessage } from "node:http";
import type { Pass } from "../../lib/base/access";
import { actOnRequests } from "../../lib/features/requests/own-actions";
import { listOpenShifts, listSwaps } from "../../lib/features/requests/own-options";
import { ownActionSchema, shiftHandleSchema } from "../../lib/model/plan/request-forms";
import { readJson } from "../../lib/web/body";

export { getOwnRequests } from "../../lib/features/requests/own-requests";

export const putRequest = async (pass: Pass, request: IncomingMessage): Promise<unknown> =>
  actOnRequests(pass, ownActionSchema.parse(await readJson(request, 1)));

/** The swaps for the shift that the query names, or with none the shifts that they may claim. */
export const listShiftOptions = (pass: Pass, query: Record<string, string>): Promise<unknown> =>
  "identity" in query ? listSwaps(pass, shiftHandleSchema.parse(query)) : listOpenShifts(pass);
