"use server";
import { z } from "zod";
import { action, expected, inPlan } from "../../web/action";
import * as results from "./saved-results";

export const markFinal = action(inPlan.extend({ number: z.int32().nullable(), expected }), "refresh", (access, input) =>
  results.markFinal(access, input.planId, input.number, input.expected),
);
