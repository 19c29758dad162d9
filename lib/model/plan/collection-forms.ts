/** What an organiser and a worker may send about a collection. */
import { z } from "zod";
import { WEEKDAYS } from "../../base/calendar";
import { formatNumber } from "../../wording/words";
import { tidy } from "./cells";
import { ANSWER_LIMITS, ASKS, type Collection } from "./collection";
import { isWeekly } from "./spells";
import { clockSchema, dateSchema } from "./time-forms";

const { choices, spells, noteLength } = ANSWER_LIMITS;

const amount = (least: number, what: string): z.ZodNumber => {
  const advice = `Give the ${what} choices as a whole number from ${least} to ${formatNumber(choices)}.`;
  return z.int(advice).min(least, advice).max(choices, advice);
};

export const collectionSchema = z
  .object({
    isOpen: z.boolean(),
    ask: z.enum(ASKS),
    asksTimeOff: z.boolean(),
    least: amount(0, "fewest"),
    most: amount(1, "most").nullable(),
    deadline: z.iso
      .datetime("Give the deadline a date and a time, or leave it empty.")
      .transform((time) => new Date(time).toISOString())
      .nullable(),
    note: z
      .string()
      .max(noteLength, `Keep the message to ${formatNumber(noteLength)} characters.`)
      .transform((note) => tidy(note).replace(/(?!\n)\p{Cc}/gu, " ")),
  })
  .refine(
    ({ least, most }) => most === null || least <= most,
    "The fewest choices exceed the most. Correct one of them.",
  )
  .refine(
    ({ ask, asksTimeOff }) => ask !== "nothing" || asksTimeOff,
    "This asks for nothing. Ask for choices, or for time off.",
  ) satisfies z.ZodType<Collection>;

function isTime(time: string): boolean {
  const [day, clock, ...rest] = time.split(" ");
  const isDay = WEEKDAYS.includes(day) || dateSchema.safeParse(day).success;
  return isDay && rest.length === 0 && clockSchema.safeParse(clock).success;
}

const spellSchema = z
  .object({ start: z.string(), end: z.string(), first: dateSchema.optional(), last: dateSchema.optional() })
  .refine((spell) => {
    const { start, end, first, last } = spell;
    const isOneKind = isWeekly(spell) === isWeekly({ start: end, end });
    return (
      isTime(start) &&
      isTime(end) &&
      isOneKind &&
      (isWeekly(spell) ? (first ?? "") <= (last ?? "9") : start < end && !first && !last)
    );
  }, "Some time off has no proper start and end. Remove it, and add it again.");

export const answerSchema = z.object({
  /** Stands for the answer that was on the screen. */
  stamp: z.string(),
  /** Ids, best first. */
  jobs: z
    .int32()
    .array()
    .max(choices, `Choose at most ${formatNumber(choices)}.`),
  timeOff: spellSchema.array().max(spells, `Give at most ${spells} spells of time off. Join some of them.`),
});

export type Answer = z.infer<typeof answerSchema>;
