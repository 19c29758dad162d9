import type { ReactNode } from "react";
import type { TablePreview } from "@/lib/files/table";
import { count, ROW, type Words } from "@/lib/plan/words";
import { Table } from "../ui/table";

export function TablePreviews({ tables, words }: { tables: TablePreview[]; words: Words }): ReactNode {
  const meanings = {
    workers: words.worker.many,
    jobs: words.job.many,
    groups: "group limits",
    overrides: "pins and forbids",
    eligibility: "who can do what",
    settings: "settings",
  };
  return tables.map(({ file, table, columns, firstRows, rowCount }) => (
    <div key={file}>
      <p className="mb-2">
        <span className="font-semibold">{file}</span>{" "}
        <span className="text-muted">
          read as {meanings[table]}, {count(rowCount, ROW)}
          {rowCount > firstRows.length && `. The first ${firstRows.length}:`}
        </span>
      </p>
      <Table label={`First rows of ${file}`} headers={columns}>
        {firstRows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column} className="py-1.5">
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </Table>
    </div>
  ));
}
