/** What an organiser and a worker may send about a collection. */
import { z } from "zod";
import { WEEKDAYS } from "../../base/calendar";
import { fact } from "../../wording/fact";
import { wordLater } from "../../wording/word";
import { tidy } from "./cells";
import { ANSWER_LIMITS, ASKS, type Collection } from "./collection";
import { oneLine } from "./kept-columns";
import { isWeekly } from "./spells";
import { clockSchema, dateSchema } from "./time-forms";

const { choices, spells, noteLength, partnerLength } = ANSWER_LIMITS;

const amount = (least: number, what: "fewest" | "most"): z.ZodNumber => {
  const advice = { error: wordLater(fact("collection.badAmount", { what, least, choices })) };
  return z.int(advice).min(least, advice).max(choices, advice);
};

export const deadlineSchema = z.iso
  .datetime({ error: wordLater(fact("collection.badDeadline")) })
  .transform((time) => new Date(time).toISOString())
  .nullable();

export const noteSchema = z
  .string()
  .max(noteLength, { error: wordLater(fact("collection.noteTooLong", { noteLength })) })
  .transform((note) => tidy(note).replace(/(?!\n)\p{Cc}/gu, " "));

export const collectionSchema = z
  .object({
    isOpen: z.boolean(),
    ask: z.enum(ASKS),
    asksTimeOff: z.boolean(),
    asksPartner: z.boolean().default(false),
    least: amount(0, "fewest"),
    most: amount(1, "most").nullable(),
    deadline: deadlineSchema,
    note: noteSchema,
  })
  .refine(({ least, most }) => most === null || least <= most, { error: wordLater(fact("collection.leastOverMost")) })
  .refine(({ ask, asksTimeOff }) => ask !== "nothing" || asksTimeOff, {
    error: wordLater(fact("collection.asksNothing")),
  }) satisfies z.ZodType<Collection>;

function isTime(time: string): boolean {
  const [day, clock, ...rest] = time.split(" ");
  const isDay = WEEKDAYS.includes(day) || dateSchema.safeParse(day).success;
  return isDay && rest.length === 0 && clockSchema.safeParse(clock).success;
}

const spellSchema = z
  .object({ start: z.string(), end: z.string(), first: dateSchema.optional(), last: dateSchema.optional() })
  .refine(
    (spell) => {
      const { start, end, first, last } = spell;
      const isOneKind = isWeekly(spell) === isWeekly({ start: end, end });
      return (
        isTime(start) &&
        isTime(end) &&
        isOneKind &&
        (isWeekly(spell) ? (first ?? "") <= (last ?? "9") : start < end && !first && !last)
      );
    },
    { error: wordLater(fact("collection.badSpell")) },
  );

export const answerSchema = z.object({
  /** Stands for the answer that was on the screen. */
  stamp: z.string(),
  /** Ids, best first. */
  jobs: z
    .int32()
    .array()
    .max(choices, { error: wordLater(fact("collection.tooManyChoices", { choices })) }),
  timeOff: spellSchema.array().max(spells, { error: wordLater(fact("collection.tooManySpells", { spells })) }),
  /** As they typed it. Left out, it stays as it is. */
  partner: z
    .string()
    .max(partnerLength, { error: wordLater(fact("partners.tooLong", { longest: partnerLength })) })
    .transform((typed) => oneLine(tidy(typed).replace(/\p{Cc}/gu, " ")))
    .optional(),
});

export type Answer = z.infer<typeof answerSchema>;
