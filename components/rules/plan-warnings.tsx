import { Suspense, type ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { listRuleWarnings } from "@/lib/features/rules/warnings";
import { load } from "@/lib/web/page";
import { WarningsButton } from "./warnings-button";

/** For beside Assign. The key lets a page that is redrawn after an edit show at once, without waiting for the count. */
export function PlanWarnings({ plan }: { plan: PlanOverview }): ReactNode {
  return (
    <Suspense key={plan.revision}>
      <Counted plan={plan} />
    </Suspense>
  );
}

async function Counted({ plan: { id, kind } }: { plan: PlanOverview }): Promise<ReactNode> {
  const warnings = await load((access) => listRuleWarnings(access, id));
  return warnings.length > 0 && <WarningsButton planId={id} kind={kind} warnings={warnings} />;
}
