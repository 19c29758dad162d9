/**
 * A plan file is gzipped lines of JSON: a `Header`, the plan's `Tables`, and then each result, the first one first.
 * Files are kept for years, so a field may be added here as optional, and none may change within a version.
 */
import { z } from "zod";
import { GOALS } from "../../plan/aims";
import { collectionSchema } from "../../plan/collection-forms";
import { nameSchema } from "../../plan/details";
import { JOB_TABLE } from "../../plan/fields";
import { LIMITS } from "../../plan/limits";
import { RULES, UNLISTED_RULES } from "../../plan/plan";
import { PLAN_KINDS } from "../../plan/words";
import { amount, hours, key, reportSchema, spellSchema, text, undoSchema, wallTime, zone } from "./report-schema";

export const FORMAT = "allot-plan";
export const VERSION = 1;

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
    version: z.literal(VERSION),
    name: nameSchema("plan"),
    kind: z.enum(PLAN_KINDS),
    revision,
    results: amount,
    finalResult: z.int32().min(1).nullable(),
    collection: collectionSchema.nullable(),
  })
  .refine(({ finalResult, results }) => (finalResult ?? 0) <= results);

export const tablesSchema = z.object({
  workers: z
    .object({
      key,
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
      key,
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
  groups: z.object({ key, capacity: amount.nullable() }).array().max(LIMITS.groups),
  /** Positions in `workers` and `jobs`. Rank 0 is none. */
  listed: z.object({ worker: column, job: column, rank: column }),
  overrides: z
    .object({ worker: key, job: key, rule: z.enum(RULES) })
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
  /** Who had which key when, so that an erasure still finds a person in earlier results. The present key has no `until`. */
  keys: z.object({ worker: key, key, since: revision, until: revision.nullable() }).array(),
});

export const resultLineSchema = z.object({
  number: z.int32(),
  planRevision: revision,
  origin: z.enum(["solved", "imported", "fixed", "undone"]),
  note: text.nullable(),
  createdAt: z.iso.datetime(),
  report: reportSchema,
  undo: undoSchema.nullable(),
});

export type Header = z.infer<typeof headerSchema>;
export type Tables = z.infer<typeof tablesSchema>;
