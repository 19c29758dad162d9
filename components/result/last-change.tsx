import type { ReactNode } from "react";
import { isUndoable } from "@/lib/features/results/saved-results";
import { labelOf } from "@/lib/model/plan/plan";
import { word } from "@/lib/wording/word";
import { listOf } from "@/lib/wording/words";
import { Notice } from "../ui/notice";
import { UndoButton } from "./fix-buttons";
import type { PartProps } from "./part";

const MOST_MOVES = 10;

/** The change behind this result, and the way back. A stored result with no list of moves says them here. */
export function LastChange({ saved, view }: PartProps): ReactNode {
  const { undo, origin, note, report } = saved;
  const added = report.added ?? [];
  const moves = added
    .slice(0, MOST_MOVES)
    .map(({ worker, job }) => `${labelOf(view.worker(worker))} gets ${labelOf(view.job(job))}`);
  return (
    <>
      {origin === "undone" && <Notice tone="info">Undone: {note && word(note)}.</Notice>}
      {undo && (
        <Notice
          tone="info"
          action={isUndoable(saved) && <UndoButton of={{ planId: saved.plan.id, number: saved.number }} />}
        >
          <span className="font-medium">
            {origin === "fixed" ? "Applied" : "Still applied"}: {word(undo.change)}.
          </span>{" "}
          {added.length > 0 && `${listOf(moves, added.length)}. Nobody else moves.`}
        </Notice>
      )}
    </>
  );
}
