import { useTransition } from "react";
import { toast } from "sonner";
import type { Reply } from "@/lib/web/reply";
import { beginCall, ensureSaved } from "./unsaved";

interface Outcomes<Data> {
  /** Runs first, inside the transition, where optimistic updates belong. */
  before?: () => void;
  done?: (data: Data) => void;
  /** A toast by default. */
  failed?: (message: string, isConflict: boolean) => void;
  /** Whether an Assign that waited for this reply is to stop. By default a refusal stops it. */
  stopsAssign?: (reply: Reply<Data>) => boolean;
}

type Run = <Data>(call: () => Promise<Reply<Data>>, outcomes?: Outcomes<Data>) => void;

export const UNANSWERED = {
  ok: false,
  error: "Allot did not answer. Check that it is running, then try again.",
} as const;

export const showError = (message: string): void => void toast.error(message, { duration: 15_000 });

/**
 * Calls the server, and stays pending until the page shows the outcome.
 * With `afterSaves`, for a call that makes a result, it first waits until the page has nothing unsaved.
 */
export function useAction({ afterSaves = false } = {}): { run: Run; pending: boolean } {
  const [pending, startTransition] = useTransition();
  const run: Run = (call, { before, done, failed = showError, stopsAssign } = {}) =>
    startTransition(async () => {
      if (afterSaves && !(await ensureSaved())) return;
      before?.();
      const endCall = afterSaves ? undefined : beginCall();
      const reply = await call().catch(() => UNANSWERED);
      endCall?.(stopsAssign ? !stopsAssign(reply) : reply.ok);
      if (reply.ok) startTransition(() => done?.(reply.data));
      else failed(reply.error, "isConflict" in reply);
    });
  return { run, pending };
}
