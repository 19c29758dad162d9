import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PlanList } from "@/components/plans/plan-list";
import { StartOptions } from "@/components/plans/start-options";
import { AppShell } from "@/components/shell/app-shell";
import { EmptyState } from "@/components/ui/empty-state";
import { Section } from "@/components/ui/section";
import { listPlans } from "@/lib/features/plans/plans";
import { load, mayEdit } from "@/lib/web/page";

export const metadata: Metadata = { title: "Plans" };

export default async function PlansPage(): Promise<ReactNode> {
  const plans = await load(listPlans);
  const isFirst = plans.length === 0;
  const isEditor = await mayEdit();
  return (
    <AppShell>
      <div className="space-y-6">
        <div>
          <h1 className="text-2xl font-semibold tracking-tight">{isFirst ? "Who does what?" : "Plans"}</h1>
          {isFirst && (
            <p className="mt-2 text-base text-muted">
              Tell Allot who can do what. It fills the most places possible, and says why anyone is left out.
            </p>
          )}
        </div>
        {!isFirst && <PlanList plans={plans} />}
        {isFirst &&
          (isEditor ? (
            <StartOptions />
          ) : (
            <EmptyState title="No plans yet" lead="An editor of this workspace can add one." />
          ))}
        {!isFirst && isEditor && (
          <Section title="Start a new plan">
            <StartOptions />
          </Section>
        )}
      </div>
    </AppShell>
  );
}
