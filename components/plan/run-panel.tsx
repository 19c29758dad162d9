"use client";

import { LoaderCircle, Square } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { toast } from "sonner";
import { stopRun } from "@/app/plans/[planId]/rota-actions";
import { tellProgress } from "@/lib/plan/progress";
import type { Ending, RunState } from "@/lib/runs/background";
import { resultPath } from "@/lib/web/paths";
import type { Reply } from "@/lib/web/reply";
import { Button } from "../ui/button";
import { ForEditors } from "../ui/editors";
import { showError, useAction } from "../ui/use-action";

const POLL_MS = 500;
const LOST = "The search was cut off, and nothing was saved. Press Assign to start it again.";

/** A long search, on every page of its plan. It opens the result for someone who stayed to watch. */
export function RunPanel({ planId, first }: { planId: string; first: RunState }): ReactNode {
  const router = useRouter();
  const { run } = useAction();
  const [state, setState] = useState(first);
  const [isStopping, setStopping] = useState(false);
  const [isAwaited] = useState(() => !first.ending || first.isFresh);

  useEffect(() => {
    if (!isAwaited) return;
    const path = location.pathname;
    const end = (ending: Ending): void => {
      if ("error" in ending) showError(ending.error);
      else if (location.pathname === path) router.push(resultPath(planId, ending.number));
      else {
        const action = { label: "Open", onClick: () => router.push(resultPath(planId, ending.number)) };
        toast.success("The rota is ready.", { action, duration: 30_000 });
      }
      router.refresh();
    };
    let isWanted = true;
    const poll = async (): Promise<void> => {
      const reply = await fetch(`/api/plans/${planId}/run`)
        .then((response) => response.json() as Promise<Reply<RunState | null>>)
        .catch(() => null);
      if (!isWanted) return;
      const ending = reply && (!reply.ok ? reply : reply.data ? reply.data.ending : { error: LOST });
      if (reply) setState((known) => ({ ...((reply.ok && reply.data) || known), ending: ending ?? undefined }));
      if (ending) end(ending);
      else setTimeout(poll, POLL_MS);
    };
    void poll();
    return () => void (isWanted = false);
  }, [planId, router, isAwaited]);

  if (state.ending) return null;
  const { progress, elapsed, timeLimit } = state;
  const stop = (): void => {
    setStopping(true);
    run(() => stopRun({ planId }));
  };
  return (
    <section
      aria-label="Search"
      className="card mt-6 flex flex-wrap items-center gap-x-6 gap-y-3 border-accent p-4 print:hidden"
    >
      <div className="min-w-0 grow basis-64">
        <p role="status" className="flex items-center gap-2 font-medium">
          <LoaderCircle className="size-4 shrink-0 animate-spin text-accent" /> {progress && tellProgress(progress)}
        </p>
        <div className="mt-2 h-1.5 rounded-full bg-sunken">
          <div
            className="h-1.5 rounded-full bg-accent transition-[width] duration-500 ease-linear"
            style={{ width: `${Math.min(100, (100 * elapsed) / timeLimit)}%` }}
          />
        </div>
        <p className="mt-1.5 text-xs text-muted tabular-nums">
          {Math.floor(Math.min(elapsed, timeLimit))} of at most {timeLimit} seconds. It goes on if you leave this page.
        </p>
      </div>
      <ForEditors>
        <Button pending={isStopping} onClick={stop}>
          <Square /> Stop and keep the best
        </Button>
      </ForEditors>
    </section>
  );
}
