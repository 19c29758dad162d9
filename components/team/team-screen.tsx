import type { ReactNode } from "react";
import { INVITATION_DAYS } from "@/lib/auth/joining";
import { hasRole } from "@/lib/base/roles";
import { listTeam, listWorkspaces } from "@/lib/features/team/team";
import { canMail } from "@/lib/web/can-mail";
import { load, loadAccess } from "@/lib/web/page";
import { PageTitle } from "../shell/page-title";
import { Live } from "../ui/live";
import { Section } from "../ui/section";
import { InvitationRow } from "./invitation-row";
import { InviteButton } from "./invite-button";
import { MemberRow } from "./member-row";
import { WorkspaceButtons } from "./workspace-buttons";

export async function TeamScreen(): Promise<ReactNode> {
  const access = await loadAccess();
  const isOwner = hasRole(access, "owner");
  const { members, invitations } = await load(listTeam);
  const name = (await load(listWorkspaces)).find(({ id }) => id === access.workspaceId)?.name ?? "";
  return (
    <>
      <PageTitle
        title={name}
        lead="Members share every plan of this workspace. Students and staff need no account: they get private links, under a plan’s Collect tab."
      >
        {isOwner && <WorkspaceButtons name={name} />}
        {isOwner && <InviteButton canMail={canMail()} days={INVITATION_DAYS} />}
      </PageTitle>
      <div className="space-y-8">
        <Section title="Members">
          <ul className="card divide-y">
            {members.map((member) => (
              <MemberRow
                key={member.userId}
                member={member}
                isSelf={member.userId === access.userId}
                mayManage={isOwner}
              />
            ))}
          </ul>
        </Section>
        {invitations.length > 0 && (
          <Section title="Invitations">
            <ul className="card divide-y">
              {invitations.map((invitation) => (
                <InvitationRow
                  key={invitation.id}
                  invitation={invitation}
                  isExpired={invitation.expiresAt < new Date()}
                />
              ))}
            </ul>
          </Section>
        )}
        {invitations.some(({ mail }) => mail?.status === "waiting") && <Live seconds={3} />}
      </div>
    </>
  );
}
