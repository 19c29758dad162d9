"use server";

import { z } from "zod";
import { privateUrl } from "@/lib/mail/links";
import { assertCanMail, canMail } from "@/lib/mail/settings";
import { collectionSchema } from "@/lib/plan/collection-forms";
import { UNLISTED_RULES } from "@/lib/plan/plan";
import { erase } from "@/lib/runs/erasing";
import * as collections from "@/lib/store/collection";
import * as links from "@/lib/store/links";
import * as mailings from "@/lib/store/mailings";
import * as publications from "@/lib/store/publications";
import { assertKeysStand } from "@/lib/store/shown";
import { action, inPlan, inResult, seen } from "@/lib/web/action";

const ofWorker = inPlan.extend({ workerId: z.int32() });
const urlOf = (token: string | null): string | null => token && privateUrl(token);

export const setCollection = action(
  inPlan.extend({
    collection: collectionSchema,
    isNewRound: z.boolean().optional(),
    unlisted: z.enum(UNLISTED_RULES).optional(),
    seen,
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

export const mailLinks = action(
  inPlan.extend({ audience: z.enum(mailings.AUDIENCES).or(z.int32()) }),
  "refresh",
  (access, { planId, audience }) => {
    assertCanMail();
    return mailings.mailLinks(access, planId, audience);
  },
);

export const publishResult = action(
  inResult.extend({ byMail: z.boolean(), stopsAnswers: z.boolean(), seen }),
  "refresh",
  (access, { planId, number, byMail, ...options }) =>
    publications.publishResult(access, planId, number, { ...options, byMail: byMail && canMail() }),
);

export const withdrawResult = action(inPlan.extend({ seen }), "refresh", (access, input) =>
  publications.withdrawResult(access, input.planId, input.seen),
);

export const eraseWorker = action(
  inResult.partial({ number: true }).extend({ worker: z.string(), workerId: z.int32().optional() }),
  "refresh",
  async (access, { planId, worker, number, ...shown }) => {
    await assertKeysStand(access, planId, shown, { worker });
    return erase(access, planId, worker, number);
  },
);
