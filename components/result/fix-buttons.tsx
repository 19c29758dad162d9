"use client";

import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { undoFix } from "@/lib/features/assign/actions";
import { applyFix } from "@/lib/features/runs/actions";
import type { Fix } from "@/lib/model/result/result";
import { ResultButton } from "../plan/result-button";

export interface ResultId {
  planId: string;
  number: number;
  /** The plan's revision when the page was drawn, for an action that names someone by key. */
  revision?: number;
}

export function ApplyButton({ to, fix, change }: { to: ResultId; fix: Fix; change: string }): ReactNode {
  return (
    <ResultButton
      planId={to.planId}
      aria-label={`Apply: ${change}`}
      className="print:hidden"
      produce={() => applyFix({ ...to, fix })}
    >
      Apply
    </ResultButton>
  );
}

export function UndoButton({ of }: { of: ResultId }): ReactNode {
  return (
    <ResultButton planId={of.planId} produce={() => undoFix(of)}>
      <Undo2 /> Undo
    </ResultButton>
  );
}
