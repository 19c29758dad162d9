"use server";

import { z } from "zod";
import { InputError } from "../../base/errors";
import { inOrder } from "../../model/plan/kept-columns";
import { LIMITS } from "../../model/plan/limits";
import { readCell } from "../../model/plan/table-schema";
import { clockSchema, dateSchema } from "../../model/plan/time-forms";
import { LIST } from "../../model/plan/value-types";
import { fact } from "../../wording/fact";
import { action, expected, inPlan } from "../../web/action";
import * as mixing from "./mixing";
import { editProgramme } from "./programme";
import * as edits from "./programme-edits";
import { readAbout, readName, readPlaces, readSlots, readWorkshops } from "./typed-lists";

/** At a time, which keeps what one press can add within a plan's limit on jobs. */
const MOST_LINES = 400;

const names = z.string().array().max(LIMITS.jobs);
const skills = z
  .string()
  .array()
  .transform((entries) => inOrder(readCell("skills", LIST.read, entries.join(";"))));

function few<Item>(items: Item[]): Item[] {
  if (items.length > MOST_LINES) throw new InputError(fact("workshop.tooMany", { most: MOST_LINES }));
  return items;
}

export const addWorkshops = action(
  inPlan.extend({ text: z.string(), places: z.string(), skills, slots: names }),
  "refresh",
  (access, { planId, text, places, skills, slots }) => {
    const workshops = few(readWorkshops(text, places)).map((workshop) => ({ ...workshop, skills }));
    return editProgramme(access, planId, (plan) => edits.withWorkshops(plan, workshops, slots));
  },
);

/** Only what was edited is sent, so two people who change different things do not undo each other's work. */
export const changeWorkshop = action(
  inPlan.extend({
    workshop: z.string(),
    change: z.object({
      name: z.string().transform(readName).exactOptional(),
      capacity: z.string().transform(readPlaces).exactOptional(),
      description: z.string().transform(readAbout).exactOptional(),
      skills: skills.exactOptional(),
      add: names,
      remove: names,
    }),
  }),
  "refresh",
  (access, { planId, workshop, change }) =>
    editProgramme(access, planId, (plan) => edits.withWorkshopChanged(plan, workshop, change)),
);

export const removeWorkshop = action(inPlan.extend({ workshop: z.string() }), "refresh", (access, input) =>
  editProgramme(access, input.planId, (plan) => edits.withoutWorkshop(plan, input.workshop)),
);

export const addSlots = action(
  inPlan.extend({ text: z.string(), order: z.enum(["dmy", "mdy"]), workshops: names }),
  "refresh",
  (access, { planId, text, order, workshops }) => {
    const spans = few(readSlots(text, order));
    return editProgramme(access, planId, (plan) => edits.withSlots(plan, spans, workshops));
  },
);

export const moveSlot = action(
  inPlan.extend({ slot: z.string(), date: dateSchema, from: clockSchema, to: clockSchema }),
  "refresh",
  (access, { planId, slot, date, from, to }) => {
    const [span] = readSlots(`${date} ${from}-${to}`, "dmy");
    return editProgramme(access, planId, (plan) => edits.withSlotMoved(plan, slot, span));
  },
);

export const removeSlot = action(inPlan.extend({ slot: z.string() }), "refresh", (access, { planId, slot }) =>
  editProgramme(access, planId, (plan) => edits.withoutSlot(plan, slot)),
);

export const setMixing = action(
  inPlan.extend({ column: z.string(), most: z.string(), isStrict: z.boolean(), expected }),
  "refresh",
  (access, { planId, expected, ...mix }) => mixing.setMixing(access, planId, mix, expected),
);
