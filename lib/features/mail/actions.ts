"use server";
import { z } from "zod";
import { action, inPlan } from "../../web/action";
import { assertCanMail } from "../../web/can-mail";
import * as mailings from "./mailings";
import * as supervisors from "./supervisor-mailings";

export const mailLinks = action(
  inPlan.extend({ audience: z.enum(mailings.AUDIENCES).or(z.int32()) }),
  "refresh",
  (access, { planId, audience }) => {
    assertCanMail();
    return mailings.mailLinks(access, planId, audience);
  },
);

export const mailSupervisors = action(
  inPlan.extend({ audience: z.enum(supervisors.SUPERVISOR_AUDIENCES).or(z.int32()) }),
  "refresh",
  (access, { planId, audience }) => {
    assertCanMail();
    return supervisors.mailSupervisors(access, planId, audience);
  },
);
