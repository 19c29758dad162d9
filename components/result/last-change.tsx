import type { ReactNode } from "react";
import { isUndoable } from "@/lib/features/results/load-result";
import { labelOf } from "@/lib/model/plan/plan";
import { hasWeeks } from "@/lib/model/result/report";
import { word } from "@/lib/wording/word";
import { listOf } from "@/lib/wording/words";
import { Notice } from "../ui/notice";
import { UndoButton } from "./fix-buttons";
import type { PartProps } from "./part";

/** The change behind this result, and the way back unless a board has that. A stored result with no list of moves says them here. */
export function LastChange({ saved, overview: { added }, names }: PartProps): ReactNode {
  const { undo, origin, note } = saved;
  const moves = added.first.map(
    ({ worker, job }) => `${labelOf(names.worker(worker))} gets ${labelOf(names.job(job))}`,
  );
  return (
    <>
      {origin === "undone" && <Notice tone="info">Undone: {note && word(note)}.</Notice>}
      {undo && (
        <Notice
          tone="info"
          action={
            isUndoable(saved) &&
            !hasWeeks(saved.summary) && <UndoButton of={{ planId: saved.plan.id, number: saved.number }} />
          }
        >
          <span className="font-medium">
            {origin === "fixed" ? "Applied" : "Still applied"}: {word(undo.change)}.
          </span>{" "}
          {added.total > 0 && `${listOf(moves, added.total)}. Nobody else moves.`}
        </Notice>
      )}
    </>
  );
}
