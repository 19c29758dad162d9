"use client";

import { useRouter } from "next/navigation";
import { useOptimistic, useState, type ReactNode } from "react";
import { toast } from "sonner";
import { dateOf } from "@/lib/base/calendar";
import { changeShiftGrid } from "@/lib/features/shift-grid/actions";
import type { GridChange, GridRow, ShiftGrid } from "@/lib/features/shift-grid/shift-grid";
import type { Fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { count, SHIFT } from "@/lib/wording/words";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { showError, useAction } from "../ui/use-action";

interface GridChanges {
  /** With the changes that are still being saved. */
  rows: GridRow[];
  pending: boolean;
  send: (change: GridChange) => void;
  /** The dialog that asks before people lose a shift. */
  question: ReactNode;
}

export function useGridChanges(planId: string, grid: ShiftGrid): GridChanges {
  const router = useRouter();
  const { run, pending } = useAction();
  // Typing goes on while a reply is on its way, so several may wait.
  const [asked, setAsked] = useState<{ change: GridChange; held: Fact[]; total: number }[]>([]);
  const [rows, show] = useOptimistic(grid.rows, (before, change: GridChange) =>
    before.map((row) => ({
      ...row,
      places: row.places.map((places, at) => {
        const cell =
          "cells" in change && change.cells.find((each) => each.row === row.id && each.date === dateOf(grid.days[at]));
        return cell ? cell.places || null : places;
      }),
    })),
  );
  const send = (change: GridChange, isSure: boolean = false): void =>
    run(() => changeShiftGrid({ planId, change, isSure }), {
      before: () => show(change),
      stopsAssign: (reply) => !reply.ok || "held" in reply.data,
      done: (outcome) => {
        if ("held" in outcome) setAsked((waiting) => [...waiting, { change, ...outcome }]);
        else if ("repeat" in change)
          toast.success(
            outcome.changed > 0
              ? `Changed ${count(outcome.changed, SHIFT)} in later weeks.`
              : "Later weeks have these numbers already.",
          );
      },
      failed: (message, isConflict) => {
        showError(message);
        if (isConflict) router.refresh();
      },
    });

  const first = asked.at(0);
  const close = (): void => setAsked((waiting) => waiting.slice(1));
  const question = first && (
    <Dialog
      title={first.total === 1 ? "People hold this shift" : "People hold these shifts"}
      lead="The rota will be out of date until you update it. Nobody is told until you publish."
      onClose={close}
    >
      <ul className="space-y-2">
        {first.held.map((told, at) => (
          <li key={at}>{word(told)}</li>
        ))}
        {first.total > first.held.length && <li>And {first.total - first.held.length} more.</li>}
      </ul>
      <div className="mt-5 flex justify-end gap-2">
        <Button onClick={close}>Cancel</Button>
        <Button
          variant="danger"
          onClick={() => {
            close();
            send(first.change, true);
          }}
        >
          Change anyway
        </Button>
      </div>
    </Dialog>
  );
  return { rows, pending, send, question };
}
