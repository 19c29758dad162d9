"use client";

import type { ReactNode } from "react";
import { assignWithGoal } from "@/lib/features/runs/actions";
import { GOAL_WORDS, type Goal } from "@/lib/model/plan/aims";
import { ResultButton } from "../plan/result-button";

export function GoalButton({ planId, goal, keep }: { planId: string; goal: Goal; keep: number | null }): ReactNode {
  return (
    <ResultButton
      planId={planId}
      aria-label={`Use this goal: ${GOAL_WORDS[goal].title}`}
      produce={() => assignWithGoal({ planId, goal, keep })}
    >
      Use this goal
    </ResultButton>
  );
}
