"use client";

import type { ReactNode } from "react";
import { keepRota } from "@/lib/features/rota/actions";
import { ResultButton } from "../plan/result-button";

export function KeepButton({ planId, number }: { planId: string; number: number }): ReactNode {
  return (
    <ResultButton planId={planId} produce={() => keepRota({ planId, number })}>
      Keep it as it is
    </ResultButton>
  );
}
