import Link from "next/link";
import type { ReactNode } from "react";
import type { Page } from "@/lib/base/paging";
import type { ResultEntry } from "@/lib/features/results/load-result";
import { tellKeyFigures } from "@/lib/model/result/key-figures";
import { headlineOf } from "@/lib/model/result/report";
import { shownVerdictOf } from "@/lib/model/result/success";
import { resultPath } from "@/lib/web/paths";
import { word } from "@/lib/wording/word";
import type { PlanKind } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { EmptyState } from "../ui/empty-state";
import { LocalTime } from "../ui/local-time";
import { NeedsBadge } from "../ui/needs-badge";
import { Paged } from "../ui/paged";
import { CompareForm } from "./compare-form";
import { ORIGIN_LABELS } from "./origin";
import { StatusBadge } from "./status-badge";

export function History({
  planId,
  kind,
  results,
}: {
  planId: string;
  kind: PlanKind;
  results: Page<ResultEntry>;
}): ReactNode {
  if (results.total === 0)
    return (
      <EmptyState title="No results yet" lead="Press Assign. Every result is kept here, unchanged by later edits." />
    );
  return (
    <Paged position={results} noun="results">
      {results.total > 1 && (
        <CompareForm planId={planId} from={results.total - 1} to={results.total} last={results.total} />
      )}
      <ul aria-label="Saved results" className="card divide-y">
        {results.items.map(({ number, origin, note, createdAt, summary, isCurrent, isFinal, isPublished }) => (
          <li key={number}>
            <Link
              href={resultPath(planId, number)}
              prefetch={false}
              className="group flex flex-wrap items-center gap-x-4 gap-y-2 rounded-xl p-4"
            >
              <span className="min-w-0 grow basis-64">
                <span className="block">
                  <span className="text-base font-semibold group-hover:text-accent">{headlineOf(summary)}.</span>{" "}
                  {shownVerdictOf(summary, kind)}
                </span>
                <span className="block">{tellKeyFigures(summary)}</span>
                <span className="text-muted">
                  Result {number} · <LocalTime time={createdAt} />
                  {note && ` · ${word(note)}`}
                </span>
              </span>
              <span className="flex flex-wrap gap-2">
                <NeedsBadge summary={summary} />
                {(isPublished || isFinal) && <StatusBadge of={{ isPublished, isFinal }} />}
                <Badge>{ORIGIN_LABELS[origin]}</Badge>
                {!isCurrent && <Badge tone="warning">Out of date</Badge>}
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </Paged>
  );
}
