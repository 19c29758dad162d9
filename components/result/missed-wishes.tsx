import type { ReactNode } from "react";
import { labelOf } from "@/lib/model/plan/plan";
import { hasWeeks } from "@/lib/model/result/report";
import { jobsToldOf, missedWishesFact } from "@/lib/model/result/shortfalls";
import { word } from "@/lib/wording/word";
import { formatNumber } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import { BoardLink } from "./board-link";
import { PAGE_PARAMETERS, type PartProps } from "./part";
import { WorkerLink } from "./worker-link";

export function MissedWishes({ saved, overview, names, query, lists: { missedWishes: page } }: PartProps): ReactNode {
  if (page.total === 0) return null;
  return (
    <Section id="wishes" title="Wishes not granted">
      <Paged position={page} noun="people" parameter={PAGE_PARAMETERS.missedWishes}>
        <ul className="card divide-y">
          {page.items.map((missed) => (
            <li key={missed.worker} className="flex items-start gap-4 px-4 py-3">
              <div className="min-w-0 grow">
                <p className="font-medium">
                  <WorkerLink saved={saved} of={names.worker(missed.worker)} />{" "}
                  <Badge>
                    {formatNumber(missed.granted)} of {formatNumber(missed.total)} granted
                  </Badge>
                </p>
                <p className="mt-0.5 text-muted">{word(missedWishesFact(missed, names), names.kind)}</p>
              </div>
              {hasWeeks(overview.summary) && (
                <BoardLink
                  query={query}
                  spot={{ worker: missed.worker, job: jobsToldOf(missed).at(0) }}
                  about={`the wishes of ${labelOf(names.worker(missed.worker))}`}
                />
              )}
            </li>
          ))}
        </ul>
      </Paged>
    </Section>
  );
}
