"use client";

import type { ComponentProps, ReactNode } from "react";
import type { Reply } from "@/lib/web/reply";
import { Button } from "../ui/button";
import { ForEditors } from "../ui/editors";
import { useAction } from "../ui/use-action";
import { useOpenResult } from "./use-open-result";

export interface ResultButtonProps extends ComponentProps<typeof Button> {
  planId: string;
}

/** Runs an action that saves a result, once the page has nothing unsaved, and opens that result. */
export function ResultButton({
  planId,
  produce,
  ...button
}: ResultButtonProps & { produce: () => Promise<Reply<number | null>> }): ReactNode {
  const open = useOpenResult(planId);
  const { run, pending } = useAction({ afterSaves: true });
  return (
    <ForEditors>
      <Button {...button} pending={pending} onClick={() => run(produce, { done: open })} />
    </ForEditors>
  );
}
