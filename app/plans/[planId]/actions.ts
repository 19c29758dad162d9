"use server";

import { z } from "zod";
import { GOALS, readSeed, readTimeLimit } from "@/lib/plan/aims";
import { readCell, readRank } from "@/lib/plan/fields";
import { RULES, UNLISTED_RULES } from "@/lib/plan/plan";
import { requestSchema } from "@/lib/plan/request";
import { fixSchema } from "@/lib/plan/result";
import * as fixes from "@/lib/runs/fixes";
import { startRun, startWithGoal } from "@/lib/runs/orders";
import * as groups from "@/lib/store/groups";
import * as imports from "@/lib/store/imports";
import * as itemEdits from "@/lib/store/item-edits";
import * as items from "@/lib/store/items";
import * as pairs from "@/lib/store/pairs";
import * as plans from "@/lib/store/plans";
import * as results from "@/lib/store/results";
import * as rules from "@/lib/store/rules";
import * as runs from "@/lib/store/runs";
import { assertKeysStand } from "@/lib/store/shown";
import { action, inPlan, inResult, seen } from "@/lib/web/action";
import { pageRequestOf } from "@/lib/web/query";

const SUGGESTIONS = 8;
const id = z.int32();
const inTable = inPlan.extend({ table: z.enum(["workers", "jobs"]) });

export const assign = action(inPlan.extend({ keep: z.int32().nullish() }), "refresh", (access, { planId, keep }) =>
  startRun(access, planId, { kind: "assign", keep, keepsLatest: true }),
);

export const assignWithGoal = action(
  inPlan.extend({ goal: z.enum(GOALS), keep: z.int32().nullish() }),
  "refresh",
  (access, { planId, goal, keep }) => startWithGoal(access, planId, goal, keep),
);

export const stopRun = action(inPlan, "quiet", (access, { planId }) => runs.stopRun(access, planId));

export const cancelRun = action(inPlan, "quiet", (access, { planId }) => runs.cancelRun(access, planId));

export const markFinal = action(inPlan.extend({ number: z.int32().nullable(), seen }), "refresh", (access, input) =>
  results.markFinal(access, input.planId, input.number, input.seen),
);

export const grantRequest = action(
  inResult.extend({ request: requestSchema }),
  "refresh",
  async (access, { planId, number, revision, request }) => {
    await assertKeysStand(access, planId, { revision }, request);
    return startRun(access, planId, { kind: "request", number, request });
  },
);

export const applyFix = action(
  inResult.extend({ fix: fixSchema }),
  "refresh",
  async (access, { planId, number, revision, fix }) => {
    await assertKeysStand(access, planId, { revision }, fix, fix.takes ?? {});
    return startRun(access, planId, { kind: "fix", number, fix });
  },
);

export const undoFix = action(inResult, "refresh", (access, { planId, number }) =>
  fixes.undoFix(access, planId, number),
);

export const undoImport = action(
  inPlan.extend({ revision: z.int32().optional() }),
  "refresh",
  (access, { planId, revision }) => imports.undoImport(access, planId, revision),
);

export const saveItem = action(
  inTable.extend({
    id: id.nullable(),
    cells: z.record(z.string(), z.string()),
    seen,
    answer: z.enum(itemEdits.HOLDER_ANSWERS).optional(),
  }),
  "refresh",
  (access, input) =>
    itemEdits.saveItem(access, input.planId, input.table, input.id, input.cells, input.seen, input.answer),
);

export const removeItem = action(inTable.extend({ id }), "refresh", (access, input) =>
  itemEdits.removeItem(access, input.planId, input.table, input.id),
);

export const searchJobs = action(
  inPlan.extend({ search: z.string() }),
  "quiet",
  (access, { planId, search }) => items.listItems(access, planId, "jobs", pageRequestOf({ q: search }), SUGGESTIONS),
  "viewer",
);

export const setPair = action(
  inPlan.extend({ workerId: id, jobId: id, listed: z.boolean(), seen }),
  "refresh",
  (access, { planId, listed, seen, ...pair }) => pairs.setPair(access, planId, pair, listed, seen),
);

/** `rank` is text as a person typed it. */
export const changePair = action(
  inPlan.extend({ workerId: id, jobId: id, rank: z.string().optional(), rule: z.enum(RULES).nullish(), seen }),
  "refresh",
  (access, { planId, rank, rule, seen, ...pair }) =>
    pairs.changePair(
      access,
      planId,
      pair,
      {
        rank: rank === undefined ? undefined : readCell("Rank", readRank, rank.trim()),
        rule,
      },
      seen,
    ),
);

export const setGroupLimit = action(
  inPlan.extend({ group: z.string(), limit: z.string(), seen }),
  "refresh",
  (access, input) => rules.setGroupLimit(access, input.planId, input.group, input.limit, input.seen),
);

export const renameGroup = action(inPlan.extend({ group: z.string(), name: z.string() }), "refresh", (access, input) =>
  groups.renameGroup(access, input.planId, input.group, input.name),
);

export const setAims = action(
  inPlan.extend(
    z.object({ goal: z.enum(GOALS), balance: z.boolean(), seed: z.string(), timeLimit: z.string(), seen }).partial()
      .shape,
  ),
  "refresh",
  (access, { planId, seed, timeLimit, seen, ...aims }) =>
    plans.setAims(
      access,
      planId,
      {
        ...aims,
        seed: seed === undefined ? undefined : readSeed(seed.trim()),
        timeLimit: timeLimit === undefined ? undefined : readTimeLimit(timeLimit.trim()),
      },
      seen,
    ),
);

export const setUnlisted = action(
  inPlan.extend({ unlisted: z.enum(UNLISTED_RULES) }),
  "refresh",
  (access, { planId, unlisted }) => plans.setUnlisted(access, planId, unlisted),
);
