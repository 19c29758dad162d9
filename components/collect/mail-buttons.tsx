"use client";

import { Mail } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { mailLinks } from "@/lib/features/mail/actions";
import type { Audience, Mailing } from "@/lib/features/mail/mailings";
import type { Reply } from "@/lib/web/reply";
import { count, formatNumber } from "@/lib/wording/words";
import { Button } from "../ui/button";
import { Choice } from "../ui/choice";
import { DialogButton } from "../ui/dialog-button";
import { Form } from "../ui/form";
import { useAction } from "../ui/use-action";

export function tellMailing({ queued, unreachable }: Mailing): string {
  const sent =
    queued === 0
      ? "Nobody is mailed."
      : `${count(queued, { one: "message is on its", many: "messages are on their" })} way.`;
  const missed = `${count(unreachable, { one: "person has", many: "people have" })} no e-mail address, or no link.`;
  return unreachable > 0 ? `${sent} ${missed}` : sent;
}

export const announce = (mailing: Mailing): void =>
  void toast[mailing.unreachable > 0 ? "warning" : "success"](tellMailing(mailing), { duration: 8000 });

export function MailButton({
  planId,
  audience,
  label,
}: {
  planId: string;
  audience: Audience;
  label: string;
}): ReactNode {
  const { run, pending } = useAction();
  return (
    <Button pending={pending} onClick={() => run(() => mailLinks({ planId, audience }), { done: announce })}>
      <Mail /> {label}
    </Button>
  );
}

/** `silent` is how many can be reminded. */
export function MailLinksButton({ planId, silent }: { planId: string; silent: number }): ReactNode {
  return <AudienceButton silent={silent} send={(audience) => mailLinks({ planId, audience: audience as Audience })} />;
}

interface AudienceProps {
  silent: number;
  /** Choices beyond inviting and reminding. */
  more?: { value: string; label: string; hint: string }[];
  send: (audience: string) => Promise<Reply<Mailing>>;
}

export function AudienceButton({ silent, more = [], send }: AudienceProps): ReactNode {
  const audiences = [
    { value: "uninvited", label: "Invite", hint: "Everyone who has not been sent their link yet." },
    ...(silent > 0
      ? [{ value: "silent", label: "Remind", hint: `Those who have not answered: ${formatNumber(silent)}.` }]
      : []),
    {
      value: "everyone",
      label: "Send again to everyone",
      hint: "For a new round, or after a change to what is asked.",
    },
    ...more,
  ];
  return (
    <DialogButton
      variant={silent > 0 ? "primary" : "secondary"}
      title="Mail the links"
      lead="Each message has that person’s own link. Replies come to you."
      render={(close) => (
        <Form
          label="Send"
          submit={({ audience }) => send(audience)}
          done={(mailing) => {
            announce(mailing);
            close();
          }}
        >
          {audiences.map((audience, at) => (
            <Choice key={audience.value} type="radio" name="audience" defaultChecked={at === 0} {...audience} />
          ))}
        </Form>
      )}
    >
      <Mail /> Invite or remind
    </DialogButton>
  );
}
