"use server";
import { z } from "zod";
import { remarkSchema } from "../../model/plan/request-forms";
import { action, inPlan } from "../../web/action";
import * as inbox from "./inbox";

const inRequest = inPlan.extend({ id: z.int32() });

export const reviewRequest = action(
  inRequest.extend({ isCovered: z.boolean() }),
  "quiet",
  (access, { planId, id, isCovered }) => inbox.getRequest(access, planId, id, isCovered),
  "viewer",
);

export const approveRequest = action(inRequest.extend({ stamp: z.string() }), "refresh", (access, input) =>
  inbox.approveRequest(access, input.planId, input.id, input.stamp),
);

export const declineRequest = action(inRequest.extend({ reason: remarkSchema }), "refresh", (access, input) =>
  inbox.declineRequest(access, input.planId, input.id, input.reason),
);

export const setRequestSettings = action(
  inPlan.extend({ showsColleagues: z.boolean().optional(), approvesByItself: z.boolean().optional() }),
  "refresh",
  (access, { planId, ...settings }) => inbox.setRequestSettings(access, planId, settings),
);
