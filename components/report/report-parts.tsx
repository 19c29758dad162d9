import type { ReactNode } from "react";
import type { Sample } from "@/lib/model/result/overview";
import { formatNumber } from "@/lib/wording/words";

export function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="space-y-2">
      <h3 className="break-after-avoid text-lg font-semibold tracking-tight">{title}</h3>
      {children}
    </section>
  );
}

/** Says how much of a long list is left off. */
export function Rest({ of: { first, total } }: { of: Sample<unknown> }): ReactNode {
  return total > first.length && <p>And {formatNumber(total - first.length)} more, which are too many to print.</p>;
}

/** Short lines stand in two columns. */
export function Lines({ of, title, isShort }: { of: Sample<string>; title?: string; isShort?: boolean }): ReactNode {
  if (of.total === 0) return null;
  return (
    <>
      {title && <h4 className="break-after-avoid pt-1 font-semibold">{title}</h4>}
      <ul className={`list-disc gap-10 space-y-1 pl-5 ${isShort ? "sm:columns-2" : ""}`}>
        {of.first.map((line, at) => (
          <li key={at} className="break-inside-avoid">
            {line}
          </li>
        ))}
      </ul>
      <Rest of={of} />
    </>
  );
}

/** The first cell of each row heads it. */
export function Rows({ headers, rows }: { headers: string[]; rows: ReactNode[][] }): ReactNode {
  if (rows.length === 0) return null;
  return (
    <table className="w-full text-left [&_td]:py-1 [&_td]:pr-3 [&_th]:py-1 [&_th]:pr-3">
      <thead>
        <tr className="border-b border-ink align-bottom">
          {headers.map((header) => (
            <th key={header} scope="col">
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([heading, ...cells], at) => (
          <tr key={at} className="break-inside-avoid border-b align-top">
            <th scope="row" className="w-1/4 font-medium">
              <bdi>{heading}</bdi>
            </th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
