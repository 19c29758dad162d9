"use client";

import { LoaderCircle, Square } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { toast } from "sonner";
import type { Ending } from "@/lib/db/plan/end-run";
import { cancelRun, stopRun } from "@/lib/features/runs/actions";
import type { RunState } from "@/lib/features/runs/run-order";
import { tellProgress } from "@/lib/model/result/progress";
import { resultPath } from "@/lib/web/paths";
import type { Reply } from "@/lib/web/reply";
import { Button } from "../ui/button";
import { ForEditors } from "../ui/editors";
import { showError, useAction } from "../ui/use-action";

const POLL_MS = 500;
/** With no time limit to measure it by, the bar slows as it goes. */
const HALFWAY_SECONDS = 3;
const LOST = "The run was cut off, and nothing was saved. Press Assign to start it again.";

function wordsFor({ isWaiting, progress, elapsed, timeLimit }: RunState): [status: string, detail: string] {
  if (isWaiting) return ["Waiting for its turn…", "A workspace has one long run at a time."];
  if (!progress) return ["Finding the best assignment…", `${Math.floor(elapsed)} s so far.`];
  return [tellProgress(progress), `${Math.floor(Math.min(elapsed, timeLimit))} of at most ${timeLimit} seconds.`];
}

/** A run on the queue, on every page of its plan. It opens the result for someone who stayed to watch. */
export function RunPanel({ planId, first }: { planId: string; first: RunState }): ReactNode {
  const router = useRouter();
  const { run } = useAction();
  const [state, setState] = useState(first);
  const [pressed, setPressed] = useState<"stop" | "cancel">();
  const [isAwaited] = useState(() => !first.ending || first.isFresh);

  useEffect(() => {
    if (!isAwaited) return;
    const path = location.pathname;
    const end = (ending: Ending): void => {
      if ("error" in ending) (ending.isCancelled ? toast : showError)(ending.error);
      else if (location.pathname === path) router.push(resultPath(planId, ending.number));
      else {
        const action = { label: "Open", onClick: () => router.push(resultPath(planId, ending.number)) };
        toast.success("The result is ready.", { action, duration: 30_000 });
      }
      router.refresh();
    };
    let isWanted = true;
    const poll = async (): Promise<void> => {
      const reply = await fetch(`/api/plans/${planId}/run`)
        // A server or its database may be restarting, which the run outlasts.
        .then((response) => (response.status < 500 ? (response.json() as Promise<Reply<RunState | null>>) : null))
        .catch(() => null);
      if (!isWanted) return;
      const ending: Ending | null | undefined =
        reply && (!reply.ok ? reply : reply.data ? reply.data.ending : { error: LOST });
      if (reply) setState((known) => ({ ...((reply.ok && reply.data) || known), ending: ending ?? undefined }));
      if (ending) end(ending);
      else setTimeout(poll, POLL_MS);
    };
    void poll();
    return () => void (isWanted = false);
  }, [planId, router, isAwaited]);

  if (state.ending) return null;
  const { progress, elapsed, timeLimit } = state;
  const press = (button: "stop" | "cancel"): void => {
    setPressed(button);
    const failed = (message: string): void => {
      setPressed(undefined);
      showError(message);
    };
    run(() => (button === "stop" ? stopRun : cancelRun)({ planId }), { failed });
  };
  const [status, detail] = wordsFor(state);
  return (
    <section
      aria-label="Search"
      className="card mt-6 flex flex-wrap items-center gap-x-6 gap-y-3 border-accent p-4 print:hidden"
    >
      <div className="min-w-0 grow basis-64">
        <p role="status" className="flex items-center gap-2 font-medium">
          <LoaderCircle className="size-4 shrink-0 animate-spin text-accent" /> {status}
        </p>
        <div className="mt-2 h-1.5 rounded-full bg-sunken">
          <div
            className="h-1.5 rounded-full bg-accent transition-[width] duration-500 ease-linear"
            style={{
              width: `${100 * Math.min(1, progress ? elapsed / timeLimit : elapsed / (elapsed + HALFWAY_SECONDS))}%`,
            }}
          />
        </div>
        <p className="mt-1.5 text-xs text-muted tabular-nums">{detail} It goes on if you leave this page.</p>
      </div>
      <ForEditors>
        <div className="flex flex-wrap gap-2">
          {progress && (
            <Button pending={pressed === "stop"} onClick={() => press("stop")}>
              <Square /> Stop and keep the best
            </Button>
          )}
          <Button pending={pressed === "cancel"} onClick={() => press("cancel")}>
            Cancel
          </Button>
        </div>
      </ForEditors>
    </section>
  );
}
