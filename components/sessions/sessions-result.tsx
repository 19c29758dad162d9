import type { ReactNode } from "react";
import { worderFor } from "@/lib/wording/shared-facts";
import { Findings } from "../import/problem-list";
import { Breaches } from "../result/breaches";
import { Headline } from "../result/headline";
import { LastChange } from "../result/last-change";
import { MissedWishes } from "../result/missed-wishes";
import { WhoMoved } from "../result/moves";
import { SearchNotes, Standing, Unpublished } from "../result/notices";
import type { PartProps, RotaProps } from "../result/part";
import { Clashes } from "../rota/clashes";
import { TimetablesPart } from "./timetables-part";

interface Props {
  part: PartProps;
  rota: RotaProps;
  /** The sessions that the earlier result did not have. */
  newSessions: Set<string>;
}

/** A result that is about pupils: spare seats, hours and the penalty are left out. */
export function SessionsResult({ part, rota, newSessions }: Props): ReactNode {
  const { saved, overview } = part;
  const warnings = overview.warnings.map(worderFor(overview.kind));
  return (
    <div className="space-y-8">
      <div className="space-y-3">
        <Standing saved={saved} />
        <Clashes {...rota} />
        <Unpublished saved={saved} />
        <LastChange {...part} />
        <Headline {...part} />
        <SearchNotes {...part} />
        {warnings.length > 0 && <Findings tone="warning" title="Worth a look" lines={warnings} />}
      </div>
      <TimetablesPart saved={rota.saved} query={part.query}>
        <WhoMoved {...part} newShifts={newSessions} />
        <Breaches {...part} />
      </TimetablesPart>
      <MissedWishes {...part} />
    </div>
  );
}
