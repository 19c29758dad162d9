"use server";
import { z } from "zod";
import { action, inPlan } from "../../web/action";
import * as months from "../rota/next-month";
import * as runs from "./start-month";

export const previewNextMonth = action(inPlan, "quiet", (access, { planId }) =>
  months.previewNextMonth(access, planId),
);

export const startNextMonth = action(
  inPlan.extend({ first: z.iso.date(), last: z.iso.date() }),
  "refresh",
  (access, { planId, first, last }) => runs.startNextMonth(access, planId, { first, last }),
);
