"use client";

import type { ReactNode } from "react";
import { expectedOf, resultValue } from "@/lib/base/expected-values";
import { markFinal } from "@/lib/features/results/actions";
import { Button } from "../ui/button";
import { useAction } from "../ui/use-action";
import type { ResultId } from "./fix-buttons";

interface Props extends ResultId {
  settled: number | null;
  published: number | null;
  done: () => void;
}

/** Makes a draft the final result without telling anyone, or hands that back to the published one. */
export function SettleChoice({ planId, number, settled, published, done }: Props): ReactNode {
  const isSettled = settled === number;
  const expected = expectedOf(resultValue(settled));
  const { run, pending } = useAction();
  const change = (): void =>
    run(() => markFinal({ planId, number: isSettled ? published : number, expected }), { done });
  return (
    <div className="mt-5 space-y-2 border-t pt-4">
      <p className="text-muted">
        {isSettled
          ? "This draft is settled, so Assign moves as few of its people as it can."
          : "Not ready to tell anyone? Settle it, and Assign will move as few of its people as it can."}
      </p>
      <Button pending={pending} onClick={change} className="w-full">
        {isSettled ? "Make it a plain draft" : "Settle without publishing"}
      </Button>
    </div>
  );
}
