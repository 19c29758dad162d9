import { clsx } from "clsx";
import { Trash2 } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import type { Option } from "@/lib/features/rota/hand-edit";
import { Consequences, CostBadge, outlookOf } from "./edit-cost";
import { optionFor, type Drop, type Picked } from "./places";

interface Props {
  picked: Picked;
  over: Drop | null;
  /** None while they are being worked out. */
  options?: Option<string>[];
}

/** Says what a drop would do and cost, or the rule that it would break. */
export function DragBar({ picked, over, options }: Props): ReactNode {
  const hovered = over ? optionFor(options, over.to) : undefined;
  useEffect(() => {
    over?.element.setAttribute("data-drop", hovered ? outlookOf(hovered) : "unknown");
    return () => over?.element.removeAttribute("data-drop");
  }, [over, hovered]);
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
        <p
          data-drag-bar
          className="drop-target pointer-events-auto flex shrink-0 items-center gap-1.5 rounded-lg border border-dashed border-edge px-4 py-3"
        >
          <Trash2 className="size-4" /> Drop here to take off
        </p>
      )}
    </div>
  );
}
