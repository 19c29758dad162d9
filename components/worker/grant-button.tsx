"use client";

import type { ReactNode } from "react";
import { grantRequest } from "@/lib/features/runs/actions";
import type { PairRequest } from "@/lib/model/result/pair-request";
import { ResultButton } from "../plan/result-button";
import type { ResultId } from "../result/fix-buttons";

export function GrantButton({ to, request }: { to: ResultId; request: PairRequest }): ReactNode {
  return (
    <ResultButton planId={to.planId} variant="primary" produce={() => grantRequest({ ...to, request })}>
      Save this change
    </ResultButton>
  );
}
