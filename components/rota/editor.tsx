"use client";

import { useRouter } from "next/navigation";
import { createContext, use, useState, useSyncExternalStore, type ReactNode } from "react";
import { listOptions } from "@/lib/features/rota/actions";
import type { Option, Place } from "@/lib/features/rota/hand-edit";
import type { Board } from "@/lib/model/board/board";
import { changeOf } from "@/lib/model/board/board-changes";
import type { Reply } from "@/lib/web/reply";
import type { ResultId } from "../result/fix-buttons";
import { showError, UNANSWERED } from "../ui/use-action";
import { BoardMemory, spotOf } from "./board-memory";
import { followPointer } from "./drag";
import { DragBar } from "./drag-bar";
import { EditQueue, NO_CHANGES, type QueueState } from "./edit-queue";
import { PlaceDialog } from "./place-dialog";
import { optionFor, targetAt, type Drop, type Picked, type Target } from "./places";

interface Editing {
  queue: EditQueue;
  memory: BoardMemory;
  press: (picked: Picked, of: ResultId) => void;
  grab: (picked: Picked, down: PointerEvent, board: Board) => void;
}

const Current = createContext<Editing | null>(null);

export function useEditor(): Editing {
  const editing = use(Current);
  if (!editing) throw new Error("A board must stand inside an Editor.");
  return editing;
}

export function useQueueState(): QueueState {
  const { queue } = useEditor();
  return useSyncExternalStore(queue.subscribe, queue.read, () => NO_CHANGES);
}

/** Stands above a plan's results, so that a drag, a dialog and the unsaved changes go on while one result follows another. */
export function Editor({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  const [pressed, setPressed] = useState<{ picked: Picked; of: ResultId } | null>(null);
  const [dragged, setDragged] = useState<Picked | null>(null);
  const [over, setOver] = useState<Drop | null>(null);
  const [answer, setAnswer] = useState<{ place: Place; reply: Reply<Option<string>[]> } | null>(null);

  const [{ editing, save }] = useState(() => {
    const [queue, memory] = [new EditQueue(() => router.refresh()), new BoardMemory()];
    const ask = async (place: Place): Promise<Option<string>[] | undefined> => {
      const of = await queue.settled();
      const reply = of ? await listOptions({ ...of, place }).catch(() => UNANSWERED) : UNANSWERED;
      setAnswer({ place, reply });
      return reply.ok ? reply.data : undefined;
    };
    const save = (place: Place, to: Target, reason?: string): void => {
      memory.keep({ focus: to.job && !to.worker ? spotOf(to.job, place.worker) : spotOf(place.job, to.worker) });
      queue.make(changeOf({ ...place, to, reason }));
    };
    const press: Editing["press"] = (picked, of) => {
      setPressed({ picked, of });
      void ask(picked.place);
    };
    const grab: Editing["grab"] = (picked, down, board) => {
      const { place } = picked;
      let options: Option<string>[] | undefined;
      followPointer(down, {
        start() {
          setDragged(picked);
          void ask(place).then((heard) => (options = heard));
        },
        over(element) {
          const drop = targetAt(element, place, board);
          setOver((last) => (last?.element === drop?.element ? last : drop));
        },
        end(element) {
          setDragged(null);
          setOver(null);
          const drop = targetAt(element, place, board);
          const fault = drop && optionFor(options, drop.to)?.fault;
          if (fault) showError(`Not changed. ${fault}`);
          else if (drop) save(place, drop.to);
        },
      });
    };
    return { editing: { queue, memory, press, grab }, save };
  });

  const reply = answer?.place === (dragged ?? pressed?.picked)?.place ? answer?.reply : undefined;
  return (
    <Current value={editing}>
      {children}
      {dragged && <DragBar picked={dragged} over={over} options={reply?.ok ? reply.data : undefined} />}
      {pressed && (
        <PlaceDialog
          {...pressed}
          reply={reply}
          onChoose={(to, reason) => {
            setPressed(null);
            save(pressed.picked.place, to, reason);
          }}
          onPick={(other) => editing.press(other, pressed.of)}
          onClose={() => setPressed(null)}
        />
      )}
    </Current>
  );
}
