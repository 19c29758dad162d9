import type { ReactNode } from "react";
import { PAUSES } from "@/lib/features/mail/failures";
import { readMailPace } from "@/lib/features/mail/mail-settings";
import type { Mailbox } from "@/lib/features/mail/messages";
import { canMail } from "@/lib/web/can-mail";
import { count, formatNumber } from "@/lib/wording/words";
import { LocalTime } from "../ui/local-time";
import { Notice } from "../ui/notice";
import { MailButton } from "./mail-buttons";

interface Props {
  planId: string;
  mail: Mailbox;
  /** The button that sends the failed ones again, where they are not the workers'. */
  retry?: ReactNode;
}

/** What is holding up the plan's mail, and what has failed. */
export function MailNotices({ planId, mail, retry }: Props): ReactNode {
  const { waiting = 0, failed = 0 } = mail.counts;
  const pause = waiting > 0 && mail.pause ? { ...mail.pause, ...PAUSES[mail.pause.kind] } : null;
  const perMinute = canMail() ? readMailPace() : Infinity;
  const backlog = count(waiting, { one: "message is waiting", many: "messages are waiting" });
  return (
    <>
      {pause && (
        <Notice tone="warning">
          Mail is paused, and {backlog}. {pause.cause} Allot tries again by itself, next on{" "}
          <LocalTime time={pause.until} />.{pause.remedy && ` Ask whoever runs Allot to ${pause.remedy}.`}
        </Notice>
      )}
      {!pause && waiting > perMinute && (
        <Notice tone="info">
          {backlog}. Mail goes out at up to {formatNumber(perMinute)} a minute, so the last will take at least{" "}
          {count(Math.floor(waiting / perMinute), { one: "minute", many: "minutes" })}.
        </Notice>
      )}
      {failed > 0 && (
        <Notice
          tone="warning"
          action={canMail() && (retry ?? <MailButton planId={planId} audience="failed" label="Try again" />)}
        >
          {formatNumber(failed)} of the messages could not be sent. The Mail list says why.
        </Notice>
      )}
    </>
  );
}
