"use client";

import { clsx } from "clsx";
import { TriangleAlert } from "lucide-react";
import { useId, type ClipboardEvent, type FocusEvent, type KeyboardEvent, type ReactNode } from "react";
import type { ExpectedValues } from "@/lib/base/expected-values";
import type { Cells, ItemKind } from "@/lib/db/plan/items";
import { typedList } from "@/lib/model/plan/cells";
import type { ItemWarning } from "@/lib/model/plan/item-warnings";
import { withColumnLabel } from "@/lib/model/plan/table-schema";
import type { Reply } from "@/lib/web/reply";
import { word } from "@/lib/wording/word";
import { capitalise } from "@/lib/wording/words";
import { DraftError } from "../ui/draft-error";
import { ForEditors, useEditable } from "../ui/editors";
import { useDrafts, type Texts } from "../ui/use-drafts";
import { AudienceCell } from "./audience-cell";
import type { ItemColumn } from "./item-columns";
import { usePaste } from "./paste-rows";
import { RemoveItem } from "./remove-item";
import { SelectRow } from "./row-selection";
import { useSaveItem } from "./use-save-item";

interface Props {
  planId: string;
  table: ItemKind;
  id: number;
  columns: ItemColumn[];
  cells: Cells;
  /** The restrictions among a job's skills. */
  audience: string[];
  warnings: ItemWarning[];
}

/** More than the widest cell shows. */
const PROSE_SHOWN = 120;

/** Whether pasted text is several cells. In a cell of prose, lines alone are its paragraphs. */
const isBlock = (text: string, isProse?: boolean): boolean => (isProse ? /\t/ : /[\t\n\r]/).test(text.trimEnd());

/** Saves on Enter or on leaving a cell. What the server refuses stays in the cell, with the reason below. */
export function ItemRow({ planId, table, id, columns, cells, audience, warnings }: Props): ReactNode {
  const isEditable = useEditable();
  const rowId = useId();
  const errorId = `${rowId}-error`;
  const warningId = `${rowId}-warning`;
  const key = cells[columns[0].name] ?? "";
  const labelOf = (name: string): string => `${columns.find((column) => column.name === name)?.label}: ${key}`;

  const { save, dialog } = useSaveItem();
  const send = (texts: Texts, expected: ExpectedValues): ReturnType<typeof save> => {
    const change = { cells: { ...texts }, expected: { ...expected } };
    for (const { name } of columns.filter((column) => column.isList && column.name in texts)) {
      const listed = (text: string): string => typedList(text, cells[name]);
      change.cells[name] = listed(texts[name]);
      change.expected[name] = [...expected[name], ...expected[name].map(listed)];
    }
    return save({ planId, table, id, ...change }).then((reply) => inScreenWords(reply, columns));
  };
  const drafts = useDrafts({
    values: cells,
    send,
    labelOf,
    focus: (name) => document.getElementById(`${rowId}-${name}`)?.focus(),
    reword: capitalise,
  });
  const { typed, error } = drafts;
  // A start is refused without its end, so it waits while that is typed.
  const onBlur = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    const isOnToEnd = relatedTarget?.id === `${rowId}-end` && currentTarget.id === `${rowId}-start`;
    if (!isOnToEnd) drafts.save();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && !event.shiftKey) {
      event.preventDefault();
      drafts.save();
    }
    if (event.key === "Escape") drafts.discard();
  };
  const paste = usePaste();
  const onPaste = (event: ClipboardEvent, name: string, isProse?: boolean): void => {
    const text = event.clipboardData.getData("text/plain");
    if (!isEditable || !isBlock(text, isProse)) return;
    event.preventDefault();
    // What was typed here would hide the pasted value, and then be saved over it.
    if (name in typed) {
      drafts.type(name, cells[name] ?? "");
      drafts.save();
    }
    paste(id, name, text);
  };

  return (
    <>
      <tr className="has-checked:bg-accent-soft">
        <td className="w-px px-0 py-1">
          <SelectRow id={id} name={key} />
        </td>
        {columns.map(({ name, placeholder = "", isNumber, isShort, isUnused, isProse, isAudience }, index) => {
          if (isAudience)
            return (
              <td key={name} className="p-1">
                <AudienceCell planId={planId} jobId={id} name={cells.name || key} entries={audience} />
              </td>
            );
          const Cell = isProse ? "textarea" : "input";
          const value = typed[name] ?? cells[name];
          const isDoubtful = warnings.some(({ column }) => column === name);
          const isNarrow = isUnused && !value;
          return (
            <td key={name} className={clsx("p-1", isUnused ? "w-px" : isNumber && "w-24", isProse && "relative")}>
              <Cell
                id={`${rowId}-${name}`}
                aria-label={labelOf(name)}
                aria-invalid={Boolean(error) && name in typed}
                aria-describedby={error ? errorId : isDoubtful ? warningId : undefined}
                inputMode={isNumber ? "decimal" : undefined}
                placeholder={placeholder || undefined}
                readOnly={!isEditable}
                value={value}
                onChange={(event) => drafts.type(name, event.target.value)}
                onBlur={onBlur}
                onKeyDown={onKeyDown}
                onPaste={(event) => onPaste(event, name, isProse)}
                // Not in the markup, which would then hold each text twice.
                onPointerEnter={({ currentTarget }) => (currentTarget.title = isNumber ? "" : currentTarget.value)}
                className={clsx(
                  "input hover:border-edge aria-invalid:border-danger",
                  isDoubtful ? "border-warn" : "border-transparent",
                  isNumber && (placeholder.length > 3 || (isUnused && value)) && "min-w-22",
                  !isNumber && !isNarrow && (isShort ? "min-w-24" : "min-w-40 sm:min-w-38.5"),
                  isProse && "prose-cell",
                  index === 0 && "font-medium",
                )}
              />
              {isProse && value && <span aria-hidden data-text={value.slice(0, PROSE_SHOWN)} />}
            </td>
          );
        })}
        <td className="w-12 p-1">
          <ForEditors>
            <RemoveItem
              planId={planId}
              table={table}
              id={id}
              name={key}
              label={cells.name ? `${cells.name} (${key})` : key}
            />
          </ForEditors>
          {dialog}
        </td>
      </tr>
      {error && (
        <RowNote columns={columns} className="bg-danger-soft">
          <DraftError id={errorId} drafts={drafts} />
        </RowNote>
      )}
      {warnings.length > 0 && (
        <RowNote columns={columns} className="bg-warn-soft text-warn">
          <p id={warningId} role="status" className="flex gap-2">
            <TriangleAlert className="mt-0.5 size-4 shrink-0" />
            <span className="min-w-0">{warnings.map((warning) => word(warning.fact)).join(" ")}</span>
          </p>
        </RowNote>
      )}
    </>
  );
}

/** A line below a row, which stays in view while the table scrolls sideways. */
function RowNote({
  columns,
  className,
  children,
}: Pick<Props, "columns"> & { className: string; children: ReactNode }): ReactNode {
  return (
    <tr>
      <td colSpan={columns.length + 2} className={className}>
        <div className="sticky left-4 w-fit max-w-[80vw]">{children}</div>
      </td>
    </tr>
  );
}

/** The server names a column as files do; here it goes by its heading. */
function inScreenWords<Data>(reply: Reply<Data>, columns: ItemColumn[]): Reply<Data> {
  if (reply.ok || !reply.fact) return reply;
  const headingOf = (column: string): string | undefined => columns.find(({ name }) => name === column)?.label;
  return { ...reply, error: word(withColumnLabel(reply.fact, headingOf)) };
}
