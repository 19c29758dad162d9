"use server";

import { z } from "zod";
import { GOALS, readSeed, readTimeLimit } from "../../model/plan/aims";
import { planDetailsSchema } from "../../model/plan/details";
import { UNLISTED_RULES } from "../../model/plan/plan";
import { readPerDay, readRest, readZone } from "../../model/plan/shift-settings";
import { action, expected, inPlan, inWorkspace } from "../../web/action";
import * as rules from "../tables/limits-and-pins";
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

export const setAims = action(
  inPlan.extend(
    z.object({ goal: z.enum(GOALS), balance: z.boolean(), seed: z.string(), timeLimit: z.string(), expected }).partial()
      .shape,
  ),
  "refresh",
  (access, { planId, seed, timeLimit, expected, ...aims }) =>
    plans.setAims(
      access,
      planId,
      {
        ...aims,
        seed: seed === undefined ? undefined : readSeed(seed.trim()),
        timeLimit: timeLimit === undefined ? undefined : readTimeLimit(timeLimit.trim()),
      },
      expected,
    ),
);

export const setUnlisted = action(
  inPlan.extend({ unlisted: z.enum(UNLISTED_RULES) }),
  "refresh",
  (access, { planId, unlisted }) => plans.setUnlisted(access, planId, unlisted),
);

const typed = <Value>(read: (text: string) => Value): z.ZodOptional<z.ZodType<Value, string>> =>
  z.string().trim().transform(read).optional();

export const setShiftRules = action(
  inPlan.extend({ zone: typed(readZone), rest: typed(readRest), perDay: typed(readPerDay), expected }),
  "refresh",
  (access, { planId, expected, ...rules }) => plans.setShiftRules(access, planId, rules, expected),
);
