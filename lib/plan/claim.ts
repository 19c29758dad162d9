import { z } from "zod";

const keyPair = z.object({ worker: z.string(), job: z.string() });

/** The parts of a result that can be rechecked. Sentences and fixes are advice, and are not among them. */
export const claimSchema = z.object({
  assigned: z.number(),
  upperBound: z.number(),
  optimal: z.boolean().optional(),
  assignments: z.array(keyPair.extend({ rank: z.number().nullish() })),
  unassigned: z.array(z.object({ worker: z.string() })).optional(),
  unfilled: z.array(z.object({ job: z.string(), open: z.number() })).optional(),
  proof: z
    .object({
      workers: z.array(z.string()),
      jobs: z.array(z.string()),
      groups: z.array(z.string()).default([]),
      pairs: z.array(keyPair).default([]),
    })
    .nullable(),
});

export type Claim = z.infer<typeof claimSchema>;
