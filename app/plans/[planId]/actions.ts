"use server";

import { z } from "zod";
import { UNLISTED_RULES } from "@/lib/plan/plan";
import { fixSchema } from "@/lib/plan/result";
import * as runs from "@/lib/runs/assign";
import * as fixes from "@/lib/runs/fixes";
import * as items from "@/lib/store/items";
import * as pairs from "@/lib/store/pairs";
import * as plans from "@/lib/store/plans";
import { action, inPlan } from "@/lib/web/action";
import { pageRequestOf } from "@/lib/web/query";

const SUGGESTIONS = 8;
const id = z.int32();
const inTable = inPlan.extend({ table: z.enum(["workers", "jobs"]) });
const inResult = inPlan.extend({ number: z.int32() });

export const assign = action(inPlan, "refresh", (access, { planId }) => runs.assign(access, planId));

export const applyFix = action(inResult.extend({ fix: fixSchema }), "refresh", (access, { planId, number, fix }) =>
  fixes.applyFix(access, planId, number, fix),
);

export const undoFix = action(inResult, "refresh", (access, { planId, number }) =>
  fixes.undoFix(access, planId, number),
);

export const saveItem = action(
  inTable.extend({ id: id.nullable(), cells: z.record(z.string(), z.string()) }),
  "refresh",
  (access, input) => items.saveItem(access, input.planId, input.table, input.id, input.cells),
);

export const removeItem = action(inTable.extend({ id }), "refresh", (access, input) =>
  items.removeItem(access, input.planId, input.table, input.id),
);

export const searchJobs = action(inPlan.extend({ search: z.string() }), "quiet", (access, { planId, search }) =>
  items.listItems(access, planId, "jobs", pageRequestOf({ q: search }), SUGGESTIONS),
);

export const setPair = action(
  inPlan.extend({ workerId: id, jobId: id, listed: z.boolean() }),
  "refresh",
  (access, { planId, listed, ...pair }) => pairs.setPair(access, planId, pair, listed),
);

export const setUnlisted = action(
  inPlan.extend({ unlisted: z.enum(UNLISTED_RULES) }),
  "refresh",
  (access, { planId, unlisted }) => plans.setUnlisted(access, planId, unlisted),
);
