"use client";

import { clsx } from "clsx";
import { Trash2 } from "lucide-react";
import { useId, useState, type FocusEvent, type KeyboardEvent, type ReactNode } from "react";
import { removeItem, saveItem } from "@/app/plans/[planId]/actions";
import { capitalise } from "@/lib/plan/words";
import type { Cells, ItemKind } from "@/lib/store/items";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form } from "../ui/form";
import { useAction } from "../ui/use-action";
import { useHydrated } from "../ui/use-hydrated";
import type { ItemColumn } from "./item-columns";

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
  const isHydrated = useHydrated();
  const rowId = useId();
  const errorId = `${rowId}-error`;
  const [drafts, setDrafts] = useState<Record<string, string>>({});
  const [error, setError] = useState("");
  const [isRemoving, setRemoving] = useState(false);
  const key = cells[columns[0].name];

  const save = (): void => {
    if (Object.keys(drafts).length === 0) return;
    const done = (): void => {
      setError("");
      setDrafts((latest) => Object.fromEntries(Object.entries(latest).filter(([name, text]) => text !== drafts[name])));
    };
    run(() => saveItem({ planId, table, id, cells: drafts }), { done, failed: setError });
  };
  // A start is refused without its end, so it waits while that is typed.
  const onBlur = ({ currentTarget, relatedTarget }: FocusEvent<HTMLInputElement>): void => {
    const isOnToEnd = relatedTarget?.id === `${rowId}-end` && currentTarget.id === `${rowId}-start`;
    if (!isOnToEnd) save();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter") save();
    if (event.key !== "Escape") return;
    setDrafts({});
    setError("");
  };

  return (
    <>
      <tr>
        {columns.map(({ name, label, placeholder, isNumber, isShort }, index) => (
          <td key={name} className={clsx("p-1", isNumber && "w-28")}>
            <input
              id={`${rowId}-${name}`}
              title={index === 0 ? key : undefined}
              aria-label={`${label}: ${key}`}
              aria-invalid={Boolean(error) && name in drafts}
              aria-describedby={error ? errorId : undefined}
              inputMode={isNumber ? "decimal" : undefined}
              placeholder={placeholder}
              readOnly={!isHydrated}
              value={drafts[name] ?? cells[name]}
              onChange={(event) => setDrafts({ ...drafts, [name]: event.target.value })}
              onBlur={onBlur}
              onKeyDown={onKeyDown}
              className={clsx(
                "input border-transparent hover:border-edge aria-invalid:border-danger",
                !isNumber && (isShort ? "min-w-24" : "min-w-40"),
                index === 0 && "font-medium",
              )}
            />
          </td>
        ))}
        <td className="w-12 p-1">
          <Button variant="quiet" aria-label={`Remove ${key}`} onClick={() => setRemoving(true)}>
            <Trash2 />
          </Button>
          {isRemoving && (
            <Dialog
              title={`Remove “${key}”?`}
              lead="Its ticks, pins and forbids go too. Saved results stay as they are."
              onClose={() => setRemoving(false)}
            >
              <Form
                submit={() => removeItem({ planId, table, id })}
                done={() => setRemoving(false)}
                label="Remove"
                variant="danger"
              />
            </Dialog>
          )}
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
