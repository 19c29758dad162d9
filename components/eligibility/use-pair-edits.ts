import { useOptimistic } from "react";
import { toast } from "sonner";
import { expectedOf } from "@/lib/base/expected-values";
import type { PairIds } from "@/lib/db/plan/stored-pairs";
import { changePair, moveRanks, setPair, undoPairEdit } from "@/lib/features/tables/actions";
import type { ListedPair, RuledPair } from "@/lib/features/tables/pairs";
import {
  changesNothing,
  pairValues,
  reverseOf,
  withChange,
  type PairChange,
  type PairEdit,
  type PairState,
} from "@/lib/model/plan/pair-state";
import { movedBack, type RankMove } from "@/lib/model/plan/rank-moves";
import type { Reply } from "@/lib/web/reply";
import { showError, UNANSWERED, useAction } from "../ui/use-action";
import { addStep, dropStep, lastStep, type Step } from "./edit-history";

export interface LabelledPair extends PairIds {
  label: string;
}

interface Options {
  /** An edit that this one completes, such as the first digit of a rank. If it was the last, one Undo takes back both. */
  completes?: Step;
  done?: () => void;
}

export interface PairEdits {
  stateOf: (pair: PairIds) => PairState;
  change: (pair: LabelledPair, change: PairChange, options?: Options) => Step;
  /** Gives the pair, and other choices of its worker, new ranks in one step. */
  move: (pair: LabelledPair, moves: RankMove[]) => void;
  undo: () => void;
}

const cellOf = ({ workerId, jobId }: PairIds): string => `${workerId} ${jobId}`;

let queue: Promise<unknown> = Promise.resolve();

/** An undo has to wait for the reply to its edit, and no later edit may pass it. */
function inTurn<Data>(call: () => Promise<Reply<Data>>): Promise<Reply<Data>> {
  const reply = queue.then(call).catch(() => UNANSWERED);
  queue = reply;
  return reply;
}

/** Makes an edit undoable. One that turns out to have changed nothing is forgotten again. */
export function remember(
  planId: string,
  { label, ...pair }: LabelledPair,
  edit: PairEdit & Pick<Step, "moves">,
  saved: Step["saved"],
): Step {
  const step = { pair, label, ...edit, saved };
  addStep(planId, step);
  void saved.then((made) => (made === null || changesNothing(made)) && dropStep(planId, step));
  return step;
}

/** The pairs on the screen, showing each edit at once while it is being saved. */
export function usePairEdits(planId: string, pairs: ListedPair[], rules: RuledPair[]): PairEdits {
  const { run } = useAction();
  const [edits, show] = useOptimistic<[string, PairChange][], [string, PairChange]>([], (all, edit) => [...all, edit]);
  const states = new Map<string, PairState>();
  const stateAt = (cell: string): PairState => states.get(cell) ?? { rule: null };
  const apply = (cell: string, change: PairChange): void => void states.set(cell, withChange(stateAt(cell), change));
  for (const pair of pairs) apply(cellOf(pair), { rank: pair.rank });
  for (const pair of rules) apply(cellOf(pair), { rule: pair.rule });
  for (const [cell, change] of edits) apply(cell, change);

  const change: PairEdits["change"] = (pair, { listed, rank, rule }, { completes, done } = {}) => {
    const before = stateAt(cellOf(pair));
    const after = withChange(before, { listed, rank, rule });
    const input = {
      planId,
      workerId: pair.workerId,
      jobId: pair.jobId,
      expected: expectedOf(pairValues(before.rank, before.rule)),
    };
    const reply = inTurn(() =>
      listed === undefined
        ? changePair({ ...input, rule, rank: rank === undefined ? undefined : String(rank ?? "") })
        : setPair({ ...input, listed }),
    );
    run(() => reply, {
      before: () => show([cellOf(pair), { listed, rank, rule }]),
      done,
      failed: (message, isConflict) =>
        showError(isConflict ? `Not saved: ${tellEdit(pair.label, { before, after })}. ${message}` : message),
    });
    const saved = reply.then((answer) => (answer.ok ? answer.data : null));
    if (!completes || completes !== lastStep(planId)) return remember(planId, pair, { before, after }, saved);
    dropStep(planId, completes);
    const both = Promise.all([completes.saved, saved]).then(([first, second]) =>
      first && second ? { before: first.before, after: second.after } : (first ?? second),
    );
    return remember(planId, pair, { before: completes.before, after }, both);
  };

  const showMoves = (workerId: number, moves: RankMove[]): void => {
    for (const { jobId, to } of moves) show([cellOf({ workerId, jobId }), { rank: to }]);
  };
  const move: PairEdits["move"] = (pair, moves) => {
    const before = stateAt(cellOf(pair));
    const edit = { before, after: withChange(before, { rank: moves.find(({ jobId }) => jobId === pair.jobId)?.to }) };
    const reply = inTurn(() => moveRanks({ planId, workerId: pair.workerId, moves }));
    run(() => reply, {
      before: () => showMoves(pair.workerId, moves),
      failed: (message) => showError(`Not saved: ${tellEdit(pair.label, edit)}. ${message}`),
    });
    const saved = reply.then(({ ok }) => (ok ? edit : null));
    remember(planId, pair, { ...edit, moves }, saved);
  };

  const undo = (): void => {
    const step = lastStep(planId);
    if (!step) return;
    dropStep(planId, step);
    const { workerId } = step.pair;
    const moves = step.moves && movedBack(step.moves);
    const reply = inTurn<unknown>(async () => {
      const edit = await step.saved;
      if (!edit) return { ok: true, data: null };
      return moves ? moveRanks({ planId, workerId, moves }) : undoPairEdit({ planId, ...step.pair, ...edit });
    });
    const what = tellEdit(step.label, step);
    run(() => reply, {
      before: () => (moves ? showMoves(workerId, moves) : show([cellOf(step.pair), reverseOf(step)])),
      // The pair may be on another page by now.
      done: () => toast.success(`Undone: ${what}`, { id: "undone", duration: 3000 }),
      failed(message) {
        if (message === UNANSWERED.error) addStep(planId, step);
        showError(`Not undone: ${what}. ${message}`);
      },
    });
  };
  return { stateOf: (pair) => stateAt(cellOf(pair)), change, move, undo };
}

/** Such as: rank 2 and pin for Ada: Robots. */
export function tellEdit(label: string, { before, after }: PairEdit): string {
  const listing =
    after.rank === undefined ? "untick" : after.rank ? `rank ${after.rank}` : before.rank ? "no rank" : "tick";
  const parts = [
    before.rank !== after.rank && listing,
    before.rule !== after.rule && (after.rule ?? `no ${before.rule}`),
  ];
  return `${parts.filter(Boolean).join(" and ") || "edit"} for ${label}`;
}
