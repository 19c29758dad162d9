import { fact } from "../wording/fact";
import { ForbiddenError } from "./errors";

/** Each may do all that the one before may. */
export const ROLES = ["viewer", "editor", "owner"] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_WORDS: Record<Role, { title: string; meaning: string }> = {
  viewer: { title: "Viewer", meaning: "Sees and exports every plan, and changes nothing." },
  editor: { title: "Editor", meaning: "Also edits, assigns, collects and publishes." },
  owner: { title: "Owner", meaning: "Also invites and removes members." },
};

export const anyOne = (role: Role): string => `${role === "viewer" ? "a" : "an"} ${role}`;

export const hasRole = ({ role }: { role: Role }, needed: Role): boolean =>
  ROLES.indexOf(role) >= ROLES.indexOf(needed);

export function assertRole(caller: { role: Role }, needed: Role): void {
  if (hasRole(caller, needed)) return;
  throw new ForbiddenError(fact("request.needsRole", { needed, role: caller.role }));
}
