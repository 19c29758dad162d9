"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { assignMarkers } from "@/lib/features/markers/actions";
import { planPath, resultPath } from "@/lib/web/paths";
import { Button } from "../ui/button";
import { ForEditors } from "../ui/editors";
import { useAction } from "../ui/use-action";

/** Makes or refreshes the second markers of result `number` of the plan, and opens them. */
export function MarkersButton({
  planId,
  number,
  children,
}: {
  planId: string;
  number: number;
  children: ReactNode;
}): ReactNode {
  const router = useRouter();
  const { run, pending } = useAction({ afterSaves: true });
  const open = ({ planId: id, result }: { planId: string; result: number | null }): void =>
    router.push(result === null ? planPath(id, "workers") : resultPath(id, result));
  return (
    <ForEditors>
      <Button pending={pending} onClick={() => run(() => assignMarkers({ planId, number }), { done: open })}>
        {children}
      </Button>
    </ForEditors>
  );
}
