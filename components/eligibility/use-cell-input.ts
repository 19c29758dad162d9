import { useRef } from "react";
import type { Rule } from "@/lib/model/plan/plan";
import type { Step } from "./edit-history";
import type { LabelledPair, PairEdits } from "./use-pair-edits";

interface CellInput {
  toggleListed: (pair: LabelledPair, byPointer?: boolean) => void;
  toggleRule: (pair: LabelledPair, rule: Rule) => void;
  /** Handles a key that edits the cell, and says whether it was one. */
  onKey: (pair: LabelledPair, key: string) => boolean;
  /** Makes the next key start a new edit, as when the focus leaves its cell. */
  endEdit: () => void;
}

/** Digits typed this close together make one number. */
const TYPING_MILLISECONDS = 900;
const MOST_DIGITS = 6;

/** Turns clicks and keys in the grid into edits. */
export function useCellInput({ stateOf, change }: PairEdits): CellInput {
  // A click is also how a cell is picked for typing, so a key that follows it belongs to the same edit.
  const begun = useRef<{ step: Step; digits?: string; time: number }>(undefined);
  const clickJustMade = (): Step | undefined => (begun.current?.digits === undefined ? begun.current?.step : undefined);

  const toggleRule = (pair: LabelledPair, rule: Rule, click?: Step): void => {
    begun.current = undefined;
    change(pair, { rule: stateOf(pair).rule === rule ? null : rule, rank: click?.before.rank }, { completes: click });
  };
  const typeDigit = (pair: LabelledPair, digit: string): void => {
    const last = begun.current;
    const time = Date.now();
    const goesOn = last?.digits && time - last.time < TYPING_MILLISECONDS && last.digits.length < MOST_DIGITS;
    const digits = (goesOn ? last.digits : "") + digit;
    if (Number(digits) === 0) return;
    const step = change(pair, { rank: Number(digits) }, { completes: goesOn ? last.step : clickJustMade() });
    begun.current = { step, digits, time };
  };
  return {
    toggleRule,
    toggleListed(pair, byPointer) {
      const step = change(pair, { listed: stateOf(pair).rank === undefined });
      begun.current = byPointer ? { step, time: Date.now() } : undefined;
    },
    onKey(pair, key) {
      if (/^\d$/.test(key)) typeDigit(pair, key);
      else if (/^[pf]$/i.test(key)) toggleRule(pair, key.toLowerCase() === "p" ? "pin" : "forbid", clickJustMade());
      else if ((key === "Backspace" || key === "Delete") && stateOf(pair).rank) {
        begun.current = undefined;
        change(pair, { rank: null });
      } else return false;
      return true;
    },
    endEdit: () => void (begun.current = undefined),
  };
}
