/** Hours as the API and the exports give them: in hours and units of money, under the same names. */
import { z } from "zod";
import { hoursIn } from "../../base/calendar";
import { word } from "../../wording/word";
import type { Duty } from "./duties";
import type { Figures, Hours } from "./hours";
import { amountOf } from "./money";

export const figuresSchema = z.object({
  shifts: z.int(),
  hours: z.number().describe("Elapsed, less breaks."),
  worked_hours: z.number().describe("Of shifts that have started."),
  weekend_hours: z.number().describe("Of shifts that start on a Saturday or a Sunday."),
  contract_hours: z.number().nullable(),
  over_contract: z.number().nullable(),
  leave_days: z.number(),
  sick_days: z.number(),
  cost: z.number().nullable(),
  by_type: z.object({ type: z.string().nullable(), hours: z.number() }).array().describe("By each shift's first type."),
});

const who = { worker: z.string(), name: z.string().nullable() };

export const personSchema = z.object({
  ...who,
  has_left: z.boolean(),
  hourly_cost: z.number().nullable(),
  ...figuresSchema.shape,
});

export const dutySchema = z.object({
  ...who,
  job: z.string().nullable().describe("Null for a row of the history table."),
  shift: z.string(),
  type: z.string(),
  start: z.string(),
  end: z.string(),
  break: z.int(),
  hours: z.number(),
  cost: z.number().nullable(),
  status: z.enum(["worked", "planned"]),
});

export const budgetSchema = z.object({
  rule: z.int().describe("The row of the rules table, from 1."),
  sentence: z.string(),
  budget: z.number(),
  cost: z.number(),
  left: z.number(),
});

const knownHours = (minutes: number | null): number | null => (minutes === null ? null : hoursIn(minutes));

export const figuresRecord = (figures: Figures, types: string[]): z.infer<typeof figuresSchema> => ({
  shifts: figures.shifts,
  hours: hoursIn(figures.minutes),
  worked_hours: hoursIn(figures.workedMinutes),
  weekend_hours: hoursIn(figures.weekendMinutes),
  contract_hours: knownHours(figures.contractMinutes),
  over_contract: knownHours(figures.overMinutes),
  leave_days: figures.leaveDays,
  sick_days: figures.sickDays,
  cost: amountOf(figures.cents),
  by_type: types.map((type, at) => ({ type: type || null, hours: hoursIn(figures.typeMinutes[at]) })),
});

export const personRecords = ({ people, types }: Hours): z.infer<typeof personSchema>[] =>
  people.map(({ person: { id, key, name, hourlyCost }, ...figures }) => ({
    worker: key,
    name,
    has_left: id === null,
    hourly_cost: hourlyCost,
    ...figuresRecord(figures, types),
  }));

export const dutyRecord = ({ person, job, start, end, ...duty }: Duty): z.infer<typeof dutySchema> => ({
  worker: person.key,
  name: person.name,
  job,
  shift: duty.title,
  type: duty.types.join(";"),
  start,
  end,
  break: duty.breakMinutes,
  hours: hoursIn(duty.minutes),
  cost: amountOf(duty.cents),
  status: duty.isWorked ? "worked" : "planned",
});

export const budgetRecords = ({ budgets, kind }: Hours): z.infer<typeof budgetSchema>[] =>
  budgets.map(({ rule, sentence, budgetCents, spentCents }) => ({
    rule,
    sentence: word(sentence, kind),
    budget: budgetCents / 100,
    cost: spentCents / 100,
    left: (budgetCents - spentCents) / 100,
  }));
