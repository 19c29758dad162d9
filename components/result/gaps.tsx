import type { ReactNode } from "react";
import { fixIdOf, revivesWithdrawn } from "@/lib/model/result/fix-words";
import { leftOutCountIn } from "@/lib/model/result/key-figures";
import { word } from "@/lib/wording/word";
import { count, PLACE } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { Name } from "../ui/name";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import { FixOffer } from "./fixes";
import { PAGE_PARAMETERS, type PartProps } from "./part";
import { WorkerLink } from "./worker-link";

const FEW_CANDIDATES = 5;
// For a stored result whose reasons name no cause.
const PLACEABLE = "They could have a place only if someone else lost theirs.";
const NOT_PLACEABLE = "No assignment can place them.";

export function LeftOut({ saved, overview, names, lists: { leftOut: page } }: PartProps): ReactNode {
  if (page.total === 0) return null;
  return (
    <Section
      id="left-out"
      title={leftOutCountIn(overview.summary) === 0 ? "Not needed this time" : "Who is left out, and why"}
    >
      <Paged position={page} noun="left out" parameter={PAGE_PARAMETERS.leftOut}>
        <ul className="card divide-y">
          {page.items.map(({ worker, reason, placeable, cause, fix }) => (
            <li key={worker} className="p-4">
              <p className="font-medium">
                <WorkerLink saved={saved} of={names.worker(worker)} />
              </p>
              <p className="mt-0.5 text-muted">
                {word(reason, names.kind)} {!cause && overview.proof && (placeable ? PLACEABLE : NOT_PLACEABLE)}
              </p>
              {fix && !revivesWithdrawn(fix, names) && (
                <div className="mt-2.5 rounded-lg bg-sunken py-2 pr-2 pl-3">
                  <FixOffer saved={saved} names={names} fix={fix} />
                </div>
              )}
            </li>
          ))}
        </ul>
      </Paged>
    </Section>
  );
}

/** Places `areSpare` where everyone has one, and then need no excuse. */
export function OpenPlaces({
  saved,
  names,
  lists: { open: page },
  areSpare,
}: PartProps & { areSpare: boolean }): ReactNode {
  if (page.total === 0) return null;
  return (
    <Section id="open" title={areSpare ? "Spare places" : "Open places, and why"}>
      <Paged position={page} noun={`open ${names.words.job.many}`} parameter={PAGE_PARAMETERS.open}>
        <ul className="card divide-y">
          {page.items.map(({ job, open, reason, isClosed, candidates = [], fixes = [] }) => (
            <li key={job} className="p-4">
              <p className="font-medium">
                <Name of={names.job(job)} />{" "}
                <Badge tone={areSpare ? "plain" : "warning"}>
                  {isClosed ? "Closed" : `${count(open, PLACE)} ${areSpare ? "spare" : "open"}`}
                </Badge>
              </p>
              {(!areSpare || isClosed) && <p className="mt-0.5 text-muted">{word(reason, names.kind)}</p>}
              {candidates.length > 0 && (
                <details open={candidates.length <= FEW_CANDIDATES} className="mt-1.5">
                  <summary className="w-fit rounded text-muted hover:text-ink">Each qualified person</summary>
                  <ul className="mt-1 list-disc space-y-0.5 pl-8">
                    {candidates.map((candidate) => (
                      <li key={candidate.worker}>{word(candidate.reason, names.kind)}</li>
                    ))}
                  </ul>
                </details>
              )}
              {fixes.map((fix) => (
                <div key={fixIdOf(fix)} className="mt-2 rounded-lg bg-sunken py-2 pr-2 pl-3">
                  <FixOffer saved={saved} names={names} fix={fix} />
                </div>
              ))}
            </li>
          ))}
        </ul>
      </Paged>
    </Section>
  );
}
