import Link from "next/link";
import type { ReactNode } from "react";
import { byReading } from "@/lib/base/order";
import type { ResultHead } from "@/lib/features/results/load-result";
import { labelOf } from "@/lib/model/plan/plan";
import { hasWeeks, tellUnproven } from "@/lib/model/result/report";
import { planPath, resultPath } from "@/lib/web/paths";
import { count, listOf } from "@/lib/wording/words";
import { AssignButton } from "../plan/assign-button";
import { buttonStyle } from "../ui/button-style";
import { Notice } from "../ui/notice";
import { KeepButton } from "./keep-button";
import type { PartProps } from "./part";

export const tellStale = ({ isCurrent, isOvertaken, summary }: ResultHead): string | null =>
  !isCurrent
    ? "Out of date: the plan has changed since this result was made."
    : isOvertaken
      ? `Out of date: some of its ${summary.attendance ? "sessions were attended" : "shifts have been worked"} by other people.`
      : null;

/** Says so when this is not the result to go by. */
export function Standing({ saved }: { saved: ResultHead }): ReactNode {
  const { plan, number, isFinal, summary } = saved;
  const stale = tellStale(saved);
  if (number < plan.lastResult) {
    const latest = (
      <Link href={resultPath(plan.id, plan.lastResult)} className={buttonStyle()}>
        See the latest
      </Link>
    );
    return (
      <Notice tone={stale ? "warning" : "info"} action={latest}>
        {stale ?? "There is a later result than this one."}
      </Notice>
    );
  }
  if (!stale) {
    const advice = isFinal
      ? "After a late change, Assign keeps this result and moves as few people as it can."
      : summary.isRota && !summary.attendance
        ? `Until you publish or settle this draft, result ${plan.finalResult} is the rota that counts as worked.`
        : `Until you publish or settle this draft, Assign starts from result ${plan.finalResult}.`;
    return plan.finalResult !== null && <Notice tone="info">{advice}</Notice>;
  }
  if (summary.isRota) {
    const update = (
      <div className="flex flex-wrap gap-2">
        <AssignButton planId={plan.id} keep={number}>
          {summary.attendance ? "Update the timetables" : "Update this rota"}
        </AssignButton>
        {!saved.isOvertaken && <KeepButton planId={plan.id} number={number} />}
      </div>
    );
    return (
      <Notice tone="warning" action={update}>
        {stale} Updating it moves as few people as possible.
        {hasWeeks(summary) && " Until then you cannot edit it or report someone sick."}
      </Notice>
    );
  }
  return (
    <Notice tone="warning" action={<AssignButton planId={plan.id}>Assign again</AssignButton>}>
      {stale} {plan.finalResult !== null && `Assigning again keeps what it can of result ${plan.finalResult}.`}
    </Notice>
  );
}

/** Says so when the workers are being shown another result. */
export function Unpublished({ saved: { plan, isPublished } }: { saved: ResultHead }): ReactNode {
  if (plan.publishedResult === null || isPublished) return null;
  return (
    <Notice tone="info">
      Private links still show result {plan.publishedResult}. Nobody sees this one until it is published.
    </Notice>
  );
}

/** What the search left unproven, and what minimums did to the result. */
export function SearchNotes({ saved, overview, names: { words, job } }: PartProps): ReactNode {
  const { closed, summary, aims, started } = overview;
  const { assigned, upperBound } = summary;
  // With a score, the verdict already says how far the search got.
  const timedOut = summary.timedOut && !summary.score;
  // Few rotas are ever proven the fairest, so that alone is no cause for a warning.
  const isSettled = summary.isRota && assigned === upperBound;
  const names = closed.first.map((key) => labelOf(job(key)));
  const rules = (
    <Link href={planPath(saved.plan.id, "rules")} className={buttonStyle()}>
      Allow more time
    </Link>
  );
  return (
    <>
      {started !== undefined && (
        <p className="px-1 text-xs text-muted">
          {count(started, words.job)} had started, and {started === 1 ? "keeps its" : "keep their"} people.
          {!summary.attendance && ` If someone did not turn up, press their ${words.job.one} to correct it.`}
        </p>
      )}
      {timedOut && aims && isSettled && <p className="px-1 text-xs text-muted">{tellUnproven(summary)}</p>}
      {timedOut && !isSettled && (aims || !summary.isRota) && (
        <Notice tone="warning" action={rules}>
          {tellUnproven(summary)} This result keeps every rule, but a longer search may{" "}
          {assigned < upperBound ? "fill more places" : "find a better one with as many places"}.
        </Notice>
      )}
      {closed.total > 0 && (
        <Notice tone="info">
          <span className="font-medium">
            {count(closed.total, words.job)} with a minimum {closed.total === 1 ? "is" : "are"} closed:
          </span>{" "}
          {listOf(names.sort(byReading), closed.total)}.
        </Notice>
      )}
    </>
  );
}
