"use client";

import { Check } from "lucide-react";
import { useState, type ReactNode } from "react";
import { decideProposals } from "@/lib/features/supervisors/actions";
import type { Decision } from "@/lib/features/supervisors/proposals";
import { ANSWER_LIMITS } from "@/lib/model/plan/collection";
import { TextArea } from "../ui/text-area";
import { Button } from "../ui/button";
import { useAction } from "../ui/use-action";

type Shown = Decision["proposals"][number];

export function ApproveAllButton({ planId, proposals }: { planId: string; proposals: Shown[] }): ReactNode {
  const { run, pending } = useAction();
  return (
    <Button
      pending={pending}
      onClick={() => run(() => decideProposals({ planId, proposals, isApproved: true, note: "" }))}
    >
      <Check /> Approve all {proposals.length} new or changed
    </Button>
  );
}

interface Props {
  planId: string;
  proposal: Shown;
  title: string;
  isWithdrawal: boolean;
}

export function DecisionButtons({ planId, proposal, title, isWithdrawal }: Props): ReactNode {
  const { run, pending } = useAction();
  const [note, setNote] = useState("");
  const decide = (isApproved: boolean): void =>
    run(() => decideProposals({ planId, proposals: [proposal], isApproved, note }));
  return (
    <div className="w-full space-y-2 sm:w-64">
      <TextArea
        label="Note to them"
        rows={1}
        placeholder="Optional"
        maxLength={ANSWER_LIMITS.noteLength}
        value={note}
        onChange={({ target }) => setNote(target.value)}
      />
      <div className="grid grid-cols-2 gap-2">
        <Button
          variant={isWithdrawal ? "danger" : "primary"}
          aria-label={`Approve: ${title}`}
          pending={pending}
          onClick={() => decide(true)}
        >
          Approve
        </Button>
        <Button aria-label={`Decline: ${title}`} disabled={pending} onClick={() => decide(false)}>
          Decline
        </Button>
      </div>
    </div>
  );
}
