"use client";

import { clsx } from "clsx";
import { Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useRef, useState, type DragEvent, type ReactNode } from "react";
import { editByHand, listOptions } from "@/lib/features/rota/actions";
import type { Option, Place } from "@/lib/features/rota/hand-edit";
import { resultPath } from "@/lib/web/paths";
import type { Reply } from "@/lib/web/reply";
import type { ResultId } from "../result/fix-buttons";
import { MARK_PARAMETER } from "../result/spot";
import { showError, UNANSWERED, useAction } from "../ui/use-action";
import { useHydrated } from "../ui/use-hydrated";
import { Consequences, CostBadge, outlookOf } from "./edit-cost";
import { PlaceDialog } from "./place-dialog";
import { chipOf, optionFor, pickedAt, targetAt, type Picked, type Target } from "./places";

/** Each result draws its board anew, so the place that is to get the focus back is kept outside it. */
let lastEdited: Place | undefined;

/** Makes the board inside it editable: by dragging a place, or by pressing it. */
export function Editor({ of, children }: { of: ResultId; children: ReactNode }): ReactNode {
  const router = useRouter();
  const { run, pending } = useAction();
  const isHydrated = useHydrated();
  const board = useRef<HTMLDivElement>(null);
  const marked = useRef<HTMLElement>(undefined);
  const [picked, setPicked] = useState<(Picked & { by: "drag" | "press" }) | null>(null);
  const [answer, setAnswer] = useState<{ place: Place; reply: Reply<Option<string>[]> } | null>(null);
  const [over, setOver] = useState<Target | null>(null);
  const reply = answer?.place === picked?.place ? answer?.reply : undefined;
  const options = reply?.ok ? reply.data : undefined;
  const hovered = over ? optionFor(options, over) : undefined;

  useEffect(() => {
    if (board.current && lastEdited) chipOf(board.current, lastEdited)?.focus();
    lastEdited = undefined;
  }, []);
  useEffect(() => {
    const element = marked.current;
    if (hovered) element?.setAttribute("data-drop", outlookOf(hovered));
    return () => element?.removeAttribute("data-drop");
  }, [hovered]);

  const take = (found: Picked, by: "drag" | "press"): void => {
    const { place } = found;
    setPicked({ ...found, by });
    void listOptions({ ...of, place })
      .catch(() => UNANSWERED)
      .then((heard) => setAnswer({ place, reply: heard }));
  };
  const pick = (node: EventTarget, by: "drag" | "press"): boolean => {
    const found = pending ? null : pickedAt(node);
    if (found) take(found, by);
    return found !== null;
  };
  const release = (): void => {
    setPicked(null);
    setOver(null);
  };
  const save = (place: Place, to: Target, reason?: string): void => {
    const fault = optionFor(options, to)?.fault;
    release();
    if (fault) return showError(`Not changed. ${fault}`);
    run(() => editByHand({ ...of, edit: { ...place, to, reason } }), {
      done(number) {
        lastEdited = to.job && !to.worker ? { ...place, job: to.job } : { job: place.job, worker: to.worker };
        // The focus goes to the place that was changed, and not back to the mark that led here.
        const query = new URLSearchParams(location.search);
        query.delete(MARK_PARAMETER);
        router.push(resultPath(of.planId, number) + (query.size > 0 ? `?${query}` : ""), { scroll: false });
      },
    });
  };

  const dragged = picked?.by === "drag" ? picked : null;
  const onDragOver = (event: DragEvent): void => {
    const target = dragged && targetAt(event.target, dragged.place);
    if (target) event.preventDefault();
    if (target?.element === marked.current && Boolean(target) === Boolean(over)) return;
    marked.current = target?.element;
    setOver(target?.to ?? null);
  };
  const onDrop = (event: DragEvent): void => {
    event.preventDefault();
    const target = dragged && targetAt(event.target, dragged.place);
    if (target) save(dragged.place, target.to);
  };
  return (
    <>
      <div
        ref={board}
        aria-busy={pending || !isHydrated}
        className={clsx("transition-opacity", pending && "opacity-60")}
        onClick={({ target }) => pick(target, "press")}
        onKeyDown={(event) =>
          ["Enter", " "].includes(event.key) && pick(event.target, "press") && event.preventDefault()
        }
        onDragStart={(event) =>
          pick(event.target, "drag") && event.dataTransfer.setData("application/x-allot", "place")
        }
        onDragEnter={onDragOver}
        onDragOver={onDragOver}
        onDrop={onDrop}
        onDragEnd={release}
      >
        {children}
        {dragged && <DragBar picked={dragged} hovered={hovered} />}
      </div>
      {picked?.by === "press" && (
        <PlaceDialog
          of={of}
          picked={picked}
          reply={reply}
          onChoose={(to, reason) => save(picked.place, to, reason)}
          onPick={(other) => take(other, "press")}
          onClose={release}
        />
      )}
    </>
  );
}

/** Says what a drop would do and cost, or the rule that it would break. */
function DragBar({ picked, hovered }: { picked: Picked; hovered?: Option<string> }): ReactNode {
  const { worker, job } = hovered?.to ?? {};
  const verb = !job ? "Give it to" : worker && picked.place.worker ? "Swap with" : worker ? "Bring over" : "Move to";
  const outcome =
    hovered &&
    (worker || job ? `${verb} ${hovered.label}${hovered.isExtra ? ", as an extra" : ""}` : "Leave the place open");
  return (
    <div className="card pointer-events-none fixed inset-x-4 bottom-4 z-30 mx-auto flex max-w-3xl items-center gap-3 p-3 shadow-xl">
      <p role="status" className={clsx("min-w-0 grow font-medium", hovered?.fault && "text-danger")}>
        {hovered?.fault ?? outcome ?? picked.label}{" "}
        {hovered?.cost && (
          <>
            <CostBadge cost={hovered.cost} /> <Consequences option={hovered} />
          </>
        )}
      </p>
      {picked.place.worker !== undefined && (
        <p className="drop-target pointer-events-auto flex shrink-0 items-center gap-1.5 rounded-lg border border-dashed border-edge px-4 py-3">
          <Trash2 className="size-4" /> Drop here to take off
        </p>
      )}
    </div>
  );
}
