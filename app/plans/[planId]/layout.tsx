import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LinkedPlans } from "@/components/follow-up/linked-plans";
import { PlanGuide } from "@/components/plan/plan-guide";
import { PlanHeader } from "@/components/plan/plan-header";
import { RunPanel } from "@/components/plan/run-panel";
import { PlanWarnings } from "@/components/rules/plan-warnings";
import { AppShell } from "@/components/shell/app-shell";
import { loadOverview } from "@/lib/features/plans/load-overview";
import { getRun } from "@/lib/features/runs/runs";
import { load } from "@/lib/web/page";

type Props = LayoutProps<"/plans/[planId]">;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await loadOverview((await params).planId)).name };
}

export default async function PlanLayout({ params, children }: Props): Promise<ReactNode> {
  const plan = await loadOverview((await params).planId);
  const run = await load((access) => getRun(access, plan.id));
  return (
    <AppShell>
      <PlanHeader plan={plan} warnings={<PlanWarnings plan={plan} />} />
      {(!run || run.ending) && <PlanGuide plan={plan} />}
      <LinkedPlans planId={plan.id} />
      {run && <RunPanel key={run.began} planId={plan.id} first={run} />}
      <div className="mt-4 has-[.rota-board]:mt-3">{children}</div>
    </AppShell>
  );
}
