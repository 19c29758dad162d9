import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { MoveRow } from "@/lib/model/result/move-rows";
import { Badge } from "../ui/badge";
import { Name } from "../ui/name";

export function MoveRows({ rows }: { rows: MoveRow[] }): ReactNode {
  return (
    <ul aria-label="Moves" className="card divide-y">
      {rows.map(({ worker, from, to, ranks }) => (
        <li key={worker.key} className="flex flex-wrap gap-x-4 px-4 py-2.5">
          <span className="w-full font-medium sm:w-1/3">
            <Name of={worker} />
          </span>{" "}
          <span className="min-w-0 flex-1">
            {!from ? (
              <>
                <Badge tone="good">Gets</Badge> {to}
              </>
            ) : !to ? (
              <>
                <Badge tone="warning">Loses</Badge> {from}
              </>
            ) : (
              <>
                <span className="text-muted">{from}</span> <ArrowRight className="inline size-3.5" />
                <span className="sr-only">to</span> {to}
                {ranks && <span className="text-xs text-muted"> ({ranks})</span>}
              </>
            )}
          </span>
        </li>
      ))}
    </ul>
  );
}
