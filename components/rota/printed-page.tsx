import type { ReactNode } from "react";
import type { SavedResult } from "@/lib/features/results/load-result";
import { tellStale } from "../result/notices";

/** One sheet of a rota, which says what it is of once it hangs on a wall. */
export function PrintedPage({
  saved,
  title,
  children,
}: {
  saved: SavedResult;
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section
      aria-label={title}
      tabIndex={0}
      className="rota-page overflow-x-auto not-last:break-after-page print:m-0 print:overflow-visible"
    >
      <h2 className="mb-2 flex justify-between gap-4">
        <span className="min-w-0 font-semibold">
          <span className="hidden print:inline">{saved.plan.name}: </span>
          {title}
        </span>
        <span className="shrink-0 text-muted">
          Result {saved.number}
          {tellStale(saved) && <strong className="text-ink">, out of date</strong>}
        </span>
      </h2>
      {children}
    </section>
  );
}
