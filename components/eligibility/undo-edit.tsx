"use client";

import { Undo2 } from "lucide-react";
import { useEffect, useEffectEvent, type ReactNode } from "react";
import { Button } from "../ui/button";
import { useLastStep } from "./edit-history";
import { tellEdit } from "./use-pair-edits";

/** Where Ctrl+Z has its own meaning, or the pairs are out of sight. */
const ELSEWHERE = "input:not([type=checkbox], [type=radio]), textarea, [role=dialog]";

/** Names the last edit, and takes it back on a click or on Ctrl+Z. It keeps its room while there is none. */
export function UndoEdit({ planId, undo }: { planId: string; undo: () => void }): ReactNode {
  const step = useLastStep(planId);
  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey && /^z$/i.test(event.key);
    if (!isUndo || (event.target instanceof Element && event.target.closest(ELSEWHERE))) return;
    event.preventDefault();
    undo();
  });
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  return (
    <div className="flex h-9 min-w-0 grow basis-40 items-center justify-end gap-2">
      {step && (
        <>
          <span aria-live="polite" className="truncate text-muted">
            Last edit: {tellEdit(step.label, step)}
          </span>
          <Button title="Ctrl+Z" aria-keyshortcuts="Control+Z Meta+Z" onClick={undo}>
            <Undo2 /> Undo
          </Button>
        </>
      )}
    </div>
  );
}
