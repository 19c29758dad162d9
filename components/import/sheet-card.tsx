import { clsx } from "clsx";
import type { ReactNode } from "react";
import { ENCODINGS, PAIR_SHAPES, type Correction, type SheetPreview } from "@/lib/files/common/mapping";
import { roleLabels, rolesIn, shapeLabels } from "@/lib/files/common/mapping-words";
import type { TablePreview } from "@/lib/files/common/table-columns";
import { capitalise, count, formatNumber, listOf, PAIR, ROW, type Words } from "@/lib/wording/words";
import { Select } from "../ui/select";
import { Table } from "../ui/table";
import { ANSWER_LABELS } from "./questions";
import { RotaControls } from "./rota-answers";
import { MEANINGS } from "./word-meanings";

interface Props {
  sheet: SheetPreview;
  /** What reading it gave, unless it was not read. */
  table: TablePreview | undefined;
  /** The user's corrections. They show at once, before the server has read the sheet again. */
  said: Correction;
  words: Words;
  onCorrect: (correction: Correction) => void;
}

const HEADER_ROWS = 50;

/** How one sheet was read, with a control for each decision. */
export function SheetCard({ sheet, table, said, words, onCorrect }: Props): ReactNode {
  const { name, headers, firstRows, columnCount, assumedEncoding } = sheet;
  const mapping = { ...sheet.mapping, ...said, roles: sheet.mapping.roles.map((role, at) => said.roles?.[at] ?? role) };
  const { shape, people, headerRow, best, dates, roles } = mapping;
  const labels = roleLabels(words, people, shape);
  const rows = Array.from({ length: Math.max(HEADER_ROWS, headerRow) + 1 }, (_, row) => [
    row,
    row === 0 ? "None" : `Row ${row}`,
  ]);
  const isRead = shape !== "skip" && shape !== "rota";
  return (
    <section aria-label={name} className="space-y-3">
      <h2>
        <span className="font-semibold">{name}</span>{" "}
        {table && table.rowCount > 0 && (
          <span className="text-muted">{tellYield(table, PAIR_SHAPES.includes(shape))}</span>
        )}
      </h2>
      <div className="flex flex-wrap gap-2">
        <Select
          label="Read as"
          value={shape}
          options={shapeLabels(words)}
          onChange={(next) => onCorrect({ shape: next, roles: {} })}
        />
        <Select
          label="Header"
          value={String(headerRow)}
          options={Object.fromEntries(rows)}
          onChange={(row) => onCorrect({ headerRow: Number(row), roles: {} })}
        />
        {(shape === "matrix" || shape === "list") && (
          <Select
            label={`${capitalise(words.worker.many)} are`}
            value={people}
            options={{ rows: "Down the side", columns: shape === "list" ? "In the lists" : "Across the top" }}
            onChange={(next) => onCorrect({ shape, people: next, roles: {} })}
          />
        )}
        {(best ?? (shape === "matrix" && firstRows.flat().includes("2"))) && (
          <Select
            label="Numbers"
            value={best ?? ""}
            options={{ ...(!best && { "": "As found" }), ...ANSWER_LABELS.best }}
            onChange={(next) => onCorrect({ best: next || undefined })}
          />
        )}
        {dates && (
          <Select
            label="Dates"
            value={dates}
            options={ANSWER_LABELS.dates}
            onChange={(next) => onCorrect({ dates: next })}
          />
        )}
        {Object.entries(mapping.words ?? {}).map(([word, meaning]) => (
          <Select
            key={word}
            label={word.slice(0, 60)}
            value={meaning}
            options={MEANINGS}
            onChange={(next) => onCorrect({ words: { [word]: next } })}
          />
        ))}
        {assumedEncoding && (
          <Select
            label="Letters"
            value={said.encoding ?? assumedEncoding}
            options={{ [assumedEncoding]: assumedEncoding, ...ENCODINGS }}
            onChange={(encoding) => onCorrect({ encoding })}
          />
        )}
      </div>
      {shape === "rota" && (
        <RotaControls sheet={sheet} said={mapping.rota ?? {}} onAnswer={(rota) => onCorrect({ rota })} />
      )}
      {isRead && (
        <Table
          label={`First rows of ${name}`}
          headers={headers.map((header, at) => (
            <div key={at} className="w-36 space-y-1.5 pb-1">
              <p title={header} className="truncate">
                {header || `Column ${at + 1}`}
              </p>
              <Select
                isBare
                label={`Meaning of ${header || `column ${at + 1}`}`}
                value={roles[at]}
                options={Object.fromEntries([...rolesIn(mapping), roles[at]].map((role) => [role, labels[role]]))}
                onChange={(role) => onCorrect({ shape, people, roles: { ...said.roles, [at]: role } })}
              />
            </div>
          ))}
        >
          {firstRows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, at) => (
                <td
                  key={at}
                  className={clsx("max-w-44 truncate py-1.5", roles[at] === "ignore" && "text-muted line-through")}
                >
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </Table>
      )}
      {isRead && columnCount > headers.length && (
        <p className="text-xs text-muted">
          The first {headers.length} of {formatNumber(columnCount)} columns are shown.
        </p>
      )}
    </section>
  );
}

/** Such as: gives 12 pairs: Ada – Chess (1), Ada – Drama (2) and 10 more. */
function tellYield({ rowCount, firstRows }: TablePreview, isPairs: boolean): string {
  if (!isPairs) return `gives ${count(rowCount, ROW)}.`;
  const examples = firstRows
    .slice(0, 2)
    .map(([worker, job, rank]) => `${worker} – ${job}${Number(rank) ? ` (rank ${rank})` : ""}`);
  return `gives ${count(rowCount, PAIR)}: ${listOf(examples, rowCount)}.`;
}
