/** The API's JSON. A field may be added here, but never changed or removed. */
import { z } from "zod";
import type { PlanOverview } from "../features/plans/plans";
import type { ResultEntry } from "../features/results/saved-results";
import { GOALS } from "../model/plan/aims";
import { UNLISTED_RULES } from "../model/plan/plan";
import { STAGES } from "../model/result/progress";
import { ERROR_CODES } from "../web/refusal";
import { PLAN_KINDS } from "../wording/words";

export const problemSchema = z.object({
  severity: z.enum(["error", "warning"]),
  message: z.string(),
  file: z.string().optional(),
  row: z.int().optional(),
  question: z
    .object({ setting: z.string(), answers: z.string().array().readonly() })
    .optional()
    .describe("Answer it in options.corrections.all."),
});

export const errorSchema = z.object({
  error: z.object({
    code: z.enum(Object.values(ERROR_CODES)),
    message: z.string(),
    problems: problemSchema.array().optional(),
  }),
});

export const resultSchema = z.object({
  number: z.int(),
  origin: z.enum(["solved", "imported", "fixed", "undone"]),
  note: z.string().nullable(),
  createdAt: z.iso.datetime(),
  assigned: z.int(),
  upperBound: z.int().describe("Equal to assigned when the maximum is proven."),
  workers: z.int(),
  placed: z.int().describe("Workers with at least one job."),
  places: z.number(),
  isCurrent: z.boolean().describe("False once something has changed that bears on the assignment."),
  isFinal: z.boolean(),
  isPublished: z.boolean(),
});

export const resultJson = ({ createdAt, summary, ...entry }: ResultEntry): z.input<typeof resultSchema> => ({
  ...entry,
  ...summary,
  createdAt: createdAt.toISOString(),
});

export const planSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  kind: z.enum(PLAN_KINDS),
  revision: z.int().describe("Rises with each change to the tables or the settings."),
  workers: z.int(),
  jobs: z.int(),
  unlisted: z.enum(UNLISTED_RULES),
  goal: z.enum(GOALS),
  balance: z.boolean(),
  seed: z.number(),
  timeLimit: z.number(),
  zone: z.string().nullable(),
  rest: z.number(),
  perDay: z.int().nullable(),
  latestResult: z.int().nullable(),
  finalResult: z.int().nullable(),
  publishedResult: z.int().nullable(),
  updatedAt: z.iso.datetime(),
});

export const planJson = (plan: PlanOverview): z.input<typeof planSchema> => ({
  ...plan,
  latestResult: plan.lastResult || null,
  updatedAt: plan.updatedAt.toISOString(),
});

export const runSchema = z.object({
  status: z.enum(["running", "done", "failed", "cancelled"]),
  result: resultSchema.optional(),
  progress: z.object({ stage: z.enum(STAGES), assigned: z.int(), upperBound: z.int() }).optional(),
  message: z.string().optional().describe("Why it failed."),
});

const text = z.string().nullish();
const amount = z.number().nullish();
const pair = { worker: z.string(), job: z.string() };

/** The clean tables. The importer judges the values, as it does a file's. */
export const ROW_SCHEMAS = {
  workers: z.strictObject({
    worker: z.string(),
    name: text,
    email: text,
    max_jobs: amount,
    max_weekly_hours: amount,
    target_weekly_hours: amount,
    skills: text,
  }),
  jobs: z.strictObject({
    job: z.string(),
    name: text,
    capacity: amount,
    minimum: amount,
    group: text,
    start: text,
    end: text,
    skills: text,
    description: text,
  }),
  groups: z.strictObject({ group: z.string(), capacity: amount }),
  eligibility: z.strictObject({ ...pair, rank: amount }),
  "time-off": z.strictObject({
    worker: z.string(),
    start: z.string(),
    end: z.string(),
    first_day: text,
    last_day: text,
  }),
  overrides: z.strictObject({ ...pair, rule: z.enum(["pin", "forbid"]) }),
};

export const assignmentSchema = z.object({
  ...pair,
  rank: z.int().nullable(),
  pinned: z.boolean().default(false),
  worked: z.boolean().optional().describe("Set on a shift that had started."),
});
export const unassignedSchema = z.object({ worker: z.string(), reason: z.string(), cause: z.string().optional() });
export const unfilledSchema = z.object({ job: z.string(), open: z.int(), reason: z.string() });
