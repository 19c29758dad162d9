"use client";

import { Link2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { getLink, revokeLink } from "@/lib/features/collect/actions";
import type { Reply } from "@/lib/web/reply";
import { Button } from "../ui/button";
import { CopyField } from "../ui/copy-field";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { MailButton } from "./mail-buttons";

interface Props {
  planId: string;
  workerId: number;
  name: string;
  canMail: boolean;
}

export function LinkButton({ planId, workerId, name, canMail }: Props): ReactNode {
  return (
    <PrivateLinkButton
      name={name}
      shows="their result"
      hasCalendar
      get={() => getLink({ planId, workerId })}
      revoke={(isReplaced) => revokeLink({ planId, workerId, isReplaced })}
      mail={canMail && <MailButton planId={planId} audience={workerId} label="Mail it" />}
    />
  );
}

interface PrivateLinkProps {
  name: string;
  /** What whoever has the link can see. */
  shows: string;
  hasCalendar?: boolean;
  get: () => Promise<Reply<string | null>>;
  revoke: (isReplaced: boolean) => Promise<Reply<string | null>>;
  mail: ReactNode;
}

const ENDINGS = {
  Replace: "You get a new link to give them.",
  "Switch off": "It cannot be brought back, but you can make a new one.",
};

/** The link is fetched when it is asked for, so that the list itself holds nobody's. */
export function PrivateLinkButton({ name, shows, hasCalendar, get, revoke, mail }: PrivateLinkProps): ReactNode {
  const { run, pending } = useAction();
  // Null is a link that is switched off.
  const [link, setLink] = useState<string | null>();
  const [ending, setEnding] = useState<keyof typeof ENDINGS>();
  const close = (): void => {
    setLink(undefined);
    setEnding(undefined);
  };
  const end = (isReplaced: boolean): void =>
    run(() => revoke(isReplaced), {
      done(next) {
        if (link && next) toast.success("The old link no longer works. Give them this one.");
        setLink(next);
        setEnding(undefined);
      },
    });
  return (
    <>
      <Button
        aria-label={`Link of ${name}`}
        pending={pending && link === undefined}
        onClick={() => run(get, { done: setLink })}
      >
        <Link2 /> Link
      </Button>
      {link !== undefined && (
        <Dialog
          title={`Link of ${name}`}
          lead={
            link
              ? `Whoever has it can answer in their name and see ${shows}, so give it to them alone.`
              : `It is switched off${hasCalendar ? ", and so is their calendar" : ""}. Their answers stay.`
          }
          onClose={close}
        >
          <div className="space-y-4">
            {link && <CopyField label="Private link" value={link} />}
            {ending ? (
              <>
                <Notice tone="warning">
                  This link will stop working at once{hasCalendar && ", and so will their calendar"}. {ENDINGS[ending]}{" "}
                  Their answers stay.
                </Notice>
                <div className="flex flex-wrap gap-2">
                  <Button autoFocus onClick={() => setEnding(undefined)}>
                    Keep the link
                  </Button>
                  <Button variant="danger" pending={pending} onClick={() => end(ending === "Replace")}>
                    {ending}
                  </Button>
                </div>
              </>
            ) : link ? (
              <div className="flex flex-wrap gap-2">
                {mail}
                <Button onClick={() => setEnding("Replace")}>Replace</Button>
                <Button onClick={() => setEnding("Switch off")}>Switch off</Button>
              </div>
            ) : (
              <Button pending={pending} onClick={() => end(true)}>
                Make a new link
              </Button>
            )}
          </div>
        </Dialog>
      )}
    </>
  );
}
