import type { ReactNode } from "react";
import { listWeeks } from "@/lib/db/plan/items";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { load } from "@/lib/web/page";
import { CopyWeekButton } from "../rota/copy-week";
import { NextMonthButton } from "../rota/next-month";
import { PatternButton } from "../rota/pattern";
import { ShiftKindsButton } from "../rota/shift-kinds";

/** The ways to make or change many shifts at once, for the grid and the list alike. */
export async function ShiftButtons({ plan }: { plan: PlanOverview }): Promise<ReactNode> {
  const planId = plan.id;
  const weeks = await load((access) => listWeeks(access, planId));
  return (
    <div className="mr-auto flex flex-wrap gap-2">
      <PatternButton planId={planId} lastWeek={weeks.at(-1)} />
      {weeks.length > 0 && <NextMonthButton planId={planId} />}
      {weeks.length > 0 && <CopyWeekButton planId={planId} weeks={weeks} hasResult={plan.latest?.isCurrent} />}
      {weeks.length > 0 && <ShiftKindsButton planId={planId} />}
    </div>
  );
}
