"use client";

import { clsx } from "clsx";
import { useState, type KeyboardEvent, type ReactNode } from "react";
import { qualifies } from "@/lib/plan/skills";
import { labelOf, type Job, type Unlisted, type Worker } from "@/lib/plan/plan";
import { capitalise, WORDS, type PlanKind } from "@/lib/plan/words";
import type { Stored } from "@/lib/store/items";
import type { ListedPair, PairIds, RuledPair } from "@/lib/store/pairs";
import { ForEditors, useEditable } from "../ui/editors";
import { Name } from "../ui/name";
import { PairCell } from "./pair-cell";
import { PairDialog, type EditedPair } from "./pair-dialog";
import { ToolPicker, type Tool } from "./tool-picker";
import { usePairEdits } from "./use-pair-edits";

interface Props {
  planId: string;
  kind: PlanKind;
  unlisted: Unlisted;
  workers: Stored<Worker>[];
  jobs: Stored<Job>[];
  pairs: ListedPair[];
  rules: RuledPair[];
}

const MOVES: Partial<Record<string, [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

const within = (index: number, items: unknown[]): number => Math.max(0, Math.min(index, items.length - 1));

/** One tab stop: the arrow keys move between the cells, and other keys edit them. */
export function PairGrid({ planId, kind, unlisted, workers, jobs, pairs, rules }: Props): ReactNode {
  const isEditable = useEditable();
  const edits = usePairEdits(planId, pairs, rules);
  const [tool, setTool] = useState<Tool>("tick");
  const [edited, setEdited] = useState<EditedPair | null>(null);
  const [focus, setFocus] = useState([0, 0]);
  const [focusRow, focusColumn] = [within(focus[0], workers), within(focus[1], jobs)];

  const onClick = (pair: PairIds, label: string): void => {
    if (tool === "tick") edits.toggleListed(pair);
    else if (tool === "rank") setEdited({ ...pair, label, rank: edits.rankOf(pair), rule: edits.ruleOf(pair) });
    else edits.toggleRule(pair, tool);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTableSectionElement>): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (edits.onKey({ workerId: workers[focusRow].id, jobId: jobs[focusColumn].id }, event.key)) event.preventDefault();
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const row = event.currentTarget.rows[within(focusRow + move[0], workers)];
    row.querySelectorAll("button")[within(focusColumn + move[1], jobs)].focus();
  };

  return (
    <>
      <ForEditors>
        <ToolPicker tool={tool} onPick={setTool} />
      </ForEditors>
      {edited && <PairDialog planId={planId} pair={edited} onClose={() => setEdited(null)} />}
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
          <tbody className="pair-cells" onKeyDown={onKeyDown}>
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
                    const label = `${labelOf(worker)}: ${labelOf(job)}`;
                    return (
                      <td key={job.id}>
                        <PairCell
                          label={label}
                          rank={edits.rankOf(pair)}
                          rule={edits.ruleOf(pair)}
                          isQualified={canDo(job)}
                          isImplied={unlisted === "allow"}
                          disabled={!isEditable}
                          tabIndex={row === focusRow && column === focusColumn ? 0 : -1}
                          onFocus={() => setFocus([row, column])}
                          onClick={() => onClick(pair, label)}
                        />
                      </td>
                    );
                  })}
                  <td />
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <p className="text-xs text-muted">
        Click a cell, or use the arrow keys and Space. Type a number for a rank (1 is best), P to pin, or F to forbid.
        {unlisted === "allow" && " A faint tick is allowed without being listed."}
        {jobs.some(({ skills }) => skills.length > 0) &&
          " A striped cell needs a skill that the person lacks, so it is never assigned."}
      </p>
    </>
  );
}
