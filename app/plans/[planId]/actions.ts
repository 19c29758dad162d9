"use server";

import { z } from "zod";
import { UNLISTED_RULES } from "@/lib/plan/plan";
import * as runs from "@/lib/runs/assign";
import * as items from "@/lib/store/items";
import * as pairs from "@/lib/store/pairs";
import * as plans from "@/lib/store/plans";
import { action, inPlan } from "@/lib/web/action";
import { pageRequestOf } from "@/lib/web/query";

const SUGGESTIONS = 8;
const id = z.int32();
const inTable = inPlan.extend({ table: z.enum(["workers", "jobs"]) });

export const assign = action(inPlan, "refresh", (access, { planId }) => runs.assign(access, planId));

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
