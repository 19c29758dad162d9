"use client";

import type { ReactNode } from "react";
import type { RankerId } from "@/lib/db/plan/stored-rankings";
import { resetRanking, setRanking } from "@/lib/features/rankings/actions";
import { count } from "@/lib/wording/words";
import { Button } from "../ui/button";
import { DialogButton } from "../ui/dialog-button";
import { Form } from "../ui/form";
import { SavedInput } from "../ui/saved-input";
import { useAction } from "../ui/use-action";

interface Own {
  planId: string;
  ranker: RankerId;
}

export function RankInput({
  name,
  rank,
  ...own
}: Own & { workerId: number; name: string; rank: number | null }): ReactNode {
  return (
    <SavedInput
      aria-label={`Rank: ${name}`}
      inputMode="numeric"
      placeholder="None"
      value={String(rank ?? "")}
      save={(text, expected) => setRanking({ ...own, rank: text, expected: { rank: expected } })}
    />
  );
}

interface ResetProps extends Own {
  to: "nobody" | "priority";
  stamp: string;
  ranked: number;
  label: string;
}

/** Asks first where ranks would be lost. */
export function ResetRanking({ ranked, label, ...input }: ResetProps): ReactNode {
  const { run, pending } = useAction();
  if (ranked === 0)
    return (
      <Button disabled={pending} onClick={() => run(() => resetRanking(input))}>
        {label}
      </Button>
    );
  return (
    <DialogButton
      title={input.to === "nobody" ? "Clear this ranking?" : `${label}?`}
      lead={`This ${input.to === "nobody" ? "removes" : "replaces"} the ${count(ranked, { one: "rank", many: "ranks" })} given so far, and cannot be undone.`}
      render={(close) => <Form submit={() => resetRanking(input)} done={close} label={label} variant="danger" />}
    >
      {label}
    </DialogButton>
  );
}
