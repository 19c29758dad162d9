"use server";

import { z } from "zod";
import { action, inPlan } from "../../web/action";
import * as grid from "./shift-grid";

export const changeShiftGrid = action(
  inPlan.extend({ change: grid.gridChangeSchema, isSure: z.boolean().optional() }),
  "refresh",
  (access, { planId, change, isSure }) => grid.changeShiftGrid(access, planId, change, isSure),
);
