"use client";

import { clsx } from "clsx";
import { useState, type KeyboardEvent, type ReactNode } from "react";

interface Props {
  label: string;
  places: number | null;
  isLocked: boolean;
  /** `shown` is what the cell held when the typing began. */
  onSave: (places: number, shown: number | null) => void;
}

const MOST_DIGITS = 5;

const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function neighbourOf(input: HTMLInputElement, [down, right]: [number, number]): HTMLInputElement | null | undefined {
  const [cell, row] = [input.closest("td"), input.closest("tr")];
  if (!cell || !row) return null;
  return input.closest("table")?.rows[row.rowIndex + down]?.cells[cell.cellIndex + right]?.querySelector("input");
}

/** Saves on Enter and when it is left. Escape drops what was typed. */
export function NumberCell({ label, places, isLocked, onSave }: Props): ReactNode {
  const [draft, setDraft] = useState<{ text: string; shown: number | null } | null>(null);
  const save = (): void => {
    if (draft && (Number(draft.text) || null) !== draft.shown) onSave(Number(draft.text), draft.shown);
    setDraft(null);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (event.key === "Escape") setDraft(null);
    if (!Object.hasOwn(STEPS, event.key) || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = neighbourOf(event.currentTarget, STEPS[event.key]);
    if (next) next.focus();
    else save();
  };
  return (
    <input
      aria-label={label}
      inputMode="numeric"
      autoComplete="off"
      maxLength={MOST_DIGITS}
      readOnly={isLocked}
      value={draft?.text ?? places ?? ""}
      onChange={({ target: { value: text } }) =>
        /^\d*$/.test(text) && setDraft({ text, shown: draft ? draft.shown : places })
      }
      onFocus={({ target }) => target.select()}
      onBlur={save}
      onKeyDown={onKeyDown}
      className={clsx(
        "block h-12 w-full min-w-7 scroll-ml-56 text-center tabular-nums -outline-offset-2",
        isLocked ? "cursor-default text-muted" : "font-medium hover:bg-accent-soft",
      )}
    />
  );
}
