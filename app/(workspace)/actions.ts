"use server";

import { z } from "zod";
import { emailSchema, passwordSchema } from "@/lib/auth/credentials";
import * as passwords from "@/lib/auth/new-password";
import { currentClient } from "@/lib/auth/request";
import { ROLES } from "@/lib/auth/roles";
import { joinUrl } from "@/lib/mail/links";
import { canMail } from "@/lib/mail/settings";
import { nameSchema } from "@/lib/plan/details";
import * as team from "@/lib/store/team";
import * as tokens from "@/lib/store/tokens";
import { action, inWorkspace, seen } from "@/lib/web/action";

const byId = inWorkspace.extend({ id: z.uuid() });
const named = inWorkspace.extend({ name: nameSchema("workspace") });
const role = z.enum(ROLES);

export const switchWorkspace = action(
  inWorkspace,
  "quiet",
  (access, { workspaceId }) => team.switchWorkspace(access, workspaceId),
  "viewer",
);

export const createWorkspace = action(
  named,
  "quiet",
  (access, { name }) => team.createWorkspace(access, name),
  "owner",
);

export const renameWorkspace = action(
  named.extend({ seen }),
  "refresh",
  (access, input) => team.renameWorkspace(access, input.name, input.seen),
  "owner",
);

export const inviteMember = action(
  inWorkspace.extend({ email: emailSchema, role }),
  "refresh",
  async (access, input) => joinUrl(await team.inviteMember(access, input.email, input.role, canMail())),
  "owner",
);

export const revokeInvitation = action(byId, "refresh", (access, { id }) => team.revokeInvitation(access, id), "owner");

export const setRole = action(
  byId.extend({ role, seen }),
  "refresh",
  (access, input) => team.setRole(access, input.id, input.role, input.seen),
  "owner",
);

// Someone who leaves has no page to refresh.
export const removeMember = action(byId, "quiet", (access, { id }) => team.removeMember(access, id), "viewer");

export const createToken = action(
  inWorkspace.extend({ name: nameSchema("token"), mayEdit: z.boolean() }),
  "refresh",
  (access, { name, mayEdit }) => tokens.createToken(access, name, mayEdit),
  "viewer",
);

export const revokeToken = action(byId, "refresh", (access, { id }) => tokens.revokeToken(access, id), "viewer");

export const changePassword = action(
  inWorkspace.extend({ current: z.string().max(1024), password: passwordSchema }),
  "quiet",
  async (access, { current, password }) => passwords.changePassword(access, current, password, await currentClient()),
  "viewer",
);
