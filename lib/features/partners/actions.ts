"use server";

import { z } from "zod";
import { action, inPlan } from "../../web/action";
import * as partners from "./partner-list";

export const placeTogether = action(inPlan.extend({ workerId: z.int32() }), "refresh", (access, input) =>
  partners.placeTogether(access, input.planId, input.workerId),
);
