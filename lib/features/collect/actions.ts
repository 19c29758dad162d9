"use server";

import { z } from "zod";
import { collectionSchema } from "../../model/plan/collection-forms";
import { UNLISTED_RULES } from "../../model/plan/plan";
import { action, expected, inPlan } from "../../web/action";
import { privateUrl } from "../../web/secret-urls";
import * as collections from "./collection-status";
import * as links from "./links";

const ofWorker = inPlan.extend({ workerId: z.int32() });
const urlOf = (token: string | null): string | null => token && privateUrl(token);

export const setCollection = action(
  inPlan.extend({
    collection: collectionSchema,
    isNewRound: z.boolean().optional(),
    unlisted: z.enum(UNLISTED_RULES).optional(),
    expected,
  }),
  "refresh",
  (access, { planId, collection, ...options }) => collections.setCollection(access, planId, collection, options),
);

export const closeCollection = action(inPlan, "refresh", (access, { planId }) =>
  collections.closeCollection(access, planId),
);

export const getLink = action(ofWorker, "quiet", async (access, { planId, workerId }) =>
  urlOf(await links.getLink(access, planId, workerId)),
);

export const revokeLink = action(ofWorker.extend({ isReplaced: z.boolean() }), "refresh", async (access, input) =>
  urlOf(await links.revokeLink(access, input.planId, input.workerId, input.isReplaced)),
);
