import Link from "next/link";
import { Suspense, type ReactNode } from "react";
import { GOAL_WORDS } from "@/lib/plan/aims";
import { rankFiguresOf, tellRanks } from "@/lib/plan/figures";
import { headlineOf } from "@/lib/plan/report";
import { viewOf } from "@/lib/plan/view";
import { compareGoals } from "@/lib/runs/assign";
import { withinQuota } from "@/lib/threads/quota";
import type { PlanOverview } from "@/lib/store/plans";
import { load } from "@/lib/web/page";
import { planPath } from "@/lib/web/paths";
import { textOf, type Query } from "@/lib/web/query";
import { replyWith } from "@/lib/web/reply";
import { RankBars } from "../result/rank-chart";
import { Badge } from "../ui/badge";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";
import { Notice } from "../ui/notice";
import { Section } from "../ui/section";
import { ViewSwitch } from "../ui/view-switch";
import { Working } from "../ui/working";
import { GoalButton } from "./goal-button";

export function GoalsScreen({ plan, query }: { plan: PlanOverview; query: Query }): ReactNode {
  const keep = textOf(query, "view") === "fresh" ? null : plan.finalResult;
  return (
    <Section title="Compare the goals" lead="All three fill the most places, and differ in who gets which choice.">
      {plan.finalResult !== null && (
        <div className="mb-3 flex">
          <ViewSwitch
            label="Starting point"
            views={{ keep: `Keeping result ${plan.finalResult}`, fresh: "Starting afresh" }}
            current={keep === null ? "fresh" : "keep"}
          />
        </div>
      )}
      <Suspense key={keep} fallback={<Working>Assigning three ways…</Working>}>
        <Outcomes plan={plan} keep={keep} />
      </Suspense>
    </Section>
  );
}

async function Outcomes({ plan, keep }: { plan: PlanOverview; keep: number | null }): Promise<ReactNode> {
  const reply = await load((access) => replyWith(() => withinQuota(access, () => compareGoals(access, plan.id, keep))));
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
        <Notice tone="info">
          {keep === null
            ? "For this plan, all three goals give the same choices."
            : `Keeping the pairs of final result ${keep} comes before ranks, and leaves the goals nothing to differ on. Starting afresh may show a difference.`}
        </Notice>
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
            <GoalButton planId={plan.id} goal={goal} keep={keep} />
          </section>
        ))}
      </div>
    </div>
  );
}
