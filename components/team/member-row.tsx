"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { expectedOf } from "@/lib/base/expected-values";
import { ROLE_WORDS, ROLES } from "@/lib/base/roles";
import { removeMember, setRole } from "@/lib/features/team/actions";
import type { TeamMember } from "@/lib/features/team/team";
import { DeliveryStatus } from "../collect/delivery-status";
import { startOver } from "../shell/start-over";
import { useWorkspaceId } from "../shell/workspace";
import { Badge } from "../ui/badge";
import { DialogButton } from "../ui/dialog-button";
import { Form } from "../ui/form";
import { Select } from "../ui/select";
import { useAction } from "../ui/use-action";

const TITLES = Object.fromEntries(ROLES.map((role) => [role, ROLE_WORDS[role].title]));

export function MemberRow({
  member,
  isSelf,
  mayManage,
}: {
  member: TeamMember;
  isSelf: boolean;
  mayManage: boolean;
}): ReactNode {
  const { userId: id, email, role, reset } = member;
  const workspaceId = useWorkspaceId();
  const router = useRouter();
  const { run } = useAction();
  const verb = isSelf ? "Leave" : "Remove";
  return (
    <li className="flex min-h-14 flex-wrap items-center gap-2 py-2 pr-2 pl-4">
      <div className="min-w-0 grow basis-28">
        <span className="font-medium">{email}</span> {isSelf && <Badge>You</Badge>}
        {reset && <DeliveryStatus delivery={reset} />}
      </div>
      {mayManage ? (
        <Select
          isBare
          label={`Role of ${email}`}
          value={role}
          options={TITLES}
          onChange={(next) => run(() => setRole({ workspaceId, id, role: next, expected: expectedOf({ role }) }))}
        />
      ) : (
        <span className="pr-2 text-muted">{TITLES[role]}</span>
      )}
      {(mayManage || isSelf) && (
        <DialogButton
          variant="quiet"
          className="w-20"
          aria-label={isSelf ? undefined : `Remove ${email}`}
          title={isSelf ? "Leave this workspace?" : `Remove ${email}?`}
          lead={`${isSelf ? "You lose" : "They lose"} its plans at once, and ${isSelf ? "your" : "their"} API tokens and invitations end. The plans stay.`}
          render={() => (
            <Form
              label={verb}
              variant="danger"
              submit={() => removeMember({ workspaceId, id })}
              done={() => (isSelf ? startOver() : router.refresh())}
            />
          )}
        >
          {verb}
        </DialogButton>
      )}
    </li>
  );
}
