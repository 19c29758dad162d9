"use client";

import { Redo2, Undo2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useLayoutEffect, useMemo, useRef, type ReactNode, type SyntheticEvent } from "react";
import { unpackBoard, type PackedBoard } from "@/lib/model/board/packed-board";
import { withEffect } from "@/lib/model/board/board-changes";
import { resultPath } from "@/lib/web/paths";
import type { ResultId } from "../result/fix-buttons";
import { MARK_PARAMETER } from "../result/spot";
import { Button } from "../ui/button";
import { useHydrated } from "../ui/use-hydrated";
import { elementAt, spotOf } from "./board-memory";
import { ByJob } from "./by-job";
import { ByWorker } from "./by-worker";
import { holdStill } from "./drag";
import { effectsOf, leadsThrough, stepsAfter } from "./edit-queue";
import { useEditor, useQueueState } from "./editor";
import { pickedAt } from "./places";

interface Props {
  of: ResultId;
  packed: PackedBoard;
  /** The positions of the shifts to show by shift. None to show it by person. */
  cards?: number[];
  isChangeable: boolean;
  isUndoable: boolean;
  tools: ReactNode;
  actions: ReactNode;
}

/** The board as it will be once its changes are saved. */
export function LiveBoard({ of, packed, cards, isChangeable, isUndoable, tools, actions }: Props): ReactNode {
  const router = useRouter();
  const isHydrated = useHydrated();
  const { queue, memory, press, grab } = useEditor();
  const state = useQueueState();
  const frame = useRef<HTMLDivElement>(null);
  const steps = useMemo(() => stepsAfter(state, of.number), [state, of.number]);
  const saved = useMemo(() => unpackBoard(packed), [packed]);
  const board = useMemo(() => effectsOf(steps).reduce(withEffect, saved), [steps, saved]);
  const isOwn = leadsThrough(state, of.number);
  const isEditable = steps.length > 0 || (isChangeable && (isOwn || !isHydrated));
  const canUndo = isOwn && ((isEditable && state.done.length > 0) || (isUndoable && steps.length === 0));
  const canRedo = isEditable && state.undone.length > 0;

  const isSaved = state.steps.every(({ number }) => number !== undefined);
  useLayoutEffect(() => queue.arriveAt(of), [queue, of, isSaved]);
  const latest = steps.at(-1)?.number;
  useEffect(() => {
    if (latest === undefined) return;
    // The focus stays on the place that was changed, and does not go back to the mark that led here.
    const query = new URLSearchParams(location.search);
    query.delete(MARK_PARAMETER);
    router.replace(resultPath(of.planId, latest) + (query.size > 0 ? `?${query}` : ""), { scroll: false });
    router.refresh();
  }, [router, of, latest]);

  useLayoutEffect(() => {
    const { focus, cursor } = memory.recall();
    if (focus === undefined || document.activeElement !== document.body) return;
    (elementAt(focus) ?? elementAt(cursor && spotOf("cell", cursor.row, cursor.day)))?.focus({ preventScroll: true });
  });
  useEffect(() => {
    const stop = new AbortController();
    const onKey = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      const isElsewhere = (event.target as Element).closest("input, textarea, [role=dialog]");
      if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || isElsewhere) return;
      event.preventDefault();
      if (key === "y" || event.shiftKey) return canRedo ? queue.redo() : undefined;
      if (canUndo) queue.undo();
    };
    document.addEventListener("keydown", onKey, { signal: stop.signal });
    frame.current?.addEventListener("touchmove", holdStill, { signal: stop.signal, passive: false });
    return () => stop.abort();
  }, [queue, canUndo, canRedo]);

  const open = (event: SyntheticEvent): void => {
    const picked = isEditable && pickedAt(event.target, board);
    if (!picked) return;
    event.preventDefault();
    press(picked, of);
  };
  return (
    <div
      ref={frame}
      aria-busy={steps.length > 0 || !isHydrated}
      className="rota-board space-y-2"
      onFocus={({ target }) => memory.keep({ focus: target.dataset.spot })}
      onBlur={() => memory.keep({ focus: undefined })}
      onClick={open}
      onKeyDown={(event) => ["Enter", " "].includes(event.key) && !event.defaultPrevented && open(event)}
      onPointerDown={(event) => {
        const picked = isEditable && event.button === 0 && event.isPrimary && pickedAt(event.target, board);
        if (picked && !picked.place.isCorrection) grab(picked, event.nativeEvent, board);
      }}
    >
      <div className="flex flex-wrap items-center gap-2">
        {tools}
        <div className="ml-auto flex flex-wrap items-center justify-end gap-1 print:hidden">
          <span aria-live="polite" className="w-13 text-right text-xs text-muted max-sm:sr-only">
            {steps.length > 0 && "Saving…"}
          </span>
          {(isEditable || canUndo) && (
            <>
              <Button
                aria-label="Undo"
                title="Undo (Ctrl+Z)"
                data-spot="undo"
                disabled={!canUndo}
                onClick={() => queue.undo()}
              >
                <Undo2 />
              </Button>
              <Button
                aria-label="Redo"
                title="Redo (Ctrl+Y)"
                data-spot="redo"
                disabled={!canRedo}
                onClick={() => queue.redo()}
              >
                <Redo2 />
              </Button>
            </>
          )}
          {actions}
        </div>
      </div>
      {cards ? (
        <ByJob board={board} cards={cards} isEditable={isEditable} />
      ) : (
        <ByWorker of={of} board={board} isEditable={isEditable} />
      )}
    </div>
  );
}
