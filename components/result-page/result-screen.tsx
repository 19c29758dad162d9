import type { ReactNode } from "react";
import { getResult, type SavedResult } from "@/lib/features/results/saved-results";
import { jobIdentityOf } from "@/lib/model/plan/same-shift";
import { hasWeeks } from "@/lib/model/result/report";
import { viewOf } from "@/lib/model/result/view";
import { load } from "@/lib/web/page";
import type { Query } from "@/lib/web/query";
import { worderFor } from "@/lib/wording/shared-facts";
import { Findings } from "../import/problem-list";
import { AssignmentTables } from "../result/assignment-tables";
import { Bottlenecks } from "../result/bottlenecks";
import { Fixes } from "../result/fixes";
import { LeftOut, OpenPlaces } from "../result/gaps";
import { GroupLoads } from "../result/group-loads";
import { Headline } from "../result/headline";
import { LastChange } from "../result/last-change";
import { WhoMoved } from "../result/moves";
import { SearchNotes, Standing, Unpublished } from "../result/notices";
import { ProofPanel } from "../result/proof-panel";
import { Board } from "../rota/board";
import { Clashes } from "../rota/clashes";

/** The shifts that the earlier rota did not have. To staff them moves nobody. */
async function newShiftsOf({ plan, report, origin, undo }: SavedResult): Promise<Set<string>> {
  const { basis, rota } = report;
  if (!rota || !basis || (origin !== "solved" && undo) || origin === "undone") return new Set();
  const earlier = await load((access) => getResult(access, plan.id, basis.number));
  const known = new Set(earlier.report.jobs.map(jobIdentityOf));
  return new Set(report.jobs.flatMap((job) => (known.has(jobIdentityOf(job)) ? [] : job.key)));
}

export async function ResultScreen({ saved, query }: { saved: SavedResult; query: Query }): Promise<ReactNode> {
  const newShifts = await newShiftsOf(saved);
  const view = viewOf(saved.report);
  const { warnings } = view.result;
  // Spare projects are normal and are shown last; an open shift is what a manager came to see.
  const placesMatter = view.summary.severalJobs || saved.report.kind === "staff";
  const part = { saved, view, query };
  const isWeekly = hasWeeks(view.summary);
  // The board stays where it was for someone who is working in it.
  const isByHand =
    isWeekly && saved.origin === "fixed" && ["overrides", "correction"].includes(saved.undo?.edit.kind ?? "");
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
        <Clashes {...part} />
        <Unpublished saved={saved} />
        <LastChange {...part} />
        <Headline saved={saved} view={view} />
        <SearchNotes {...part} />
        {warnings.length > 0 && (
          <Findings
            tone="warning"
            title={saved.origin === "imported" ? "Noted when the file was imported" : "How some times were read"}
            lines={warnings.map(worderFor(view.kind))}
          />
        )}
      </div>
      {!isByHand && <WhoMoved {...part} newShifts={newShifts} />}
      {isWeekly && <Board {...part} newShifts={newShifts} />}
      {isByHand && <WhoMoved {...part} newShifts={newShifts} />}
      {placesMatter && openPlaces}
      <SideBySide>
        <LeftOut {...part} />
        <Bottlenecks {...part} short="places" />
      </SideBySide>
      <Fixes {...part} />
      {!isWeekly && <AssignmentTables {...part} />}
      <GroupLoads {...part} />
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
