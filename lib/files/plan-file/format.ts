/**
 * A plan file is gzipped lines of JSON: a `Header`, the plan's `Tables`, and then each result, the first one first.
 * From version 2, each result is followed by the tables that it was made of, or by `null`.
 * Files are kept for years, so a field may be added here as optional, and none may change within a version.
 */
import { z } from "zod";
import { RHYTHM_TEXT } from "../../model/rota/rhythm";
import { isRankGoal } from "../../model/plan/aims";
import { collectionSchema } from "../../model/plan/collection-forms";
import { nameSchema } from "../../model/plan/details";
import {
  breakConflict,
  GROUP_TABLE,
  JOB_TABLE,
  PLAN_TABLES,
  WORKER_TABLE,
  type Override,
} from "../../model/plan/fields";
import { KEPT_LIMITS } from "../../model/plan/kept-columns";
import { LIMITS } from "../../model/plan/limits";
import type { Job, Plan, Ranking } from "../../model/plan/plan";
import type { PastShift, PlanRule, Wish } from "../../model/plan/rule-rows";
import { bySetting, DEFAULT_SETTINGS, type PlanSettings } from "../../model/plan/settings";
import { tableOf, type FieldEntry, type TableSchema } from "../../model/plan/table-schema";
import type { ValueKind, ValueType } from "../../model/plan/value-types";
import { factSchema } from "../../wording/fact-schema";
import { LANGUAGES } from "../../wording/languages";
import { PLAN_KINDS, type PlanKind } from "../../wording/words";
import {
  amount,
  flag,
  identity,
  key,
  reportSchema,
  spellSchema,
  text,
  undoSchema,
  wallTime,
  zone,
} from "./report-schema";

export const FORMAT = "allot-plan";
export const VERSION = 5;

const needsVersion4 = ({ workers, groups, rankings, aims }: Plan, kind: PlanKind): boolean =>
  kind === "sessions" ||
  kind === "markers" ||
  rankings.length > 0 ||
  workers.some(({ priority }) => priority !== null) ||
  groups.some(({ minimum, email }) => (minimum ?? email) !== null) ||
  !isRankGoal(aims.goal) ||
  aims.evenGroups ||
  aims.mutualShare !== DEFAULT_SETTINGS.mutualShare;

/**
 * Versions 3 to 5 have the form of version 2. An earlier release would open them without their rules, rankings,
 * sickness or periods, and so must refuse them.
 */
export function versionFor(plan: Plan, kind: PlanKind = "general"): 2 | 3 | 4 | 5 {
  if (plan.timeOff.some(({ type }) => type)) return 5;
  if (needsVersion4(plan, kind)) return 4;
  const { workers, jobs, wishes, history, rules } = plan;
  const isNew = ({ types, breakMinutes, weight, extra }: Job): boolean =>
    types.length > 0 || (breakMinutes ?? weight ?? extra) !== null;
  const hasRows = wishes.length + history.length + rules.length > 0;
  return hasRows || jobs.some(isNew) || workers.some(({ hourlyCost }) => hourlyCost !== null) ? 3 : 2;
}

const revision = z
  .int()
  .min(0)
  .max(2 ** 30);
const label = text.max(LIMITS.textLength).nullable();
const column = amount.array().max(LIMITS.pairs);

export const headerSchema = z
  .object({
    format: z.literal(FORMAT),
    version: z.literal([1, 2, 3, 4, VERSION]),
    name: nameSchema("plan"),
    kind: z.enum(PLAN_KINDS),
    revision,
    results: amount,
    finalResult: z.int32().min(1).nullable(),
    collection: collectionSchema.nullable(),
    periods: z.string().regex(RHYTHM_TEXT).optional(),
    // A later Allot may have more languages, which is no reason to refuse its file.
    language: z.enum(LANGUAGES).optional().catch(undefined),
  })
  .refine(({ finalResult, results }) => (finalResult ?? 0) <= results);

function storedSchema({ kind, least = 0, most, choices = [] }: ValueType<unknown>): z.ZodType {
  const short = text.max(LIMITS.textLength);
  const schemas: Record<ValueKind, z.ZodType> = {
    key: identity,
    reference: identity,
    text: short,
    prose: text.max(LIMITS.descriptionLength),
    // Each of an entry's alternatives may be as long as a text.
    list: text
      .max((LIMITS.textLength + 1) * KEPT_LIMITS.alternatives)
      .refine((entry) => entry.split("|").every((each) => short.safeParse(each).success))
      .array()
      .max(most ?? LIMITS.skills),
    integer: (most === undefined ? z.int32() : z.int().max(most)).min(least),
    decimal: z
      .number()
      .min(least)
      .max(most ?? Number.MAX_VALUE),
    boolean: z.boolean(),
    choice: z.enum(choices),
    time: wallTime,
    zone,
  };
  return schemas[kind];
}

