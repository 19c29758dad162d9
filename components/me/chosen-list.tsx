import { ArrowDown, ArrowUp, X } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { tellShift } from "@/lib/model/plan/shift-words";
import { EmptyState } from "../ui/empty-state";
import type { ChoiceProps } from "./offer-list";

const CONTROL =
  "flex size-11 shrink-0 items-center justify-center rounded-lg text-muted hover:bg-sunken aria-disabled:opacity-30 [&_svg]:size-5";

/** Buttons move a choice, since they work alike by touch, by keyboard and with a screen reader. */
export function ChosenList({ noun, isRanked, chosen, held, onChange }: ChoiceProps): ReactNode {
  const [said, say] = useState("");
  const frame = useRef<HTMLDivElement>(null);
  const move = (from: number, to: number): void => {
    if (to < 0 || to >= chosen.length) return;
    onChange(chosen.with(from, chosen[to]).with(to, chosen[from]));
    say(`${tellShift(chosen[from])} is now choice ${to + 1}.`);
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
        <EmptyState title="Nothing chosen yet" lead={`Pick from “All ${noun.many}”.`} />
      ) : (
        <ol aria-label="Your choices" className="card divide-y">
          {chosen.map((job, at) => {
            const name = tellShift(job);
            return (
              <li key={job.id} className="flex items-center py-1.5 pr-1 pl-4">
                {(isRanked || held) && (
                  <span className="w-6 shrink-0 font-semibold text-accent tabular-nums">
                    {held ? (held[at] ?? "–") : at + 1}
                  </span>
                )}
                <bdi className="min-w-0 grow font-medium">{name}</bdi>
                {isRanked && (
                  <>
                    <button
                      type="button"
                      aria-label={`Move up: ${name}`}
                      aria-disabled={at === 0}
                      onClick={() => move(at, at - 1)}
                      className={CONTROL}
                    >
                      <ArrowUp />
                    </button>
                    <button
                      type="button"
                      aria-label={`Move down: ${name}`}
                      aria-disabled={at === chosen.length - 1}
                      onClick={() => move(at, at + 1)}
                      className={CONTROL}
                    >
                      <ArrowDown />
                    </button>
                  </>
                )}
                <button type="button" aria-label={`Remove: ${name}`} onClick={() => remove(at)} className={CONTROL}>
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
