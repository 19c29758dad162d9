"use client";

import { useOptimistic, type ReactNode } from "react";
import { setUnlisted } from "@/lib/features/plans/actions";
import type { Unlisted } from "@/lib/model/plan/plan";
import { WORDS, type PlanKind } from "@/lib/wording/words";
import { Choice } from "../ui/choice";
import { useEditable } from "../ui/editors";
import { useAction } from "../ui/use-action";

interface ChoiceProps {
  unlisted: Unlisted;
  kind: PlanKind;
}

const FILL_SLOTS = {
  label: "Fill empty slots with workshops that a pupil did not choose",
  hint: "Such a workshop counts as worse than any choice. Pupils who gave no choices then get a timetable too.",
};

export function UnlistedChoice({
  unlisted,
  kind,
  onChange,
}: ChoiceProps & { onChange: (unlisted: Unlisted) => void }): ReactNode {
  const { worker, job } = WORDS[kind];
  const texts = {
    label: "Allow every pair that is not listed",
    hint: `With this on, any ${worker.one} can get any ${job.one} that they have the skills for, ticked or not.`,
  };
  return (
    <Choice
      type="checkbox"
      disabled={!useEditable()}
      {...(kind === "sessions" ? FILL_SLOTS : texts)}
      checked={unlisted === "allow"}
      onChange={(event) => onChange(event.target.checked ? "allow" : "forbid")}
    />
  );
}

export function UnlistedToggle({ planId, unlisted, kind }: ChoiceProps & { planId: string }): ReactNode {
  const { run } = useAction();
  const [shown, show] = useOptimistic(unlisted);
  const change = (next: Unlisted): void =>
    run(() => setUnlisted({ planId, unlisted: next }), { before: () => show(next) });
  return <UnlistedChoice unlisted={shown} kind={kind} onChange={change} />;
}
