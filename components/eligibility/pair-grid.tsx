"use client";

import { clsx } from "clsx";
import { useOptimistic, useState, type KeyboardEvent, type ReactNode } from "react";
import { setPair } from "@/app/plans/[planId]/actions";
import { qualifies } from "@/lib/plan/eligibility";
import { labelOf, type Job, type Unlisted, type Worker } from "@/lib/plan/plan";
import { capitalise, WORDS, type PlanKind } from "@/lib/plan/words";
import type { Stored } from "@/lib/store/items";
import type { ListedPair, PairIds } from "@/lib/store/pairs";
import { Name } from "../ui/name";
import { useAction } from "../ui/use-action";
import { useHydrated } from "../ui/use-hydrated";
import { PairCell } from "./pair-cell";

interface Props {
  planId: string;
  kind: PlanKind;
  unlisted: Unlisted;
  workers: Stored<Worker>[];
  jobs: Stored<Job>[];
  pairs: ListedPair[];
}

const MOVES: Partial<Record<string, [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

const cellOf = ({ workerId, jobId }: PairIds): string => `${workerId} ${jobId}`;
const within = (index: number, items: unknown[]): number => Math.max(0, Math.min(index, items.length - 1));

/** One tab stop: the arrow keys move between the cells, and Space ticks. */
export function PairGrid({ planId, kind, unlisted, workers, jobs, pairs }: Props): ReactNode {
  const { run } = useAction();
  const isHydrated = useHydrated();
  const [shown, show] = useOptimistic(pairs, (current, { listed, ...pair }: PairIds & { listed: boolean }) => [
    ...current.filter((other) => cellOf(other) !== cellOf(pair)),
    ...(listed ? [{ ...pair, rank: null }] : []),
  ]);
  const ranks = new Map(shown.map((pair) => [cellOf(pair), pair.rank]));
  const [focus, setFocus] = useState([0, 0]);
  const [focusRow, focusColumn] = [within(focus[0], workers), within(focus[1], jobs)];

  const toggle = (pair: PairIds): void => {
    const change = { ...pair, listed: !ranks.has(cellOf(pair)) };
    run(() => setPair({ planId, ...change }), { before: () => show(change) });
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTableSectionElement>): void => {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const row = event.currentTarget.rows[within(focusRow + move[0], workers)];
    row.querySelectorAll("button")[within(focusColumn + move[1], jobs)].focus();
  };

  return (
    <>
      <div className="card relative max-h-[75vh] scroll-pt-44 scroll-pl-48 overflow-auto">
        <table aria-label="Who can do what" className="border-separate border-spacing-0">
          <thead className="sticky top-0 z-20">
            <tr>
              <th
                scope="col"
                className="sticky left-0 border-r border-b bg-sunken px-4 py-2 text-left align-bottom text-xs font-medium text-muted"
              >
                {capitalise(WORDS[kind].worker.one)}
              </th>
              {jobs.map((job, column) => (
                <th
                  key={job.id}
                  scope="col"
                  title={labelOf(job)}
                  className="border-r border-b bg-sunken py-2 align-bottom text-xs font-medium"
                >
                  <span
                    className={clsx(
                      "mx-auto block max-h-40 rotate-180 truncate text-left [writing-mode:vertical-rl]",
                      column === focusColumn && "text-accent",
                    )}
                  >
                    {labelOf(job)}
                  </span>
                </th>
              ))}
              <td className="w-full border-b bg-sunken" />
            </tr>
          </thead>
          <tbody onKeyDown={onKeyDown}>
            {workers.map((worker, row) => {
              const canDo = qualifies(worker);
              return (
                <tr key={worker.id} className="group">
                  <th
                    scope="row"
                    className="sticky left-0 z-10 max-w-36 truncate border-r border-b bg-surface px-4 text-left font-medium group-hover:bg-sunken sm:max-w-64"
                  >
                    <Name of={worker} />
                  </th>
                  {jobs.map((job, column) => {
                    const pair = { workerId: worker.id, jobId: job.id };
                    return (
                      <td key={job.id} className="border-r border-b p-0 group-hover:bg-sunken">
                        <PairCell
                          label={`${labelOf(worker)}: ${labelOf(job)}`}
                          rank={ranks.get(cellOf(pair))}
                          isQualified={canDo(job)}
                          isImplied={unlisted === "allow"}
                          disabled={!isHydrated}
                          tabIndex={row === focusRow && column === focusColumn ? 0 : -1}
                          onFocus={() => setFocus([row, column])}
                          onClick={() => toggle(pair)}
                        />
                      </td>
                    );
                  })}
                  <td className="border-b" />
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <p className="text-xs text-muted">
        Click a cell, or use the arrow keys and Space.
        {shown.some(({ rank }) => rank !== null) && " A number is a rank, and 1 is best."}
        {unlisted === "allow" && " A faint tick is allowed without being listed."}
        {jobs.some(({ skills }) => skills.length > 0) &&
          " A striped cell needs a skill that the person lacks, so it is never assigned."}
      </p>
    </>
  );
}
