"use server";

import { z } from "zod";
import { absenceSchema, daysSchema, spellsOf } from "@/lib/plan/time/forms";
import { handEditSchema, placeSchema } from "@/lib/plan/time/hand-edit";
import { copySchema, patternSchema } from "@/lib/plan/time/pattern";
import { readPerDay, readRest, readZone } from "@/lib/plan/time/rules";
import * as shifts from "@/lib/transfer/new-shifts";
import { startRun } from "@/lib/runs/orders";
import * as changes from "@/lib/runs/rota-changes";
import * as plans from "@/lib/store/plans";
import { assertKeysStand } from "@/lib/store/shown";
import * as timeOff from "@/lib/store/time-off";
import { action, inPlan, inResult, seen } from "@/lib/web/action";

const ofWorker = inPlan.extend({ workerId: z.int32() });
const typed = <Value>(read: (text: string) => Value): z.ZodOptional<z.ZodType<Value, string>> =>
  z.string().trim().transform(read).optional();

export const setShiftRules = action(
  inPlan.extend({ zone: typed(readZone), rest: typed(readRest), perDay: typed(readPerDay), seen }),
  "refresh",
  (access, { planId, seen, ...rules }) => plans.setShiftRules(access, planId, rules, seen),
);

export const addPattern = action(inPlan.extend({ pattern: patternSchema }), "refresh", (access, input) =>
  shifts.addPattern(access, input.planId, input.pattern),
);

export const copyWeek = action(
  inPlan.extend({ ...copySchema.shape, withPeople: z.boolean() }),
  "refresh",
  (access, { planId, withPeople, ...copy }) => shifts.copyWeek(access, planId, copy, withPeople),
);

export const addTimeOff = action(ofWorker.extend({ absence: absenceSchema }), "refresh", (access, input) =>
  timeOff.addTimeOff(access, input.planId, input.workerId, spellsOf(input.absence)),
);

export const removeTimeOff = action(
  ofWorker.extend({ start: z.string(), end: z.string(), first: z.string().optional(), last: z.string().optional() }),
  "refresh",
  (access, { planId, workerId, ...spell }) => timeOff.removeTimeOff(access, planId, workerId, spell),
);

export const listOptions = action(
  inResult.extend({ place: placeSchema }),
  "quiet",
  async (access, { planId, number, revision, place }) => {
    await assertKeysStand(access, planId, { revision }, place);
    return changes.listOptions(access, planId, number, place);
  },
);

export const editByHand = action(
  inResult.extend({ edit: handEditSchema }),
  "refresh",
  async (access, { planId, number, revision, edit }) => {
    await assertKeysStand(access, planId, { revision }, edit, edit.to);
    return changes.editByHand(access, planId, number, edit);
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
