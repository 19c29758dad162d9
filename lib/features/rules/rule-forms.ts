/** What the Rules screen sends: people by their rows, since a key may change hands, and numbers as they were typed. */
import { z } from "zod";

const labels = z.string().array();

export const ruleFormSchema = z.object({
  kind: z.string(),
  workerIds: z.int32().array(),
  skills: labels,
  types: labels,
  days: labels,
  per: z.string(),
  least: z.string(),
  most: z.string(),
  then: labels,
  weight: z.string(),
});

export type RuleForm = z.infer<typeof ruleFormSchema>;

export const wishFormSchema = z.object({
  workerId: z.int32(),
  wish: z.enum(["want", "avoid"]),
  /** One job, each job of a type, or each that starts on a day. */
  about: z.union([z.object({ jobId: z.int32() }), z.object({ type: z.string() }), z.object({ day: z.string() })]),
  weight: z.string(),
});

export type WishForm = z.infer<typeof wishFormSchema>;

export const pastShiftFormSchema = z.object({
  workerId: z.int32(),
  start: z.string(),
  /** It may be a time alone. */
  end: z.string(),
  types: labels,
  breakMinutes: z.string(),
});

export type PastShiftForm = z.infer<typeof pastShiftFormSchema>;
