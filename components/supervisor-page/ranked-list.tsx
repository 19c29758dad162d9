import { Equal } from "lucide-react";
import { useState, type ReactNode } from "react";
import { CONTROL, MoveButtons } from "../me/move-buttons";
import { EmptyState } from "../ui/empty-state";
import { useWording } from "../ui/use-wording";
import { ranksOf, swapped, type Slot } from "./ranking-draft";

interface Props {
  order: Slot[];
  nameOf: (id: number) => string;
  onChange: (order: Slot[]) => void;
}

export function RankedList({ order, nameOf, onChange }: Props): ReactNode {
  const { say } = useWording();
  const [said, announce] = useState("");
  if (order.length === 0)
    return <EmptyState title={say("supervising.order.empty")} lead={say("supervising.order.empty.lead")} />;
  const ranks = ranksOf(order);
  const change = (next: Slot[], id: number): void => {
    onChange(next);
    announce(say("supervising.order.moved", { name: nameOf(id), rank: ranksOf(next).get(id) ?? 0 }));
  };
  const move = (from: number, to: number): void => change(swapped(order, from, to), order[from].id);
  return (
    <div>
      <p aria-live="polite" className="sr-only">
        {said}
      </p>
      <ol aria-label={say("supervising.order")} className="card divide-y">
        {order.map(({ id, isTied }, at) => {
          const name = nameOf(id);
          return (
            <li key={id} className="flex items-center py-1.5 pr-1 pl-4">
              <span className="min-w-6 shrink-0 pr-1 font-semibold text-accent tabular-nums">{ranks.get(id)}</span>
              <bdi className="min-w-0 grow font-medium">{name}</bdi>
              <button
                type="button"
                aria-label={say("supervising.order.tie", { name })}
                aria-pressed={isTied}
                aria-disabled={at === 0}
                onClick={() => at > 0 && change(order.with(at, { id, isTied: !isTied }), id)}
                className={CONTROL}
              >
                <Equal />
              </button>
              <MoveButtons name={name} at={at} length={order.length} onMove={move} />
            </li>
          );
        })}
      </ol>
      <p className="mt-2 text-sm text-muted">{say("supervising.order.hint")}</p>
    </div>
  );
}
