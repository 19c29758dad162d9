"use server";

import { z } from "zod";
import { listItems } from "../../db/plan/items";
import { STARTING_SETS } from "../../rules/starting-sets";
import { action, inPlan, inResult } from "../../web/action";
import { pageRequestOf } from "../../web/query";
import * as history from "./history";
import * as costs from "./rule-cost";
import { pastShiftFormSchema, ruleFormSchema, wishFormSchema } from "./rule-forms";
import * as rules from "./rules";
import * as starting from "./starting";
import * as wishes from "./wishes";

const SUGGESTIONS = 40;
const id = z.int32();
const stamped = z.object({ id, stamp: z.string() });
const inSet = inPlan.extend({ set: z.enum(STARTING_SETS) });

export const searchWorkers = action(
  inPlan.extend({ search: z.string() }),
  "quiet",
  async (access, { planId, search }) => {
    const page = await listItems(access, planId, "workers", pageRequestOf({ q: search }), SUGGESTIONS);
    return { ...page, items: page.items.map(({ id, key, name }) => ({ id, key, name })) };
  },
);

export const saveRule = action(
  inPlan.extend({ rule: ruleFormSchema, over: stamped.optional() }),
  "refresh",
  (access, { planId, rule, over }) => rules.saveRule(access, planId, rule, over),
);

export const removeRule = action(inPlan.extend(stamped.shape), "refresh", (access, { planId, id, stamp }) =>
  rules.removeRule(access, planId, id, stamp),
);

export const restoreRule = action(
  inPlan.extend({ rule: ruleFormSchema, position: id.min(0) }),
  "refresh",
  (access, { planId, rule, position }) => rules.restoreRule(access, planId, rule, position),
);

export const dropRule = action(
  inResult.extend({ rule: id, offer: costs.offerSchema }),
  "refresh",
  (access, { planId, number, rule, offer }) => costs.dropRule(access, planId, number, rule, offer),
);

export const previewStartingSet = action(inSet, "quiet", (access, { planId, set }) =>
  starting.getStartingSet(access, planId, set),
);

export const addStartingSet = action(
  inSet.extend({ stamps: z.string().array() }),
  "refresh",
  (access, { planId, set, stamps }) => starting.addStartingSet(access, planId, set, stamps),
);

export const listUntypedShifts = action(inPlan, "quiet", (access, { planId }) =>
  starting.listUntypedShifts(access, planId),
);

export const typeShifts = action(
  inPlan.extend({ shifts: z.object({ title: z.string(), count: id, types: z.string() }).array().max(SUGGESTIONS) }),
  "refresh",
  (access, { planId, shifts }) => starting.typeShifts(access, planId, shifts),
);

export const addWish = action(inPlan.extend(wishFormSchema.shape), "refresh", (access, { planId, ...form }) =>
  wishes.addWish(access, planId, form),
);

export const removeWish = action(inPlan.extend({ id }), "refresh", (access, { planId, id }) =>
  wishes.removeWish(access, planId, id),
);

export const addPastShift = action(inPlan.extend(pastShiftFormSchema.shape), "refresh", (access, { planId, ...form }) =>
  history.addPastShift(access, planId, form),
);

export const removePastShift = action(inPlan.extend({ id }), "refresh", (access, { planId, id }) =>
  history.removePastShift(access, planId, id),
);

export const takeHistory = action(inPlan.extend({ sourceId: z.string() }), "refresh", (access, { planId, sourceId }) =>
  history.takeHistory(access, planId, sourceId),
);
