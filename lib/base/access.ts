/** Proof of who is asking. Only lib/auth makes one, and every query of a plan takes one. */
import type { Role } from "./roles";

export interface Member {
  userId: string;
  email: string;
  workspaceId: string;
  role: Role;
  /** One of these two is set: the session, or the name of the API token. */
  sessionId?: string;
  via?: string;
  /** Set for a run on the queue, which acts in the member's name and ends as its result is saved. */
  run?: { id: string; claims: number };
}

export interface LinkHolder {
  planId: string;
  workerId: number;
}

export interface OfPlan {
  workspaceId: string;
  planId: string;
}

export interface GroupLinkHolder extends OfPlan {
  groupId: number;
}

declare const checked: unique symbol;

/** A member who has been signed in, or whose token or run has been checked. */
export type Access = Readonly<Member> & { readonly [checked]: true };

/** Who asked a server for heavy work, as it tells the process that does it. */
export type Caller = Pick<Member, "userId" | "workspaceId" | "role" | "via">;

/** The holder of one worker's private link, once the link has been checked. */
export type Pass = Readonly<LinkHolder> & { readonly [checked]: true };

/** The holder of one supervisor's private link, once the link has been checked. */
export type GroupPass = Readonly<GroupLinkHolder> & { readonly [checked]: true };

/** A visitor who has a plan's public link, once the link has been checked. `client` is their network address. */
export type SignUpPass = Readonly<OfPlan & { token: string; client: string }> & { readonly [checked]: true };

/** Someone who has the link that was mailed to confirm their address, once the link has been checked. */
export type ConfirmationPass = Readonly<OfPlan & { messageId: number }> & { readonly [checked]: true };
