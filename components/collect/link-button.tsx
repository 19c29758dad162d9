"use client";

import { Link2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { getLink, revokeLink } from "@/app/plans/[planId]/people-actions";
import { Button } from "../ui/button";
import { CopyField } from "../ui/copy-field";
import { Dialog } from "../ui/dialog";
import { useAction } from "../ui/use-action";
import { MailButton } from "./mail-buttons";

interface Props {
  planId: string;
  workerId: number;
  name: string;
  canMail: boolean;
}

/** The link is fetched when it is asked for, so that the list itself holds nobody's. */
export function LinkButton({ planId, workerId, name, canMail }: Props): ReactNode {
  const { run, pending } = useAction();
  // Null is a link that is switched off.
  const [link, setLink] = useState<string | null>();
  const revoke = (isReplaced: boolean): void =>
    run(() => revokeLink({ planId, workerId, isReplaced }), {
      done(next) {
        if (link && next) toast.success("The old link no longer works. Give them this one.");
        setLink(next);
      },
    });
  return (
    <>
      <Button
        aria-label={`Link of ${name}`}
        pending={pending && link === undefined}
        onClick={() => run(() => getLink({ planId, workerId }), { done: setLink })}
      >
        <Link2 /> Link
      </Button>
      {link !== undefined && (
        <Dialog
          title={`Link of ${name}`}
          lead={
            link
              ? "Whoever has it can answer in their name and see their result, so give it to them alone."
              : "It is switched off, and so is their calendar. Their answers stay."
          }
          onClose={() => setLink(undefined)}
        >
          <div className="space-y-4">
            {link && <CopyField label="Private link" value={link} />}
            <div className="flex flex-wrap gap-2">
              {link && canMail && <MailButton planId={planId} audience={workerId} label="Mail it" />}
              <Button pending={pending} onClick={() => revoke(true)}>
                {link ? "Replace" : "Make a new link"}
              </Button>
              {link && (
                <Button pending={pending} onClick={() => revoke(false)}>
                  Switch off
                </Button>
              )}
            </div>
          </div>
        </Dialog>
      )}
    </>
  );
}
