"use client";

import type { ReactNode } from "react";
import { placeTogether } from "@/lib/features/partners/actions";
import { Button } from "../ui/button";
import { useAction } from "../ui/use-action";

export function TogetherButton(input: { planId: string; workerId: number }): ReactNode {
  const { run, pending } = useAction();
  return (
    <Button pending={pending} onClick={() => run(() => placeTogether(input))}>
      Place together
    </Button>
  );
}
