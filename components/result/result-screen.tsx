import Link from "next/link";
import type { ReactNode } from "react";
import { viewOf } from "@/lib/plan/view";
import type { SavedResult } from "@/lib/store/results";
import { resultPath } from "@/lib/web/paths";
import type { Query } from "@/lib/web/query";
import { Findings } from "../import/problem-list";
import { AssignButton } from "../plan/assign-button";
import { buttonStyle } from "../ui/button-style";
import { Notice } from "../ui/notice";
import { AssignmentTables } from "./assignment-tables";
import { Bottlenecks } from "./bottlenecks";
import { Fixes } from "./fixes";
import { LeftOut, OpenPlaces } from "./gaps";
import { Headline } from "./headline";
import { LastChange } from "./last-change";
import { ProofPanel } from "./proof-panel";

export function ResultScreen({ saved, query }: { saved: SavedResult; query: Query }): ReactNode {
  const view = viewOf(saved.report);
  const { warnings } = view.result;
  // Spare projects are normal and are shown last; an open shift is what a manager came to see.
  const placesMatter = view.summary.severalJobs || saved.report.kind === "staff";
  const part = { saved, view, query };
  const openPlaces = (
    <SideBySide>
      <OpenPlaces {...part} />
      <Bottlenecks {...part} short="workers" />
    </SideBySide>
  );
  return (
    <div className="space-y-8">
      <div className="space-y-3">
        <Standing saved={saved} />
        <LastChange {...part} />
        <Headline saved={saved} view={view} />
        {warnings.length > 0 && <Findings tone="warning" title="Noted when the file was imported" lines={warnings} />}
      </div>
      {placesMatter && openPlaces}
      <SideBySide>
        <LeftOut {...part} />
        <Bottlenecks {...part} short="places" />
      </SideBySide>
      <Fixes {...part} />
      <AssignmentTables report={saved.report} view={view} query={query} />
      {!placesMatter && openPlaces}
      <ProofPanel {...part} />
    </div>
  );
}

/** Either part may draw nothing, and the other then takes the whole width. */
function SideBySide({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-col gap-x-6 gap-y-8 empty:hidden lg:flex-row lg:*:flex-2 lg:*:first:flex-3">
      {children}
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
