"use client";

import { Flag, FlagOff } from "lucide-react";
import type { ReactNode } from "react";
import { markFinal } from "@/app/plans/[planId]/actions";
import { Button } from "../ui/button";
import { useAction } from "../ui/use-action";
import type { ResultId } from "./fix-buttons";

export function FinalButton({ planId, number, isFinal }: ResultId & { isFinal: boolean }): ReactNode {
  const { run, pending } = useAction();
  return (
    <Button pending={pending} onClick={() => run(() => markFinal({ planId, number: isFinal ? null : number }))}>
      {isFinal ? <FlagOff /> : <Flag />} {isFinal ? "Not final" : "Mark as final"}
    </Button>
  );
}
