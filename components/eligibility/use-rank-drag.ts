import { useState, type ComponentProps } from "react";
import { toast } from "sonner";
import { movesFor, type RankedChoice, type RankMove } from "@/lib/model/plan/rank-moves";
import { followPointer } from "../rota/drag";

interface RankDrag {
  /** For the element that shows a choice, and takes a drop. */
  chip: (workerId: number, jobId: number) => Record<`data-${string}`, string | undefined>;
  /** For its button. `choices` are the worker's ranked ones, best first. */
  handle: (
    workerId: number,
    jobId: number,
    choices: RankedChoice[],
    onMove: (moves: RankMove[]) => void,
  ) => ComponentProps<"button">;
}

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

const spotOf = (workerId: number, jobId: number): string => `${workerId} ${jobId}`;

/** Moves a choice among its worker's others, by dragging it or by Shift and an arrow key. */
export function useRankDrag(): RankDrag {
  const [target, setTarget] = useState<string>();
  return {
    chip: (workerId, jobId) => ({
      "data-label": "",
      "data-spot": spotOf(workerId, jobId),
      "data-drop": target === spotOf(workerId, jobId) ? "allowed" : undefined,
    }),
    handle(workerId, jobId, choices, onMove) {
      const from = choices.findIndex((choice) => choice.jobId === jobId);
      const spots = choices.map((choice) => spotOf(workerId, choice.jobId));
      const placeOf = (element: Element | null): number =>
        spots.indexOf(element?.closest("[data-spot]")?.getAttribute("data-spot") ?? "");
      const moveTo = (to: number): void => {
        if (to === from || !choices[to]) return;
        const moves = movesFor(choices, from, to);
        if (moves.length > 0) onMove(moves);
        else toast.info(`Both have rank ${choices[to].rank}. Click one to give it another.`, { id: "tied" });
      };
      return {
        "aria-keyshortcuts": "Shift+ArrowLeft Shift+ArrowRight",
        onKeyDown(event) {
          const step = STEPS[event.key];
          if (!step || !event.shiftKey) return;
          event.preventDefault();
          // The keys pass over a tie, where a single step would change nothing.
          const isOther = ({ rank }: RankedChoice): boolean => Math.sign(rank - choices[from].rank) === step;
          moveTo(step > 0 ? choices.findIndex(isOther) : choices.findLastIndex(isOther));
        },
        onPointerDown({ button, nativeEvent }) {
          if (button !== 0) return;
          followPointer(nativeEvent, {
            start: () => setTarget(spots[from]),
            over: (element) => setTarget(spots[placeOf(element)]),
            end(element) {
              setTarget(undefined);
              moveTo(placeOf(element));
            },
          });
        },
      };
    },
  };
}
