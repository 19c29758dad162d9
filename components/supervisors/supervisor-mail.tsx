"use client";

import { Mail } from "lucide-react";
import type { ReactNode } from "react";
import { mailSupervisors } from "@/lib/features/mail/actions";
import type { SupervisorAudience } from "@/lib/features/mail/supervisor-mailings";
import { getLinkOfSupervisor, revokeLinkOfSupervisor } from "@/lib/features/supervisors/actions";
import { WORDS, type PlanKind } from "@/lib/wording/words";
import { PrivateLinkButton } from "../collect/link-button";
import { announce, AudienceButton } from "../collect/mail-buttons";
import { Button } from "../ui/button";
import { useAction } from "../ui/use-action";

export function SupervisorMailButton({
  planId,
  audience,
  label,
}: {
  planId: string;
  audience: SupervisorAudience;
  label: string;
}): ReactNode {
  const { run, pending } = useAction();
  return (
    <Button pending={pending} onClick={() => run(() => mailSupervisors({ planId, audience }), { done: announce })}>
      <Mail /> {label}
    </Button>
  );
}

interface MailingProps {
  planId: string;
  kind: PlanKind;
  /** How many can be reminded. */
  silent: number;
  isPublished: boolean;
}

export function MailSupervisorsButton({ planId, kind, silent, isPublished }: MailingProps): ReactNode {
  const untold = {
    value: "untold",
    label: `Send them their ${WORDS[kind].worker.many}`,
    hint: "Everyone who has not been told their part of the published result.",
  };
  return (
    <AudienceButton
      silent={silent}
      more={isPublished ? [untold] : []}
      send={(audience) => mailSupervisors({ planId, audience: audience as SupervisorAudience })}
    />
  );
}

interface LinkProps {
  planId: string;
  groupId: number;
  name: string;
  canMail: boolean;
}

export function SupervisorLinkButton({ planId, groupId, name, canMail }: LinkProps): ReactNode {
  return (
    <PrivateLinkButton
      name={name}
      shows="their applicants"
      get={() => getLinkOfSupervisor({ planId, groupId })}
      revoke={(isReplaced) => revokeLinkOfSupervisor({ planId, groupId, isReplaced })}
      mail={canMail && <SupervisorMailButton planId={planId} audience={groupId} label="Mail it" />}
    />
  );
}
