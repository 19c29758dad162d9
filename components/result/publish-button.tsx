"use client";

import { Send, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { expectedOf, resultValue } from "@/lib/base/expected-values";
import { publishResult, withdrawResult } from "@/lib/features/publishing/actions";
import { count, WORDS, type PlanKind } from "@/lib/wording/words";
import { tellMailing } from "../collect/mail-buttons";
import { Choice } from "../ui/choice";
import { DialogButton } from "../ui/dialog-button";
import { Form } from "../ui/form";
import { Notice } from "../ui/notice";
import type { ResultId } from "./fix-buttons";
import { SettleChoice } from "./settle-choice";

interface Props extends ResultId {
  kind: PlanKind;
  published: number | null;
  settled: number | null;
  /** Whether publishing it is the plan's next step. */
  isNext: boolean;
  isCurrent: boolean;
  isRota: boolean;
  canMail: boolean;
  takesAnswers: boolean;
  /** The key figures in a line, for a plan with rules. */
  figures?: string;
  /** How many are unmet. */
  needs: number;
}

export function PublishButton({
  planId,
  number,
  kind,
  published,
  settled,
  isNext,
  isCurrent,
  isRota,
  canMail,
  takesAnswers,
  figures,
  needs,
}: Props): ReactNode {
  const { worker } = WORDS[kind];
  const expected = expectedOf(resultValue(published));
  if (published === number) {
    return (
      <DialogButton
        key="withdraw"
        title={`Withdraw result ${number}?`}
        lead={`It becomes a draft again, and disappears from everyone’s private link${isRota ? " and calendar" : ""}. Mail that is waiting is not sent, but sent mail cannot be taken back.`}
        render={(close) => (
          <Form
            label="Withdraw"
            variant="danger"
            submit={() => withdrawResult({ planId, expected })}
            done={close}
            conflicted={close}
          />
        )}
      >
        <Undo2 /> Withdraw
      </DialogButton>
    );
  }
  const submit = async ({ byMail, stopsAnswers }: Record<string, string>): ReturnType<typeof publishResult> => {
    const reply = await publishResult({
      planId,
      number,
      byMail: Boolean(byMail),
      stopsAnswers: Boolean(stopsAnswers),
      expected,
    });
    const next = reply.ok && byMail ? tellMailing(reply.data) : "Their links are under Collect.";
    if (reply.ok) toast.success(`Published. ${next}`, { duration: 8000 });
    return reply;
  };
  return (
    <DialogButton
      variant={isNext ? "primary" : "secondary"}
      title={`Publish result ${number}?`}
      lead={`Each ${worker.one}’s private link shows their own part${published === null ? "" : `, in place of result ${published}’s`}, and nothing about anyone else. After a late change, Assign moves as few people as it can.`}
      render={(close) => (
        <>
          <Form label="Publish" submit={submit} done={close} conflicted={close}>
            {figures && <p className="rounded-lg bg-sunken px-4 py-3">{figures}</p>}
            {needs > 0 && (
              <Notice tone="warning">
                {count(needs, { one: "need is", many: "needs are" })} unmet, so this result breaks a rule marked “must”.
                The {worker.many} are not told that.
              </Notice>
            )}
            {!isCurrent && (
              <Notice tone="warning">
                The plan has changed since this result was made. Later answers and edits are not in it.
              </Notice>
            )}
            {canMail && (
              <Choice
                type="checkbox"
                name="byMail"
                defaultChecked
                label="Tell them by mail"
                hint={`${kind === "students" ? "Supervisors who have a link are told their students. " : ""}Anyone who has been mailed a result before hears again only if their part has changed.`}
              />
            )}
            {takesAnswers && (
              <Choice
                type="checkbox"
                name="stopsAnswers"
                defaultChecked={!isRota || kind === "sessions"}
                label="Stop taking answers"
                hint="Their choices can then no longer be changed."
              />
            )}
          </Form>
          <SettleChoice {...{ planId, number, settled, published }} done={close} />
        </>
      )}
    >
      <Send /> Publish
    </DialogButton>
  );
}
