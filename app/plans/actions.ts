"use server";

import { z } from "zod";
import { planDetailsSchema } from "@/lib/plan/details";
import * as samples from "@/lib/transfer/samples";
import * as plans from "@/lib/store/plans";
import { action, inPlan, inWorkspace, seen } from "@/lib/web/action";

export const createPlan = action(inWorkspace.extend(planDetailsSchema.shape), "refresh", (access, details) =>
  plans.createPlan(access, details),
);

export const openSample = action(
  inWorkspace.extend({ sample: z.enum(samples.SAMPLE_NAMES), zone: planDetailsSchema.shape.zone }),
  "refresh",
  (access, { sample, zone }) => samples.openSample(access, sample, zone),
);

export const renamePlan = action(
  inPlan.extend({ ...planDetailsSchema.shape, seen }),
  "refresh",
  (access, { planId, seen, ...details }) => plans.renamePlan(access, planId, details, seen),
);

export const duplicatePlan = action(inPlan, "refresh", (access, { planId }) => plans.duplicatePlan(access, planId));

// The page that asked may be the plan's own, which must be left and not refreshed.
export const deletePlan = action(inPlan, "quiet", (access, { planId }) => plans.deletePlan(access, planId));
