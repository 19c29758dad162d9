"use server";
import { action, inResult } from "../../web/action";
import * as fixes from "./apply-fix";

export const undoFix = action(inResult, "refresh", (access, { planId, number }) =>
  fixes.undoFix(access, planId, number),
);
