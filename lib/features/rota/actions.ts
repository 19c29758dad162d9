"use server";

import { z } from "zod";
import { action, inPlan, inResult } from "../../web/action";
import { undoFix } from "../assign/apply-fix";
import { assertKeysStand } from "../results/shown-keys";
import * as leave from "./board-leave";
import { handEditSchema, placeSchema } from "./hand-edit";
import * as keeping from "./keep-rota";
import * as shifts from "./new-shifts";
import { copySchema, patternSchema } from "./pattern";
import * as changes from "./rota-changes";
import * as kinds from "./shift-kinds";

export const addPattern = action(inPlan.extend({ pattern: patternSchema }), "refresh", (access, input) =>
  shifts.addPattern(access, input.planId, input.pattern),
);

export const copyWeek = action(
  inPlan.extend({ ...copySchema.shape, withPeople: z.boolean() }),
  "refresh",
  (access, { planId, withPeople, ...copy }) => shifts.copyWeek(access, planId, copy, withPeople),
);

export const listShiftKinds = action(
  inPlan,
  "quiet",
  (access, { planId }) => kinds.listShiftKinds(access, planId),
  "viewer",
);

export const setShiftKinds = action(inPlan.extend({ changes: kinds.kindChangesSchema }), "refresh", (access, input) =>
  kinds.setShiftKinds(access, input.planId, input.changes),
);

export const listOptions = action(
  inResult.extend({ place: placeSchema }),
  "quiet",
  async (access, { planId, number, revision, place }) => {
    await assertKeysStand(access, planId, { revision }, place);
    return changes.listOptions(access, planId, number, place);
  },
);

// The board draws its own changes, and asks for the page once they are all saved.
export const editByHand = action(
  inResult.extend({ edit: handEditSchema }),
  "quiet",
  async (access, { planId, number, revision, edit }) => {
    await assertKeysStand(access, planId, { revision }, edit, edit.to);
    return changes.editByHand(access, planId, number, edit);
  },
);

export const setLeave = action(
  inResult.extend({ worker: z.string(), date: z.iso.date(), isOff: z.boolean() }),
  "quiet",
  async (access, { planId, number, revision, ...day }) => {
    await assertKeysStand(access, planId, { revision }, day);
    return leave.setLeave(access, planId, number, day);
  },
);

export const undoOnBoard = action(inResult, "quiet", (access, { planId, number }) => undoFix(access, planId, number));

export const keepRota = action(inResult, "refresh", (access, { planId, number }) =>
  keeping.keepRota(access, planId, number),
);
