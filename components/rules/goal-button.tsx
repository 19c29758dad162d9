"use client";

import type { ReactNode } from "react";
import { assignWithGoal } from "@/app/plans/[planId]/actions";
import { GOAL_WORDS, type Goal } from "@/lib/plan/aims";
import { ResultButton } from "../plan/result-button";

export function GoalButton({ planId, goal }: { planId: string; goal: Goal }): ReactNode {
  return (
    <ResultButton
      planId={planId}
      aria-label={`Use this goal: ${GOAL_WORDS[goal].title}`}
      produce={() => assignWithGoal({ planId, goal })}
    >
      Use this goal
    </ResultButton>
  );
}
