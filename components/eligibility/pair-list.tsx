"use client";

import { Plus, X } from "lucide-react";
import Link from "next/link";
import { useEffect, useState, type ReactNode } from "react";
import type { Stored } from "@/lib/db/plan/items";
import type { PairList as Listing } from "@/lib/features/tables/pairs";
import { labelOf, type Labelled, type Unlisted } from "@/lib/model/plan/plan";
import { capitalise, formatNumber, WORDS, type PlanKind } from "@/lib/wording/words";
import { holdStill } from "../rota/drag";
import { ForEditors, useEditable } from "../ui/editors";
import { Name } from "../ui/name";
import { RuleMark } from "../ui/rule-mark";
import { Table } from "../ui/table";
import { JobPicker } from "./job-picker";
import { PairDialog } from "./pair-dialog";
import { UndoEdit } from "./undo-edit";
import { usePairEdits, type LabelledPair } from "./use-pair-edits";
import { useRankDrag } from "./use-rank-drag";

interface Props {
  planId: string;
  kind: PlanKind;
  unlisted: Unlisted;
  workers: Stored<Labelled>[];
  pairs: Listing["pairs"];
  rules: Listing["rules"];
}

export function PairList({ planId, kind, unlisted, workers, pairs, rules }: Props): ReactNode {
  const words = WORDS[kind];
  const edits = usePairEdits(planId, pairs, rules);
  const isEditable = useEditable();
  const [addingTo, setAddingTo] = useState<Stored<Labelled> | null>(null);
  const [edited, setEdited] = useState<LabelledPair | null>(null);
  const drag = useRankDrag();
  const hasOrder = pairs.some(({ workerId, rank }, at) => rank && pairs[at - 1]?.workerId === workerId);
  useEffect(() => {
    if (!hasOrder) return;
    document.addEventListener("touchmove", holdStill, { passive: false });
    return () => document.removeEventListener("touchmove", holdStill);
  }, [hasOrder]);
  const pairOf = (worker: Stored<Labelled>, jobId: number, job: Labelled): LabelledPair => ({
    workerId: worker.id,
    jobId,
    label: `${labelOf(worker)}: ${labelOf(job)}`,
  });

  return (
    <>
      <ForEditors>
        <div className="top-0 z-10 bg-page py-1 has-[button]:sticky">
          <UndoEdit planId={planId} undo={edits.undo} />
        </div>
      </ForEditors>
      <Table label="Who can do what" headers={[capitalise(words.worker.one), capitalise(words.job.many)]}>
        {workers.map((worker) => {
          const own = pairs
            .filter(({ workerId }) => workerId === worker.id)
            .map((pair) => ({ ...pair, rank: edits.stateOf(pair).rank ?? pair.rank }))
            .sort((a, b) => (a.rank ?? Infinity) - (b.rank ?? Infinity) || a.jobId - b.jobId);
          const ranked = own.flatMap(({ jobId, rank }) => (rank ? { jobId, rank } : []));
          const canMove = isEditable && ranked.length > 1;
          const ruled = rules.filter(({ workerId }) => workerId === worker.id);
          const chips = [
            ...own.map((pair) => ({ ...pair, rule: ruled.find(({ jobId }) => jobId === pair.jobId)?.rule ?? null })),
            ...ruled
              .filter(({ jobId }) => !own.some((pair) => pair.jobId === jobId))
              .map((pair) => ({ ...pair, rank: undefined })),
          ];
          const hidden = (own.at(0)?.total ?? 0) - own.length;
          return (
            <tr key={worker.id}>
              <th scope="row" className="w-1/5 min-w-28 pt-3.5">
                <Name of={worker} />
              </th>
              <td>
                <div className="flex flex-wrap items-center gap-1.5">
                  {chips.map(({ jobId, rank, rule, ...job }) => (
                    <span
                      key={jobId}
                      {...(canMove && rank && drag.chip(worker.id, jobId))}
                      className="flex items-center rounded-md bg-sunken"
                    >
                      <button
                        type="button"
                        title="Change the rank, pin or forbid"
                        disabled={!isEditable}
                        onClick={() => setEdited(pairOf(worker, jobId, job))}
                        {...(canMove &&
                          rank &&
                          drag.handle(worker.id, jobId, ranked, (moves) =>
                            edits.move(pairOf(worker, jobId, job), moves),
                          ))}
                        className={`flex items-center gap-1.5 rounded-md py-1 pl-2 text-left last:pr-2 hover:text-accent ${rank && ranked.length > 1 ? "grip" : ""}`}
                      >
                        {rank && <span className="text-xs font-semibold text-accent">{rank}</span>}
                        {labelOf(job)}
                        {rule && <RuleMark rule={rule} />}
                      </button>
                      {rank !== undefined && (
                        <button
                          type="button"
                          aria-label={`Remove ${labelOf(job)} from ${labelOf(worker)}`}
                          disabled={!isEditable}
                          onClick={() => edits.change(pairOf(worker, jobId, job), { listed: false })}
                          className="rounded-md p-1.75 text-muted hover:text-danger"
                        >
                          <X className="size-3.5" />
                        </button>
                      )}
                    </span>
                  ))}
                  {own.length === 0 && (
                    <span className="text-muted">
                      {unlisted === "allow"
                        ? `Any ${ruled.length > 0 ? "other " : ""}they qualify for`
                        : ruled.length === 0 && "None yet"}
                    </span>
                  )}
                  {hidden > 0 && (
                    <Link
                      href={`?${new URLSearchParams({ view: "grid", q: worker.key })}`}
                      prefetch={false}
                      className="link"
                    >
                      and {formatNumber(hidden)} more
                    </Link>
                  )}
                  <button
                    type="button"
                    aria-label={`Add a ${words.job.one} for ${labelOf(worker)}`}
                    disabled={!isEditable}
                    onClick={() => setAddingTo(worker)}
                    className="rounded-md border border-dashed border-edge p-1.5 text-muted hover:border-accent hover:text-accent"
                  >
                    <Plus className="size-3.5" />
                  </button>
                </div>
              </td>
            </tr>
          );
        })}
      </Table>
      {hasOrder && (
        <ForEditors>
          <p className="text-xs text-muted">
            Drag a ranked choice onto another to move it there. On a touch screen, hold it first. With a keyboard, press
            Shift and an arrow key.
          </p>
        </ForEditors>
      )}
      {edited && (
        <PairDialog planId={planId} pair={edited} state={edits.stateOf(edited)} onClose={() => setEdited(null)} />
      )}
      {addingTo && (
        <JobPicker
          planId={planId}
          title={`Add a ${words.job.one} for ${labelOf(addingTo)}`}
          noun={words.job.many}
          onPick={(job) =>
            edits.change(pairOf(addingTo, job.id, job), { listed: true }, { done: () => setAddingTo(null) })
          }
          onClose={() => setAddingTo(null)}
        />
      )}
    </>
  );
}
