"use server";

import { z } from "zod";
import { planDetailsSchema } from "../../model/plan/details";
import { UNLISTED_RULES } from "../../model/plan/plan";
import { bySetting, readSetting, type Aims, type Setting, type ShiftRules } from "../../model/plan/settings";
import { action, expected, inPlan, inWorkspace } from "../../web/action";
import * as plans from "./plans";
import * as samples from "./samples";

export const createPlan = action(inWorkspace.extend(planDetailsSchema.shape), "refresh", (access, details) =>
  plans.createPlan(access, details),
);

export const openSample = action(
  inWorkspace.extend({ sample: z.enum(samples.SAMPLE_NAMES), zone: planDetailsSchema.shape.zone }),
  "refresh",
  (access, { sample, zone }) => samples.openSample(access, sample, zone),
);

export const renamePlan = action(
  inPlan.extend({ ...planDetailsSchema.shape, expected }),
  "refresh",
  (access, { planId, expected, ...details }) => plans.renamePlan(access, planId, details, expected),
);

export const duplicatePlan = action(inPlan, "refresh", (access, { planId }) => plans.duplicatePlan(access, planId));

// The page that asked may be the plan's own, which must be left and not refreshed.
export const deletePlan = action(inPlan, "quiet", (access, { planId }) => plans.deletePlan(access, planId));

/** A choice or a tick comes as it is, and anything else as the text that was typed. */
function inputOf(setting: Setting): z.ZodType {
  const { kind, choices } = setting.type;
  if (choices) return z.enum(choices).optional();
  if (kind === "boolean") return z.boolean().optional();
  return z
    .string()
    .trim()
    .transform((text) => readSetting(setting, text))
    .optional();
}

type Inputs<Values> = {
  [Name in keyof Values]: z.ZodOptional<z.ZodType<Values[Name], Values[Name] extends boolean ? boolean : string>>;
};

export const setAims = action(
  inPlan.extend({ ...(bySetting(inputOf, "aims") as Inputs<Aims>), expected }),
  "refresh",
  (access, { planId, expected, ...aims }) => plans.setAims(access, planId, aims, expected),
);

export const setUnlisted = action(
  inPlan.extend({ unlisted: z.enum(UNLISTED_RULES) }),
  "refresh",
  (access, { planId, unlisted }) => plans.setUnlisted(access, planId, unlisted),
);

export const setShiftRules = action(
  inPlan.extend({ ...(bySetting(inputOf, "shiftRules") as Inputs<ShiftRules>), expected }),
  "refresh",
  (access, { planId, expected, ...rules }) => plans.setShiftRules(access, planId, rules, expected),
);
