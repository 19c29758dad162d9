import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { RowChange } from "@/lib/model/plan/diff";

const EMPTY = <i>empty</i>;

/** Each cell's old and new value. A row that is added or removed has only one of the two. */
export function ValueChanges({ change: { verb, label, values } }: { change: RowChange }): ReactNode {
  return values
    .filter(({ before, after }) => verb === "changed" || (before || after) !== label)
    .map(({ column, before, after }) => (
      <span key={column} className="block wrap-anywhere">
        {column.replaceAll("_", " ")}:{" "}
        {verb === "changed" ? (
          <>
            {before || EMPTY} <ArrowRight className="inline size-3" />
            <span className="sr-only">becomes</span> <span className="font-medium text-ink">{after || EMPTY}</span>
          </>
        ) : (
          before || after
        )}
      </span>
    ));
}
