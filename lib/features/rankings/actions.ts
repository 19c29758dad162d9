"use server";

import { z } from "zod";
import { action, expected, inPlan } from "../../web/action";
import * as edits from "./ranking-edits";

const id = z.int32();
const ofRanker = inPlan.extend({ ranker: z.union([z.strictObject({ jobId: id }), z.strictObject({ groupId: id })]) });

export const setRanking = action(
  ofRanker.extend({ workerId: id, rank: z.string(), expected }),
  "refresh",
  (access, input) => edits.setRanking(access, input.planId, input.ranker, input.workerId, input.rank, input.expected),
);

export const resetRanking = action(
  ofRanker.extend({ to: z.enum(["nobody", "priority"]), stamp: z.string() }),
  "refresh",
  (access, input) => edits.resetRanking(access, input.planId, input.ranker, input.to, input.stamp),
);
