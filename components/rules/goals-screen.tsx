import Link from "next/link";
import { Suspense, type ReactNode } from "react";
import { GOAL_WORDS } from "@/lib/plan/aims";
import { rankFiguresOf, tellRanks } from "@/lib/plan/figures";
import { headlineOf } from "@/lib/plan/report";
import { viewOf } from "@/lib/plan/view";
import { compareGoals } from "@/lib/runs/assign";
import type { PlanOverview } from "@/lib/store/plans";
import { load } from "@/lib/web/page";
import { planPath } from "@/lib/web/paths";
import { replyWith } from "@/lib/web/reply";
import { RankBars } from "../result/rank-chart";
import { Badge } from "../ui/badge";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";
import { Notice } from "../ui/notice";
import { Section } from "../ui/section";
import { Working } from "../ui/working";
import { GoalButton } from "./goal-button";

export function GoalsScreen({ plan }: { plan: PlanOverview }): ReactNode {
  const kept = plan.finalResult === null ? "" : ` Each keeps what it can of final result ${plan.finalResult}.`;
  return (
    <Section
      title="Compare the goals"
      lead={`All three fill the most places, and differ in who gets which choice.${kept}`}
    >
      <Suspense fallback={<Working>Assigning three ways…</Working>}>
        <Outcomes plan={plan} />
      </Suspense>
    </Section>
  );
}

async function Outcomes({ plan }: { plan: PlanOverview }): Promise<ReactNode> {
  const reply = await load((access) => replyWith(() => compareGoals(access, plan.id)));
  if (!reply.ok) return <Notice tone="error">{reply.error}</Notice>;
  const outcomes = reply.data.map(([goal, report]) => ({
    goal,
    view: viewOf(report),
    ...rankFiguresOf(report.result.assignments),
  }));
  if (outcomes[0].profile.length === 0) {
    return (
      <EmptyState title="There are no ranks to weigh" lead="Once people rank their choices, the goals can differ.">
        <Link href={planPath(plan.id, "eligibility")} className={buttonStyle()}>
          Add ranks
        </Link>
      </EmptyState>
    );
  }
  const profiles = outcomes.map(({ profile }) => profile);
  return (
    <div className="space-y-3">
      {new Set(profiles.map(String)).size === 1 && (
        <Notice tone="info">For this plan, all three goals give the same choices.</Notice>
      )}
      <div className="grid gap-3 md:grid-cols-3">
        {outcomes.map(({ goal, view, profile }) => (
          <section
            key={goal}
            aria-label={GOAL_WORDS[goal].title}
            className="card row-span-5 grid grid-rows-subgrid p-5"
          >
            <h3 className="text-base font-semibold">
              {GOAL_WORDS[goal].title} {goal === plan.goal && <Badge tone="good">Current</Badge>}
            </h3>
            <p className="text-muted">{GOAL_WORDS[goal].meaning}</p>
            <p>
              <span className="font-medium">{headlineOf(view.summary)}.</span> {tellRanks(view)}
              {view.result.timedOut && " The time limit ended this search early."}
            </p>
            <RankBars view={view} profile={profile} beside={profiles} />
            <GoalButton planId={plan.id} goal={goal} />
          </section>
        ))}
      </div>
    </div>
  );
}
