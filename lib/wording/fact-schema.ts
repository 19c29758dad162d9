import { z } from "zod";
import { CATALOGUE } from "./en";
import type { Code, Fact, Param } from "./fact";
import { word } from "./word";

/** Postgres can store no NUL, and no half of a character. */
const text = z.string().refine((given) => !given.includes("\0") && given.isWellFormed());

const reference = z.strictObject({ side: z.enum(["worker", "job", "group"]), key: text, name: text.optional() });

const param: z.ZodType<Param> = z.lazy(() =>
  z.union([
    text,
    z.number(),
    z.boolean(),
    z.null(),
    shape,
    reference,
    z.strictObject({
      list: param.array(),
      total: z.int().optional(),
      join: z.enum(["or", "comma", "space", "line"]).optional(),
    }),
    z.strictObject({ quoted: text.or(reference) }),
    z.strictObject({ file: text }),
  ]),
);

const shape = z.strictObject({
  code: z.enum(Object.keys(CATALOGUE) as Code[]),
  params: z.record(text, param).optional(),
});

function canBeWorded(given: Fact): boolean {
  try {
    return typeof word(given) === "string";
  } catch {
    return false;
  }
}

/** A fact from outside, such as a plan file. It must have a known code, and all that its message needs. */
export const factSchema: z.ZodType<Fact> = shape.refine(canBeWorded);
