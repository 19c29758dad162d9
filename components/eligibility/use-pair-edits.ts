import { useOptimistic, useRef } from "react";
import { changePair, setPair } from "@/app/plans/[planId]/actions";
import type { Rule } from "@/lib/plan/plan";
import { pairValues, seenOf, type Seen } from "@/lib/plan/seen";
import type { ListedPair, PairChange, PairIds, RuledPair } from "@/lib/store/pairs";
import { useAction } from "../ui/use-action";

interface PairEdits {
  /** Undefined when the pair is not listed. */
  rankOf: (pair: PairIds) => number | null | undefined;
  ruleOf: (pair: PairIds) => Rule | null;
  toggleListed: (pair: PairIds) => void;
  toggleRule: (pair: PairIds, rule: Rule) => void;
  /** Handles a key that edits the cell, and says whether it was one. */
  onKey: (pair: PairIds, key: string) => boolean;
}

/** Digits typed this close together make one number. */
const TYPING_MILLISECONDS = 900;
const MOST_DIGITS = 6;

const cellOf = ({ workerId, jobId }: PairIds): string => `${workerId} ${jobId}`;

/** The grid's cells, showing each edit at once while it is being saved. */
export function usePairEdits(planId: string, pairs: ListedPair[], rules: RuledPair[]): PairEdits {
  const { run } = useAction();
  const [edits, show] = useOptimistic<[string, PairChange][], [string, PairChange]>([], (all, edit) => [...all, edit]);
  const ranks = new Map(pairs.map((pair) => [cellOf(pair), pair.rank]));
  const ruled = new Map<string, Rule | null>(rules.map((pair) => [cellOf(pair), pair.rule]));
  for (const [cell, { listed, rank, rule }] of edits) {
    if (listed === false) ranks.delete(cell);
    else if (listed || rank !== undefined) ranks.set(cell, rank ?? null);
    if (rule !== undefined) ruled.set(cell, rule);
  }
  const typed = useRef({ cell: "", digits: "", time: 0 });

  const seenAt = (pair: PairIds): Seen => seenOf(pairValues(ranks.get(cellOf(pair)), ruled.get(cellOf(pair)) ?? null));
  const change = (pair: PairIds, { rank, rule }: PairChange): void =>
    run(
      () =>
        changePair({
          planId,
          ...pair,
          seen: seenAt(pair),
          rule,
          rank: rank === undefined ? undefined : String(rank ?? ""),
        }),
      {
        before: () => show([cellOf(pair), { rank, rule }]),
      },
    );
  const toggleRule = (pair: PairIds, rule: Rule): void =>
    change(pair, { rule: ruled.get(cellOf(pair)) === rule ? null : rule });
  const typeDigit = (pair: PairIds, digit: string): void => {
    const [cell, time, last] = [cellOf(pair), Date.now(), typed.current];
    const goesOn = last.cell === cell && time - last.time < TYPING_MILLISECONDS && last.digits.length < MOST_DIGITS;
    typed.current = { cell, time, digits: (goesOn ? last.digits : "") + digit };
    if (Number(typed.current.digits) > 0) change(pair, { rank: Number(typed.current.digits) });
  };
  return {
    rankOf: (pair) => ranks.get(cellOf(pair)),
    ruleOf: (pair) => ruled.get(cellOf(pair)) ?? null,
    toggleRule,
    toggleListed(pair) {
      const listed = !ranks.has(cellOf(pair));
      run(() => setPair({ planId, ...pair, listed, seen: seenAt(pair) }), {
        before: () => show([cellOf(pair), { listed }]),
      });
    },
    onKey(pair, key) {
      if (/^\d$/.test(key)) typeDigit(pair, key);
      else if (/^[pf]$/i.test(key)) toggleRule(pair, key.toLowerCase() === "p" ? "pin" : "forbid");
      else if ((key === "Backspace" || key === "Delete") && ranks.get(cellOf(pair))) {
        typed.current.cell = "";
        change(pair, { rank: null });
      } else return false;
      return true;
    },
  };
}
