"use client";

import { clsx } from "clsx";
import { useId, useRef, useState, type FocusEvent, type KeyboardEvent, type ReactNode } from "react";
import { saveItem } from "@/app/plans/[planId]/actions";
import type { Seen } from "@/lib/plan/seen";
import { capitalise } from "@/lib/plan/words";
import type { Cells, ItemKind } from "@/lib/store/items";
import { ForEditors, useEditable } from "../ui/editors";
import { useAction } from "../ui/use-action";
import type { ItemColumn } from "./item-columns";
import { RemoveItem } from "./remove-item";

interface Props {
  planId: string;
  table: ItemKind;
  id: number;
  columns: ItemColumn[];
  cells: Cells;
}

/** Saves on Enter or on leaving a cell. What the server refuses stays in the cell, with the reason below. */
export function ItemRow({ planId, table, id, columns, cells }: Props): ReactNode {
  const { run } = useAction();
  const isEditable = useEditable();
  const rowId = useId();
  const errorId = `${rowId}-error`;
  const [drafts, setDrafts] = useState<Record<string, string>>({});
  const [error, setError] = useState("");
  const seen = useRef<Seen>({});
  const key = cells[columns[0].name] ?? "";

  const save = (): void => {
    if (Object.keys(drafts).length === 0) return;
    const done = (): void => {
      setError("");
      setDrafts((latest) => Object.fromEntries(Object.entries(latest).filter(([name, text]) => text !== drafts[name])));
    };
    const failed = (message: string, isConflict: boolean): void => {
      if (isConflict) setDrafts({});
      setError(message);
    };
    const sent = Object.fromEntries(
      Object.entries(drafts).map(([name, text]) => [name, [...(seen.current[name] ?? []), text]]),
    );
    seen.current = { ...seen.current, ...sent };
    // People part a list with commas, whatever the hint says.
    const typed =
      drafts.skills?.includes(";") === false ? { ...drafts, skills: drafts.skills.replaceAll(",", ";") } : drafts;
    run(() => saveItem({ planId, table, id, cells: typed, seen: sent }), { done, failed });
  };
  const type = (name: string, text: string): void => {
    if (!(name in drafts)) seen.current = { ...seen.current, [name]: [cells[name] ?? ""] };
    setDrafts({ ...drafts, [name]: text });
  };
  // A start is refused without its end, so it waits while that is typed.
  const onBlur = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    const isOnToEnd = relatedTarget?.id === `${rowId}-end` && currentTarget.id === `${rowId}-start`;
    if (!isOnToEnd) save();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && !event.shiftKey) {
      event.preventDefault();
      save();
    }
    if (event.key !== "Escape") return;
    setDrafts({});
    setError("");
  };

  return (
    <>
      <tr>
        {columns.map(({ name, label, placeholder, isNumber, isShort, isProse }, index) => {
          const Cell = isProse ? "textarea" : "input";
          return (
            <td key={name} className={clsx("p-1", isNumber && "w-28")}>
              <Cell
                id={`${rowId}-${name}`}
                title={index === 0 ? key : undefined}
                aria-label={`${label}: ${key}`}
                aria-invalid={Boolean(error) && name in drafts}
                aria-describedby={error ? errorId : undefined}
                inputMode={isNumber ? "decimal" : undefined}
                placeholder={placeholder}
                readOnly={!isEditable}
                value={drafts[name] ?? cells[name]}
                onChange={(event) => type(name, event.target.value)}
                onBlur={onBlur}
                onKeyDown={onKeyDown}
                className={clsx(
                  "input border-transparent hover:border-edge aria-invalid:border-danger",
                  !isNumber && (isShort ? "min-w-24" : "min-w-40 sm:min-w-38.5"),
                  isProse &&
                    "block resize-none overflow-hidden py-1.75 whitespace-nowrap focus:h-32 focus:min-w-64 focus:overflow-auto focus:whitespace-pre-wrap",
                  index === 0 && "font-medium",
                )}
              />
            </td>
          );
        })}
        <td className="w-12 p-1">
          <ForEditors>
            <RemoveItem planId={planId} table={table} id={id} name={key} />
          </ForEditors>
        </td>
      </tr>
      {error && (
        <tr>
          <td colSpan={columns.length + 1} className="bg-danger-soft text-danger">
            <p id={errorId} role="alert" className="sticky left-4 max-w-[80vw]">
              Not saved. {inScreenWords(error, columns)}
            </p>
          </td>
        </tr>
      )}
    </>
  );
}

/** The server names a column as files do; here it goes by its heading. */
function inScreenWords(message: string, columns: ItemColumn[]): string {
  const column = columns.find(({ name }) => message.startsWith(`${name} `));
  return column ? column.label + message.slice(column.name.length) : capitalise(message);
}
