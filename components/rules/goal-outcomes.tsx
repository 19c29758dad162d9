"use client";

import { clsx } from "clsx";
import { ArrowRightLeft, Minus, Plus } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { Contrast } from "@/lib/features/goals/goal-outcomes";
import { GOAL_WORDS, goalMeaning, type Goal } from "@/lib/model/plan/aims";
import { planPath } from "@/lib/web/paths";
import type { PlanKind } from "@/lib/wording/words";
import { RankBars } from "../result/rank-bars";
import { useAnswer } from "../result/use-answer";
import { Badge } from "../ui/badge";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";
import { Notice } from "../ui/notice";
import { Working } from "../ui/working";
import { GoalButton } from "./goal-button";

interface Props {
  planId: string;
  kind: PlanKind;
  current: Goal;
  keep: number | null;
}

export function GoalOutcomes({ planId, kind, current, keep }: Props): ReactNode {
  const reply = useAnswer(planId, { kind: "goals", keep });
  if (!reply) return <Working>Assigning under each goal…</Working>;
  if (!reply.ok) return <Notice tone="error">{reply.error}</Notice>;
  const outcomes = reply.data;
  const solved = outcomes.filter(({ refusal }) => !refusal);
  if (solved.every(({ profile, sides }) => profile.length === 0 && !sides)) {
    return (
      <EmptyState title="There are no ranks to weigh" lead="Once people rank their choices, the goals can differ.">
        <Link href={planPath(planId, "eligibility")} className={buttonStyle()}>
          Add ranks
        </Link>
      </EmptyState>
    );
  }
  const profiles = solved.map(({ profile }) => profile);
  return (
    <div className="space-y-3">
      {new Set(solved.map(({ profile, sides }) => [profile, sides].join())).size === 1 && (
        <Notice tone="info">
          {keep === null
            ? "For this plan, all the goals give the same choices."
            : `All the goals give the same choices, because the pairs of result ${keep} are kept first. Starting afresh may show a difference.`}
        </Notice>
      )}
      <div className="grid gap-3 md:grid-cols-3">
        {outcomes.map(({ goal, refusal, headline, ranks, sides, timedOut, profile, emptyRank, contrasts }) => (
          <section
            key={goal}
            aria-label={GOAL_WORDS[goal].title}
            className="card row-span-6 grid grid-rows-subgrid p-5"
          >
            <h3 className="text-base font-semibold">
              {GOAL_WORDS[goal].title} {goal === current && <Badge tone="good">Current</Badge>}
            </h3>
            <p className="text-muted">{goalMeaning(goal, kind)}</p>
            {refusal ? (
              <div className="row-span-4">
                <Notice tone="warning">{refusal}</Notice>
              </div>
            ) : (
              <>
                <p>
                  <span className="font-medium">{headline}.</span> {ranks} {sides}
                  {timedOut && " The time limit ended this search early."}
                </p>
                <RankBars emptyRank={emptyRank} profile={profile} beside={profiles} />
                <Contrasts contrasts={contrasts} />
                <GoalButton planId={planId} goal={goal} keep={keep} />
              </>
            )}
          </section>
        ))}
      </div>
    </div>
  );
}

function Contrasts({ contrasts }: { contrasts: Contrast[] }): ReactNode {
  if (contrasts.length === 0) return <p className="border-t pt-3 text-muted">The others are compared with this one.</p>;
  return (
    <ul className="space-y-1.5 border-t pt-3">
      {contrasts.map(({ text, isGain }) => {
        const Icon = isGain === null ? ArrowRightLeft : isGain ? Plus : Minus;
        const colour = isGain === null ? "text-muted" : isGain ? "text-accent" : "text-warn";
        return (
          <li key={text} className="flex gap-2">
            <Icon aria-hidden className={clsx("mt-0.5 size-4 shrink-0", colour)} />
            {text}
          </li>
        );
      })}
    </ul>
  );
}
