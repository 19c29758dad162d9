/**
 * A plan file is gzipped lines of JSON: a `Header`, the plan's `Tables`, and then each result, the first one first.
 * From version 2, each result is followed by the tables that it was made of, or by `null`.
 * Files are kept for years, so a field may be added here as optional, and none may change within a version.
 */
import { z } from "zod";
import { GOALS } from "../../model/plan/aims";
import { collectionSchema } from "../../model/plan/collection-forms";
import { nameSchema } from "../../model/plan/details";
import { JOB_TABLE } from "../../model/plan/fields";
import { LIMITS } from "../../model/plan/limits";
import { RULES, UNLISTED_RULES } from "../../model/plan/plan";
import { PLAN_KINDS } from "../../wording/words";
import {
  amount,
  flag,
  hours,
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
export const VERSION = 2;

const revision = z
  .int()
  .min(0)
  .max(2 ** 30);
const label = text.max(LIMITS.textLength).nullable();
const skills = text.max(LIMITS.textLength).array().max(LIMITS.skills);
const column = amount.array().max(LIMITS.pairs);

export const headerSchema = z
  .object({
    format: z.literal(FORMAT),
    version: z.literal([1, VERSION]),
    name: nameSchema("plan"),
    kind: z.enum(PLAN_KINDS),
    revision,
    results: amount,
    finalResult: z.int32().min(1).nullable(),
    collection: collectionSchema.nullable(),
  })
  .refine(({ finalResult, results }) => (finalResult ?? 0) <= results);

export const planSchema = z.object({
  workers: z
    .object({
      key: identity,
      identity: identity.optional(),
      hasLostChoice: z.boolean().optional(),
      hasLeft: flag,
      name: label,
      email: label,
      maxJobs: amount.nullable(),
      maxWeeklyHours: hours.nullable(),
      targetWeeklyHours: hours.nullable(),
      skills,
    })
    .array()
    .max(LIMITS.workers),
  jobs: z
    .object({
      key: identity,
      identity: identity.optional(),
      hasStarted: flag,
      name: label,
      capacity: amount,
      minimum: amount.nullable(),
      group: label,
      start: wallTime.nullable(),
      end: wallTime.nullable(),
      skills,
      description: text.max(LIMITS.descriptionLength).nullable(),
    })
    .refine((job) => JOB_TABLE.conflictIn(job) === null)
    .array()
    .max(LIMITS.jobs),
  groups: z.object({ key, identity: identity.optional(), capacity: amount.nullable() }).array().max(LIMITS.groups),
  /** Positions in `workers` and `jobs`. Rank 0 is none. */
  listed: z.object({ worker: column, job: column, rank: column }),
  overrides: z
    .object({ worker: identity, job: identity, rule: z.enum(RULES) })
    .array()
    .max(LIMITS.overrides),
  timeOff: spellSchema.array().max(LIMITS.timeOff),
  unlisted: z.enum(UNLISTED_RULES),
  aims: z.object({
    goal: z.enum(GOALS),
    balance: z.boolean(),
    seed: z.uint32(),
    timeLimit: z.number().min(0).max(3600),
  }),
  shiftRules: z.object({ zone: zone.nullable(), rest: hours, perDay: z.int32().min(1).nullable() }),
});

const known = z.object({ identity, key: identity, name: label });

export const tablesSchema = planSchema.extend({
  /** In version 1, which has no identities: who had which key when. The present key has no `until`. */
  keys: z.object({ worker: key, key, since: revision, until: revision.nullable() }).array().default([]),
  removed: known
    .extend({ side: z.enum(["workers", "jobs"]), email: label })
    .array()
    .default([]),
  past: known.extend({ start: wallTime, end: wallTime, people: known.array() }).array().default([]),
});

export const resultLineSchema = z.object({
  number: z.int32(),
  planRevision: revision,
  /** Whether it is up to date. In version 1, one is that has the plan's revision. */
  isCurrent: z.boolean().optional(),
  origin: z.enum(["solved", "imported", "fixed", "undone"]),
  note: text.nullable(),
  createdAt: z.iso.datetime(),
  report: reportSchema,
  undo: undoSchema.nullable(),
});

export type Header = z.infer<typeof headerSchema>;
export type Tables = z.infer<typeof tablesSchema>;
