import { X } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { shiftFact } from "@/lib/model/plan/shift-words";
import { EmptyState } from "../ui/empty-state";
import { useWording } from "../ui/use-wording";
import { CONTROL, MoveButtons } from "./move-buttons";
import type { ChoiceProps } from "./offer-list";

export function ChosenList({ kind, isRanked, chosen, held, onChange }: ChoiceProps): ReactNode {
  const { say, word } = useWording(kind);
  const [said, announce] = useState("");
  const frame = useRef<HTMLDivElement>(null);
  const move = (from: number, to: number): void => {
    onChange(chosen.with(from, chosen[to]).with(to, chosen[from]));
    announce(say("own.moved", { name: shiftFact(chosen[from]), rank: to + 1 }));
  };
  const remove = (at: number): void => {
    onChange(chosen.toSpliced(at, 1));
    frame.current?.focus({ preventScroll: true });
  };
  return (
    <div ref={frame} tabIndex={-1} className="outline-none">
      <p aria-live="polite" className="sr-only">
        {said}
      </p>
      {chosen.length === 0 ? (
        <EmptyState title={say("own.nothingChosen")} lead={say("own.nothingChosen.lead", { list: say("own.all") })} />
      ) : (
        <ol aria-label={say("own.choices")} className="card divide-y">
          {chosen.map((job, at) => {
            const name = word(shiftFact(job));
            return (
              <li key={job.id} className="flex items-center py-1.5 pr-1 pl-4">
                {(isRanked || held) && (
                  <span className="w-6 shrink-0 font-semibold text-accent tabular-nums">
                    {held ? (held[at] ?? "–") : at + 1}
                  </span>
                )}
                <bdi className="min-w-0 grow font-medium">{name}</bdi>
                {isRanked && <MoveButtons name={name} at={at} length={chosen.length} onMove={move} />}
                <button
                  type="button"
                  aria-label={say("own.remove", { name })}
                  onClick={() => remove(at)}
                  className={CONTROL}
                >
                  <X />
                </button>
              </li>
            );
          })}
        </ol>
      )}
    </div>
  );
}
