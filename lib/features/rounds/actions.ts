"use server";
import { z } from "zod";
import { action, inPlan, inResult } from "../../web/action";
import { assertCanMail } from "../../web/can-mail";
import * as rounds from "./rounds";

export const startRound = action(inResult.extend(rounds.roundSchema.shape), "refresh", (access, input) => {
  if (input.mail) assertCanMail();
  return rounds.startRound(access, input.planId, input.number, input);
});

export const endRound = action(inPlan.extend({ releases: z.boolean() }), "refresh", (access, input) =>
  rounds.endRound(access, input.planId, input.releases),
);
