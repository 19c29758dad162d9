"use server";

import { z } from "zod";
import { emailSchema } from "../../auth/credentials";
import { switchWorkspace as chooseWorkspace } from "../../auth/workspace";
import { ROLES } from "../../base/roles";
import { nameSchema } from "../../model/plan/details";
import { action, expected, inWorkspace } from "../../web/action";
import { canMail } from "../../web/can-mail";
import { joinUrl } from "../../web/secret-urls";
import * as team from "./team";
import * as tokens from "./tokens";

const byId = inWorkspace.extend({ id: z.uuid() });
const named = inWorkspace.extend({ name: nameSchema("workspace") });
const role = z.enum(ROLES);

export const switchWorkspace = action(
  inWorkspace,
  "quiet",
  (access, { workspaceId }) => chooseWorkspace(access, workspaceId),
  "viewer",
);

export const createWorkspace = action(
  named,
  "quiet",
  (access, { name }) => team.createWorkspace(access, name),
  "owner",
);

export const renameWorkspace = action(
  named.extend({ expected }),
  "refresh",
  (access, input) => team.renameWorkspace(access, input.name, input.expected),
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
  byId.extend({ role, expected }),
  "refresh",
  (access, input) => team.setRole(access, input.id, input.role, input.expected),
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
