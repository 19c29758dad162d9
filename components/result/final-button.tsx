"use client";

import { Flag, FlagOff } from "lucide-react";
import type { ReactNode } from "react";
import { markFinal } from "@/app/plans/[planId]/actions";
import { resultValue, seenOf } from "@/lib/plan/seen";
import { Button } from "../ui/button";
import { useAction } from "../ui/use-action";
import type { ResultId } from "./fix-buttons";

export function FinalButton({ planId, number, final }: ResultId & { final: number | null }): ReactNode {
  const [isFinal, seen] = [final === number, seenOf(resultValue(final))];
  const { run, pending } = useAction();
  return (
    <Button pending={pending} onClick={() => run(() => markFinal({ planId, number: isFinal ? null : number, seen }))}>
      {isFinal ? <FlagOff /> : <Flag />} {isFinal ? "Not final" : "Mark as final"}
    </Button>
  );
}
