"use server";
import { z } from "zod";
import { GOALS } from "../../model/plan/aims";
import { daysSchema } from "../../model/plan/time-forms";
import { requestSchema } from "../../model/result/pair-request";
import { fixSchema } from "../../model/result/result";
import { action, inPlan, inResult } from "../../web/action";
import { assertKeysStand } from "../results/shown-keys";
import * as runs from "./runs";
import { startRun, startWithGoal } from "./start-run";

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

export const reportSick = action(
  inResult.extend({ worker: z.string(), ...daysSchema.shape }),
  "refresh",
  async (access, { planId, number, revision, ...absence }) => {
    await assertKeysStand(access, planId, { revision }, absence);
    return startRun(access, planId, { kind: "sickness", number, absence });
  },
);
