"use client";

import type { ReactNode } from "react";
import { ROLE_WORDS } from "@/lib/base/roles";
import { revokeInvitation } from "@/lib/features/team/actions";
import type { OpenInvitation } from "@/lib/features/team/team";
import { DeliveryStatus } from "../collect/delivery-status";
import { useWorkspaceId } from "../shell/workspace";
import { Button } from "../ui/button";
import { LocalTime } from "../ui/local-time";
import { useAction } from "../ui/use-action";

export function InvitationRow({
  invitation,
  isExpired,
}: {
  invitation: OpenInvitation;
  isExpired: boolean;
}): ReactNode {
  const { id, email, role, expiresAt, mail } = invitation;
  const workspaceId = useWorkspaceId();
  const { run, pending } = useAction();
  return (
    <li className="flex items-center gap-2 py-2.5 pr-2 pl-4">
      <div className="min-w-0 grow">
        <p className="font-medium">{email}</p>
        <p className={isExpired ? "text-warn" : "text-muted"}>
          {ROLE_WORDS[role].title} · {isExpired ? "Expired" : "Expires"} <LocalTime time={expiresAt} />
        </p>
        {mail && <DeliveryStatus delivery={mail} />}
      </div>
      <Button
        variant="quiet"
        aria-label={`Withdraw the invitation of ${email}`}
        pending={pending}
        onClick={() => run(() => revokeInvitation({ workspaceId, id }))}
      >
        Withdraw
      </Button>
    </li>
  );
}
