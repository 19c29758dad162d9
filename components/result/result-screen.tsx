import type { ReactNode } from "react";
import { hasWeeks } from "@/lib/plan/report";
import { viewOf } from "@/lib/plan/view";
import type { SavedResult } from "@/lib/store/results";
import type { Query } from "@/lib/web/query";
import { Findings } from "../import/problem-list";
import { Board } from "../rota/board";
import { AssignmentTables } from "./assignment-tables";
import { Bottlenecks } from "./bottlenecks";
import { Fixes } from "./fixes";
import { LeftOut, OpenPlaces } from "./gaps";
import { GroupLoads } from "./group-loads";
import { Headline } from "./headline";
import { LastChange } from "./last-change";
import { WhoMoved } from "./moves";
import { SearchNotes, Standing, Unpublished } from "./notices";
import { ProofPanel } from "./proof-panel";

export function ResultScreen({ saved, query }: { saved: SavedResult; query: Query }): ReactNode {
  const view = viewOf(saved.report);
  const { warnings } = view.result;
  // Spare projects are normal and are shown last; an open shift is what a manager came to see.
  const placesMatter = view.summary.severalJobs || saved.report.kind === "staff";
  const part = { saved, view, query };
  const isWeekly = hasWeeks(view.summary);
  // The board stays where it was for someone who is working in it.
  const isByHand = isWeekly && saved.origin === "fixed" && saved.undo?.edit.kind === "overrides";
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
        <Unpublished saved={saved} />
        <LastChange {...part} />
        <Headline saved={saved} view={view} />
        <SearchNotes {...part} />
        {warnings.length > 0 && (
          <Findings
            tone="warning"
            title={saved.origin === "imported" ? "Noted when the file was imported" : "How some times were read"}
            lines={warnings}
          />
        )}
      </div>
      {!isByHand && <WhoMoved {...part} />}
      {isWeekly && <Board {...part} />}
      {isByHand && <WhoMoved {...part} />}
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
