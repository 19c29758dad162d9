import Link from "next/link";
import type { ReactNode } from "react";
import type { SavedResult } from "@/lib/store/results";
import { resultPath } from "@/lib/web/paths";
import type { Query } from "@/lib/web/query";
import { Findings } from "../import/problem-list";
import { AssignButton } from "../plan/assign-button";
import { buttonStyle } from "../ui/button-style";
import { Notice } from "../ui/notice";
import { AssignmentTables } from "./assignment-tables";
import { LeftOut, OpenPlaces } from "./gaps";
import { Headline } from "./headline";
import { viewOf } from "./view";

export function ResultScreen({ saved, query }: { saved: SavedResult; query: Query }): ReactNode {
  const view = viewOf(saved.report);
  const { warnings } = view.result;
  // Spare projects are normal and are shown last; an open shift is what a manager came to see.
  const placesMatter = view.summary.severalJobs || saved.report.kind === "staff";
  return (
    <div className="space-y-8">
      <div className="space-y-3">
        <Standing saved={saved} />
        <Headline saved={saved} view={view} />
        {warnings.length > 0 && <Findings tone="warning" title="Noted when the file was imported" lines={warnings} />}
      </div>
      {placesMatter && <OpenPlaces view={view} query={query} />}
      <LeftOut view={view} query={query} />
      <AssignmentTables report={saved.report} view={view} query={query} />
      {!placesMatter && <OpenPlaces view={view} query={query} />}
    </div>
  );
}

/** Says so when this is not the result to go by. */
function Standing({ saved: { plan, number, isCurrent } }: { saved: SavedResult }): ReactNode {
  const stale = "Out of date: the plan has changed since this result was made.";
  if (number < plan.lastResult) {
    const latest = (
      <Link href={resultPath(plan.id, plan.lastResult)} className={buttonStyle()}>
        See the latest
      </Link>
    );
    return (
      <Notice tone={isCurrent ? "info" : "warning"} action={latest}>
        {isCurrent ? "There is a later result than this one." : stale}
      </Notice>
    );
  }
  return (
    !isCurrent && (
      <Notice tone="warning" action={<AssignButton planId={plan.id}>Assign again</AssignButton>}>
        {stale}
      </Notice>
    )
  );
}
