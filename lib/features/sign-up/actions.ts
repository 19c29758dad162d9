"use server";

import { z } from "zod";
import { UNLISTED_RULES } from "../../model/plan/plan";
import { signUpSchema } from "../../model/plan/sign-up-forms";
import { action, expected, inPlan } from "../../web/action";
import * as entries from "./entries";
import * as signUps from "./sign-ups";

const ofEntry = inPlan.extend({ id: z.int32() });

export const setSignUp = action(
  inPlan.extend({ signUp: signUpSchema, unlisted: z.enum(UNLISTED_RULES).optional(), expected }),
  "refresh",
  (access, { planId, signUp, ...options }) => signUps.setSignUp(access, planId, signUp, options),
);

export const closeSignUp = action(inPlan, "refresh", (access, { planId }) => signUps.closeSignUp(access, planId));

export const replaceSignUpLink = action(inPlan, "refresh", (access, { planId }) =>
  signUps.replaceSignUpLink(access, planId),
);

export const keepNewcomer = action(ofEntry, "refresh", (access, { planId, id }) =>
  entries.keepNewcomer(access, planId, id),
);

export const deleteUnconfirmed = action(ofEntry, "refresh", (access, { planId, id }) =>
  entries.deleteUnconfirmed(access, planId, id),
);
