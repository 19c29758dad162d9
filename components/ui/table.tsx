import type { ReactNode } from "react";

/** A table that scrolls sideways on a narrow screen. `children` are its rows. */
export function Table({
  label,
  headers,
  sorted,
  children,
}: {
  label: string;
  headers: ReactNode[];
  /** Which of the headers the rows are sorted by. */
  sorted?: { index: number; direction: "ascending" | "descending" };
  children: ReactNode;
}): ReactNode {
  return (
    <div role="group" aria-label={label} tabIndex={0} className="card scrolls-sideways">
      <table aria-label={label} className="data-table">
        <thead>
          <tr>
            {headers.map((header, index) => (
              <th key={index} scope="col" aria-sort={index === sorted?.index ? sorted.direction : undefined}>
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
