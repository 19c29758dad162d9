"use server";

import { z } from "zod";
import { LIMITS } from "@/lib/plan/limits";
import { RULES } from "@/lib/plan/plan";
import * as pairs from "@/lib/store/pairs";
import * as lines from "@/lib/transfer/add-items";
import { action, inPlan } from "@/lib/web/action";

const pairState = z.object({ rank: z.int().min(1).max(LIMITS.wholeNumber).nullish(), rule: z.enum(RULES).nullable() });

export const addItems = action(
  inPlan.extend({ table: z.enum(["workers", "jobs"]), lines: z.string().array() }),
  "refresh",
  (access, input) => lines.addItems(access, input.planId, input.table, input.lines),
);

export const undoPairEdit = action(
  inPlan.extend({ workerId: z.int32(), jobId: z.int32(), before: pairState, after: pairState }),
  "refresh",
  (access, { planId, workerId, jobId, before, after }) =>
    pairs.undoPairEdit(access, planId, { workerId, jobId }, { before, after }),
);
