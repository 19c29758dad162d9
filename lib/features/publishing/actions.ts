"use server";
import { z } from "zod";
import { action, expected, inPlan, inResult } from "../../web/action";
import { canMail } from "../../web/can-mail";
import * as publications from "./publications";

export const publishResult = action(
  inResult.extend({ byMail: z.boolean(), stopsAnswers: z.boolean(), expected }),
  "refresh",
  (access, { planId, number, byMail, ...options }) =>
    publications.publishResult(access, planId, number, { ...options, byMail: byMail && canMail() }),
);

export const withdrawResult = action(inPlan.extend({ expected }), "refresh", (access, input) =>
  publications.withdrawResult(access, input.planId, input.expected),
);
