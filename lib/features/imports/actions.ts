"use server";
import { z } from "zod";
import { action, inPlan } from "../../web/action";
import * as imports from "./save-import";

export const undoImport = action(
  inPlan.extend({ revision: z.int32().optional() }),
  "refresh",
  (access, { planId, revision }) => imports.undoImport(access, planId, revision),
);
