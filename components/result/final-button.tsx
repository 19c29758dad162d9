"use client";

import { Flag, FlagOff } from "lucide-react";
import type { ReactNode } from "react";
import { expectedOf, resultValue } from "@/lib/base/expected-values";
import { markFinal } from "@/lib/features/results/actions";
import { Button } from "../ui/button";
import { useAction } from "../ui/use-action";
import type { ResultId } from "./fix-buttons";

export function FinalButton({ planId, number, final }: ResultId & { final: number | null }): ReactNode {
  const isFinal = final === number;
  const expected = expectedOf(resultValue(final));
  const { run, pending } = useAction();
  return (
    <Button
      pending={pending}
      onClick={() => run(() => markFinal({ planId, number: isFinal ? null : number, expected }))}
    >
      {isFinal ? <FlagOff /> : <Flag />} {isFinal ? "Not final" : "Mark as final"}
    </Button>
  );
}
