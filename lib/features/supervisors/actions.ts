"use server";

import { z } from "zod";
import { PAGE_SIZE } from "../../base/paging";
import { noteSchema } from "../../model/plan/collection-forms";
import { consultationSchema } from "../../model/plan/consultation-forms";
import { action, expected, inPlan } from "../../web/action";
import { canMail } from "../../web/can-mail";
import { supervisorUrl } from "../../web/secret-urls";
import * as consultations from "./consultations";
import * as proposals from "./proposals";
import * as links from "./supervisor-links";
import * as supervisors from "./supervisor-list";

const ofGroup = inPlan.extend({ groupId: z.int32() });
const urlOf = (token: string | null): string | null => token && supervisorUrl(token);

export const saveSupervisor = action(
  inPlan.extend({
    groupId: z.int32().nullable(),
    cells: z.object({ key: z.string(), email: z.string(), capacity: z.string(), minimum: z.string() }),
    expected,
  }),
  "refresh",
  (access, input) => supervisors.saveSupervisor(access, input.planId, input.groupId, input.cells, input.expected),
);

export const removeSupervisor = action(ofGroup, "refresh", (access, { planId, groupId }) =>
  supervisors.removeSupervisor(access, planId, groupId),
);

export const setConsultation = action(
  inPlan.extend({ consultation: consultationSchema, isNewRound: z.boolean().optional(), expected }),
  "refresh",
  (access, { planId, consultation, ...options }) =>
    consultations.setConsultation(access, planId, consultation, options),
);

export const closeConsultation = action(inPlan, "refresh", (access, { planId }) =>
  consultations.closeConsultation(access, planId),
);

export const getLinkOfSupervisor = action(ofGroup, "quiet", async (access, { planId, groupId }) =>
  urlOf(await links.getLinkOfSupervisor(access, planId, groupId)),
);

export const revokeLinkOfSupervisor = action(
  ofGroup.extend({ isReplaced: z.boolean() }),
  "refresh",
  async (access, input) =>
    urlOf(await links.revokeLinkOfSupervisor(access, input.planId, input.groupId, input.isReplaced)),
);

export const decideProposals = action(
  inPlan.extend({
    proposals: z.object({ id: z.int32(), stamp: z.string() }).array().max(PAGE_SIZE),
    isApproved: z.boolean(),
    note: noteSchema,
  }),
  "refresh",
  (access, { planId, ...decision }) => proposals.decideProposals(access, planId, { ...decision, byMail: canMail() }),
);