/** A value that is left out takes its default, since the file may be older than the column or the setting. */
function valueSchema({ type, isRequired }: Pick<FieldEntry, "type" | "isRequired">): z.ZodType {
  const schema = storedSchema(type);
  return isRequired ? schema : (type.default === null ? schema.nullable() : schema).default(type.default);
}

/** `extras` are the properties that are no columns, or that have a stricter schema here. */
function rowSchema<Row>({ fields }: TableSchema<Row>, extras: z.ZodRawShape = {}): z.ZodType<Row> {
  const shape = Object.fromEntries(fields.map((field) => [field.property, valueSchema(field)]));
  return z.object({ ...shape, ...extras }) as z.ZodType as z.ZodType<Row>;
}

type General = Omit<PlanSettings, "aims" | "shiftRules">;

const settingsSchema = <Part extends "aims" | "shiftRules">(part: Part): z.ZodType<PlanSettings[Part]> =>
  z.object(bySetting(valueSchema, part)) as z.ZodType as z.ZodType<PlanSettings[Part]>;

export const planSchema = z.object({
  workers: rowSchema(WORKER_TABLE, {
    identity: identity.optional(),
    hasLostChoice: z.boolean().optional(),
    hasLeft: flag,
  })
    .array()
    .max(LIMITS.workers),
  jobs: rowSchema(JOB_TABLE, { identity: identity.optional(), hasStarted: flag })
    .refine((job) => JOB_TABLE.conflictIn(job) === null)
    .array()
    .max(LIMITS.jobs),
  groups: rowSchema(GROUP_TABLE, { key, identity: identity.optional() }).array().max(LIMITS.groups),
  /** Positions in `workers` and `jobs`. Rank 0 is none. */
  listed: z.object({ worker: column, job: column, rank: column }),
  overrides: rowSchema(tableOf<Override>(PLAN_TABLES.overrides.list)).array().max(LIMITS.overrides),
  timeOff: spellSchema.array().max(LIMITS.timeOff),
  wishes: rowSchema(tableOf<Wish>(PLAN_TABLES.wishes.list)).array().max(LIMITS.wishes).default([]),
  history: rowSchema(tableOf<PastShift>(PLAN_TABLES.history.list), { start: wallTime, end: wallTime })
    .refine((shift) => shift.start < shift.end && breakConflict(shift) === null)
    .array()
    .max(LIMITS.history)
    .default([]),
  rules: rowSchema(tableOf<PlanRule>(PLAN_TABLES.rules.list), { workers: identity.array().max(LIMITS.workers) })
    .array()
    .max(LIMITS.rules)
    .default([]),
  rankings: rowSchema(tableOf<Ranking>(PLAN_TABLES.rankings.list), {
    job: identity.nullable(),
    group: identity.nullable(),
  })
    .refine(({ job, group }) => (job === null) !== (group === null))
    .array()
    .max(LIMITS.rankings)
    .default([]),
  ...(bySetting(valueSchema, "general") as { [Name in keyof General]: z.ZodType<General[Name]> }),
  aims: settingsSchema("aims"),
  shiftRules: settingsSchema("shiftRules"),
});

const known = z.object({ identity, key: identity, name: label });

export const tablesSchema = planSchema.extend({
  /** In version 1, which has no identities: who had which key when. The present key has no `until`. */
  keys: z.object({ worker: key, key, since: revision, until: revision.nullable() }).array().default([]),
  removed: known
    .extend({
      side: z.enum(["workers", "jobs"]),
      email: label,
      hourlyCost: valueSchema(PLAN_TABLES.workers.list.hourlyCost) as z.ZodType<number | null>,
    })
    .array()
    .default([]),
  past: known
    .extend({
      start: wallTime,
      end: wallTime,
      people: known.array(),
      types: text.max(LIMITS.textLength).array().max(LIMITS.skills).optional(),
      breakMinutes: amount.nullish(),
    })
    .array()
    .default([]),
});

export const resultLineSchema = z.object({
  number: z.int32(),
  planRevision: revision,
  /** Whether it is up to date. In version 1, one is that has the plan's revision. */
  isCurrent: z.boolean().optional(),
  origin: z.enum(["solved", "imported", "fixed", "undone"]),
  note: text.or(factSchema).nullable(),
  createdAt: z.iso.datetime(),
  report: reportSchema,
  undo: undoSchema.nullable(),
});

export type Header = z.infer<typeof headerSchema>;
export type Tables = z.infer<typeof tablesSchema>;
