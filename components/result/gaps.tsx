import type { ReactNode } from "react";
import { byCodeUnit } from "@/lib/base/order";
import { pageOf } from "@/lib/base/paging";
import { fixIdOf, revivesWithdrawn } from "@/lib/model/result/fix-words";
import { byLabel } from "@/lib/model/result/view";
import { pageNumberOf } from "@/lib/web/query";
import { word } from "@/lib/wording/word";
import { count, PLACE } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { Name } from "../ui/name";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import { FixOffer } from "./fixes";
import type { PartProps } from "./part";
import { WorkerLink } from "./worker-link";

const GAPS_A_PAGE = 10;
const FEW_CANDIDATES = 5;
// For a stored result whose reasons name no cause.
const PLACEABLE = "An equally full assignment could give them someone else’s place.";
const NOT_PLACEABLE = "No assignment can place them.";

export function LeftOut({ saved, view, query }: PartProps): ReactNode {
  const sorted = view.result.unassigned.toSorted((a, b) => byLabel(view.worker(a.worker), view.worker(b.worker)));
  const page = pageOf(sorted, pageNumberOf(query, "leftPage"), GAPS_A_PAGE);
  if (page.total === 0) return null;
  return (
    <Section title="Who is left out, and why">
      <Paged position={page} noun="left out" parameter="leftPage">
        <ul className="card divide-y">
          {page.items.map(({ worker, reason, placeable, cause, fix }) => (
            <li key={worker} className="p-4">
              <p className="font-medium">
                <WorkerLink saved={saved} of={view.worker(worker)} />
              </p>
              <p className="mt-0.5 text-muted">
                {word(reason, view.kind)} {!cause && view.result.proof && (placeable ? PLACEABLE : NOT_PLACEABLE)}
              </p>
              {fix && !revivesWithdrawn(fix, view) && (
                <div className="mt-2.5 rounded-lg bg-sunken py-2 pr-2 pl-3">
                  <FixOffer saved={saved} view={view} fix={fix} />
                </div>
              )}
            </li>
          ))}
        </ul>
      </Paged>
    </Section>
  );
}

export function OpenPlaces({ saved, view, query }: PartProps): ReactNode {
  const sorted = view.result.unfilled.toSorted((a, b) => {
    const first = view.job(a.job);
    const second = view.job(b.job);
    const past = Number(a.started ?? false) - Number(b.started ?? false);
    return past || byCodeUnit(first.start ?? "", second.start ?? "") || byLabel(first, second);
  });
  const page = pageOf(sorted, pageNumberOf(query, "openPage"), GAPS_A_PAGE);
  if (page.total === 0) return null;
  return (
    <Section title="Open places, and why">
      <Paged position={page} noun={`open ${view.words.job.many}`} parameter="openPage">
        <ul className="card divide-y">
          {page.items.map(({ job, open, reason, candidates = [], fixes = [] }) => (
            <li key={job} className="p-4">
              <p className="font-medium">
                <Name of={view.job(job)} />{" "}
                <Badge tone="warning">
                  {view.result.closed?.includes(job) ? "Closed" : `${count(open, PLACE)} open`}
                </Badge>
              </p>
              <p className="mt-0.5 text-muted">{word(reason, view.kind)}</p>
              {candidates.length > 0 && (
                <details open={candidates.length <= FEW_CANDIDATES} className="mt-1.5">
                  <summary className="w-fit rounded text-muted hover:text-ink">Each qualified person</summary>
                  <ul className="mt-1 list-disc space-y-0.5 pl-8">
                    {candidates.map((candidate) => (
                      <li key={candidate.worker}>{word(candidate.reason, view.kind)}</li>
                    ))}
                  </ul>
                </details>
              )}
              {fixes.map((fix) => (
                <div key={fixIdOf(fix)} className="mt-2 rounded-lg bg-sunken py-2 pr-2 pl-3">
                  <FixOffer saved={saved} view={view} fix={fix} />
                </div>
              ))}
            </li>
          ))}
        </ul>
      </Paged>
    </Section>
  );
}
