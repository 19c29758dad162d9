"use client";

import { useRouter } from "next/navigation";
import type { ComponentProps, ReactNode } from "react";
import { resultPath } from "@/lib/web/paths";
import type { Reply } from "@/lib/web/reply";
import { Button } from "../ui/button";
import { useAction } from "../ui/use-action";

export interface ResultButtonProps extends ComponentProps<typeof Button> {
  planId: string;
}

/** Runs an action that saves a result, and opens that result. */
export function ResultButton({
  planId,
  produce,
  ...button
}: ResultButtonProps & { produce: () => Promise<Reply<number>> }): ReactNode {
  const router = useRouter();
  const { run, pending } = useAction();
  return (
    <Button
      {...button}
      pending={pending}
      onClick={() => run(produce, { done: (number) => router.push(resultPath(planId, number)) })}
    />
  );
}
