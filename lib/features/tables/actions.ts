"use server";

import { z } from "zod";
import * as items from "../../db/plan/items";
import { spellsOf } from "../../model/plan/absence";
import { readRank } from "../../model/plan/fields";
import { LIMITS } from "../../model/plan/limits";
import { RULES } from "../../model/plan/plan";
import { readCell } from "../../model/plan/table-schema";
import { absenceSchema } from "../../model/plan/time-forms";
import { action, expected, inPlan } from "../../web/action";
import { pageRequestOf } from "../../web/query";
import { fact } from "../../wording/fact";
import * as lines from "./add-items";
import * as groups from "./groups";
import * as itemEdits from "./item-edits";
import * as itemPages from "./item-pages";
import * as rules from "./limits-and-pins";
import * as manyRows from "./many-rows";
import * as ranks from "./move-ranks";
import * as pairs from "./pairs";
import * as timeOff from "./time-off";

const SUGGESTIONS = 8;
const id = z.int32();
const inTable = inPlan.extend({ table: z.enum(["workers", "jobs"]) });

export const saveItem = action(
  inTable.extend({
    id: id.nullable(),
    cells: z.record(z.string(), z.string()),
    expected,
    answer: z.enum(itemEdits.HOLDER_ANSWERS).optional(),
  }),
  "refresh",
  (access, input) =>
    itemEdits.saveItem(access, input.planId, input.table, input.id, input.cells, input.expected, input.answer),
);

export const removeItem = action(inTable.extend({ id }), "refresh", (access, input) =>
  itemEdits.removeItem(access, input.planId, input.table, input.id),
);

const texts = z.record(z.string(), z.string());

export const changeRows = action(
  inTable.extend({
    changes: z.object({ id: id.nullable(), cells: texts, expected: expected.unwrap() }).array(),
    headings: texts.optional(),
  }),
  "refresh",
  (access, input) => manyRows.changeRows(access, input.planId, input.table, input.changes, input.headings),
);

export const removeItems = action(
  inTable.extend({ rows: z.object({ id, key: z.string() }).array() }),
  "refresh",
  (access, input) => manyRows.removeItems(access, input.planId, input.table, input.rows),
);

export const listRowsAfter = action(
  inTable.extend({
    search: z.string(),
    sort: z.string(),
    afterId: id,
    offset: z.int32().min(1),
    count: z.int32().min(1),
    columns: z.string().array(),
  }),
  "quiet",
  (access, { planId, table, search, ...wanted }) =>
    itemPages.listRowsAfter(access, planId, table, { ...wanted, search: pageRequestOf({ q: search }).search }),
  "viewer",
);

export const searchJobs = action(
  inPlan.extend({ search: z.string() }),
  "quiet",
  (access, { planId, search }) => items.listItems(access, planId, "jobs", pageRequestOf({ q: search }), SUGGESTIONS),
  "viewer",
);

export const setPair = action(
  inPlan.extend({ workerId: id, jobId: id, listed: z.boolean(), expected }),
  "refresh",
  (access, { planId, listed, expected, ...pair }) => pairs.setPair(access, planId, pair, listed, expected),
);

/** `rank` is text as a person typed it. */
export const changePair = action(
  inPlan.extend({ workerId: id, jobId: id, rank: z.string().optional(), rule: z.enum(RULES).nullish(), expected }),
  "refresh",
  (access, { planId, rank, rule, expected, ...pair }) =>
    pairs.changePair(
      access,
      planId,
      pair,
      {
        rank: rank === undefined ? undefined : readCell(fact("edit.rankNoun"), readRank, rank.trim()),
        rule,
      },
      expected,
    ),
);

export const setGroupLimit = action(
  inPlan.extend({ group: z.string(), limit: z.string(), expected }),
  "refresh",
  (access, input) => rules.setGroupLimit(access, input.planId, input.group, input.limit, input.expected),
);

export const renameGroup = action(inPlan.extend({ group: z.string(), name: z.string() }), "refresh", (access, input) =>
  groups.renameGroup(access, input.planId, input.group, input.name),
);

const ofWorker = inPlan.extend({ workerId: z.int32() });

export const addTimeOff = action(ofWorker.extend({ absence: absenceSchema }), "refresh", (access, input) =>
  timeOff.addTimeOff(access, input.planId, input.workerId, spellsOf(input.absence)),
);

export const removeTimeOff = action(
  ofWorker.extend({ start: z.string(), end: z.string(), first: z.string().optional(), last: z.string().optional() }),
  "refresh",
  (access, { planId, workerId, ...spell }) => timeOff.removeTimeOff(access, planId, workerId, spell),
);

const wholeRank = z.int().min(1).max(LIMITS.wholeNumber);

export const moveRanks = action(
  ofWorker.extend({ moves: z.object({ jobId: id, from: wholeRank, to: wholeRank }).array() }),
  "refresh",
  (access, input) => ranks.moveRanks(access, input.planId, input.workerId, input.moves),
);

const pairState = z.object({ rank: wholeRank.nullish(), rule: z.enum(RULES).nullable() });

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
