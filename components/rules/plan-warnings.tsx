import { Suspense, type ReactNode } from "react";
import { getGoalChoices } from "@/lib/features/goals/goal-choices";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { isQuickToCount, listRuleWarnings } from "@/lib/features/rules/warnings";
import { load } from "@/lib/web/page";
import { word } from "@/lib/wording/word";
import { GoalRefusal } from "./goal-refusal";
import { WarningsButton } from "./warnings-button";

/** For beside Assign. After an edit, a large plan's new key lets its page show without waiting for the count. */
export function PlanWarnings({ plan }: { plan: PlanOverview }): ReactNode {
  return (
    <Suspense key={isQuickToCount(plan) ? "kept" : plan.revision}>
      <Counted plan={plan} />
    </Suspense>
  );
}

async function Counted({ plan: { id, kind, goal } }: { plan: PlanOverview }): Promise<ReactNode> {
  const refusals = goal === "stable" ? (await load((access) => getGoalChoices(access, id))).refusals : [];
  if (refusals.length > 0) return <GoalRefusal planId={id} refusals={refusals.map((each) => word(each, kind))} />;
  const warnings = await load((access) => listRuleWarnings(access, id));
  return warnings.length > 0 && <WarningsButton planId={id} kind={kind} warnings={warnings} />;
}
