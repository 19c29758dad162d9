"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { GOAL_WORDS, type Goal } from "@/lib/model/plan/aims";
import { planPath } from "@/lib/web/paths";
import { RankBars } from "../result/rank-bars";
import { useAnswer } from "../result/use-answer";
import { Badge } from "../ui/badge";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";
import { Notice } from "../ui/notice";
import { Working } from "../ui/working";
import { GoalButton } from "./goal-button";

export function GoalOutcomes({
  planId,
  current,
  keep,
}: {
  planId: string;
  current: Goal;
  keep: number | null;
}): ReactNode {
  const reply = useAnswer(planId, { kind: "goals", keep });
  if (!reply) return <Working>Assigning three ways…</Working>;
  if (!reply.ok) return <Notice tone="error">{reply.error}</Notice>;
  const outcomes = reply.data;
  if (outcomes[0].profile.length === 0) {
    return (
      <EmptyState title="There are no ranks to weigh" lead="Once people rank their choices, the goals can differ.">
        <Link href={planPath(planId, "eligibility")} className={buttonStyle()}>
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
            : `Keeping the pairs of result ${keep} comes before ranks, and leaves the goals nothing to differ on. Starting afresh may show a difference.`}
        </Notice>
      )}
      <div className="grid gap-3 md:grid-cols-3">
        {outcomes.map(({ goal, headline, ranks, timedOut, profile, emptyRank }) => (
          <section
            key={goal}
            aria-label={GOAL_WORDS[goal].title}
            className="card row-span-5 grid grid-rows-subgrid p-5"
          >
            <h3 className="text-base font-semibold">
              {GOAL_WORDS[goal].title} {goal === current && <Badge tone="good">Current</Badge>}
            </h3>
            <p className="text-muted">{GOAL_WORDS[goal].meaning}</p>
            <p>
              <span className="font-medium">{headline}.</span> {ranks}
              {timedOut && " The time limit ended this search early."}
            </p>
            <RankBars emptyRank={emptyRank} profile={profile} beside={profiles} />
            <GoalButton planId={planId} goal={goal} keep={keep} />
          </section>
        ))}
      </div>
    </div>
  );
}
