"use client";

import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { assign } from "@/lib/features/runs/actions";
import { Button } from "../ui/button";
import type { ButtonVariant } from "../ui/button-style";
import { Menu } from "../ui/menu";
import { useAction } from "../ui/use-action";
import { useOpenResult } from "./use-open-result";

interface Props {
  planId: string;
  lastResult: number;
  finalResult: number | null;
  publishedResult: number | null;
  isRota: boolean;
  variant: ButtonVariant;
}

/** The ways to assign, beside the button that takes the usual one. */
export function AssignOptions({ planId, lastResult, finalResult, publishedResult, isRota, variant }: Props): ReactNode {
  const open = useOpenResult(planId);
  const { run, pending } = useAction({ afterSaves: true });
  const keeping = (keep: number | null) => (): void => run(() => assign({ planId, keep }), { done: open });
  const numbers = [finalResult ?? lastResult, lastResult];
  // The first is what the button itself keeps.
  const items = [...new Set(isRota ? numbers.reverse() : numbers)].map((number) => ({
    label: `Keep the pairs of result ${number}${number === publishedResult ? " (published)" : number === finalResult ? " (settled)" : ""}`,
    onSelect: keeping(number),
  }));
  return (
    <Menu items={[...items, { label: "Start afresh", onSelect: keeping(null) }]}>
      <Button
        variant={variant}
        aria-label="Other ways to assign"
        pending={pending}
        className="w-9 rounded-l-none px-0!"
      >
        <ChevronDown />
      </Button>
    </Menu>
  );
}
