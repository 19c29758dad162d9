"use client";

import { useEffect, useState, type ReactNode } from "react";
import { toast } from "sonner";
import { approveRequest, declineRequest, reviewRequest } from "@/lib/features/requests/actions";
import type { Effect } from "@/lib/features/requests/effects";
import type { Review } from "@/lib/features/requests/inbox";
import { isAbsence, isPending, REQUEST_LIMITS, stateFact } from "@/lib/model/plan/requests";
import type { Reply } from "@/lib/web/reply";
import type { Fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { Button } from "../ui/button";
import { Choice } from "../ui/choice";
import { DialogButton } from "../ui/dialog-button";
import { ForEditors } from "../ui/editors";
import { Field } from "../ui/field";
import { Notice } from "../ui/notice";
import { showError, UNANSWERED, useAction } from "../ui/use-action";

interface Props {
  planId: string;
  id: number;
}

const tell = (told: Fact): string => word(told, "staff");

export function ReviewButton({ text, isUrgent, ...props }: Props & { text: string; isUrgent: boolean }): ReactNode {
  return (
    <DialogButton
      variant={isUrgent ? "primary" : "secondary"}
      aria-label={`Review: ${text}`}
      title="Review the request"
      lead={text}
      render={(close) => <Decision {...props} done={close} />}
    >
      Review
    </DialogButton>
  );
}

function Decision({ planId, id, done }: Props & { done: () => void }): ReactNode {
  const [question, setQuestion] = useState({ isCovered: true });
  const [answer, setAnswer] = useState<{ question: typeof question; reply: Reply<Review> }>();
  const [reason, setReason] = useState("");
  const [approving, declining] = [useAction(), useAction()];
  useEffect(() => {
    let isLatest = true;
    void reviewRequest({ planId, id, ...question })
      .catch(() => UNANSWERED)
      .then((reply) => isLatest && setAnswer({ question, reply }));
    return () => void (isLatest = false);
  }, [planId, id, question]);

  if (!answer) return <p role="status">Working out the effect…</p>;
  if (!answer.reply.ok) return <Notice tone="error">{answer.reply.error}</Notice>;
  const { request, effect, obstacle } = answer.reply.data;
  if (!isPending(request)) return <Notice tone="info">{tell(stateFact(request))}</Notice>;
  const isLoading = answer.question !== question;
  const outcomes = (message: string): Parameters<typeof approving.run>[1] => ({
    done() {
      toast.success(message);
      done();
    },
    failed(error) {
      showError(error);
      setQuestion({ ...question });
    },
  });
  return (
    <div className="space-y-4" aria-busy={isLoading}>
      {obstacle && <Notice tone="warning">{tell(obstacle)}</Notice>}
      {effect && <EffectPanel effect={effect} />}
      {isAbsence(request) && effect?.moves.length !== 0 && (
        <Choice
          type="checkbox"
          label="Give their shifts to others"
          hint="With this off, the places are left open for staff to claim."
          checked={question.isCovered}
          onChange={({ target }) => setQuestion({ isCovered: target.checked })}
        />
      )}
      <ForEditors>
        {effect && (
          <Button
            variant="primary"
            className="w-full"
            pending={approving.pending || isLoading}
            onClick={() =>
              approving.run(
                () => approveRequest({ planId, id, stamp: effect.stamp }),
                outcomes("The request is approved."),
              )
            }
          >
            Approve and publish
          </Button>
        )}
        <div className="space-y-3 border-t pt-4">
          <Field
            label="Reason for declining"
            hint="Optional. Whoever asked will read it."
            maxLength={REQUEST_LIMITS.note}
            value={reason}
            onChange={({ target }) => setReason(target.value)}
          />
          <Button
            className="w-full"
            pending={declining.pending}
            onClick={() =>
              declining.run(() => declineRequest({ planId, id, reason }), outcomes("The request is closed."))
            }
          >
            {obstacle ? "Close the request" : "Decline"}
          </Button>
        </div>
      </ForEditors>
    </div>
  );
}

function EffectPanel({ effect: { summary, moves, needs, costs, draft, isWarning } }: { effect: Effect }): ReactNode {
  const listed = (label: string, facts: Fact[], style: string): ReactNode =>
    facts.length > 0 && (
      <ul aria-label={label} className={`list-disc space-y-1 pl-5 ${style}`}>
        {facts.map((each, at) => (
          <li key={at}>{tell(each)}</li>
        ))}
      </ul>
    );
  return (
    <>
      <Notice tone={isWarning ? "warning" : "info"}>
        <p className="font-semibold">{tell(summary)}</p>
        {[...needs, ...(draft ? [draft] : [])].map((each, at) => (
          <p key={at}>{tell(each)}</p>
        ))}
      </Notice>
      {listed("Changes", moves, "")}
      {listed("Costs", costs, "text-muted")}
    </>
  );
}
