import type { ReactNode } from "react";
import { pageOf, sizeForNames } from "@/lib/base/paging";
import { loadKeptValues } from "@/lib/features/columns/column-edits";
import type { SavedResult } from "@/lib/features/results/load-result";
import { Registers } from "@/lib/model/result/registers";
import type { Member } from "@/lib/model/result/report";
import { matching, viewOf } from "@/lib/model/result/view";
import { load } from "@/lib/web/page";
import { pageRequestOf, textOf, type Query } from "@/lib/web/query";
import { Paged } from "../ui/paged";
import { SearchBox } from "../ui/search-box";
import { Section } from "../ui/section";
import { ViewSwitch } from "../ui/view-switch";
import { BySession } from "./by-session";
import { EmptySlots } from "./empty-slot-list";
import { PupilTable } from "./pupil-table";

interface Props {
  saved: SavedResult;
  query: Query;
  /** What stands between the empty slots and the timetables. */
  children?: ReactNode;
}

const SESSIONS_A_PAGE = 24;

/** Who lacks a workshop and why, and then who has what. */
export async function TimetablesPart({ saved, query, children }: Props): Promise<ReactNode> {
  const view = viewOf(await load((access) => loadKeptValues(access, saved.plan.id, saved.report)));
  const registers = new Registers(view);
  const side = textOf(query, "view") === "job" ? "job" : "worker";
  const { search, page } = pageRequestOf(query);
  const isNamed = matching(search);
  const isFound = (pupil: Member): boolean =>
    isNamed(pupil) || registers.classOf(pupil).toLowerCase() === search.toLowerCase();
  const part = { saved, view, registers };

  function byPupil(): ReactNode {
    const found = registers.pupils.filter(isFound);
    // A cell is about a third of the weight of a name in a list.
    const shown = pageOf(found, page, sizeForNames(found.map(() => Math.ceil(registers.timetables.slots.length / 3))));
    return (
      <Paged position={shown} noun="pupils">
        <PupilTable {...part} pupils={shown.items} />
      </Paged>
    );
  }
  function bySession(): ReactNode {
    const found = registers
      .list()
      .filter(({ session, pupils }) => isNamed(view.job(session.key)) || pupils.some(isNamed));
    const size = sizeForNames(
      found.map(({ pupils }) => Math.ceil(pupils.length / 3)),
      SESSIONS_A_PAGE,
    );
    const shown = pageOf(found, page, size);
    return (
      <Paged position={shown} noun="sessions">
        <BySession {...part} sessions={shown.items} />
      </Paged>
    );
  }
  return (
    <>
      <EmptySlots {...part} query={query} />
      {children}
      <Section id="timetables" title="Timetables" lead="Press a name to see why, or a workshop to move that pupil.">
        <div className="mb-3 flex flex-wrap justify-between gap-2">
          <ViewSwitch label="Group by" views={{ worker: "By pupil", job: "By session" }} current={side} />
          <SearchBox label={side === "job" ? "Search sessions or pupils" : "Search pupils or a class"} />
        </div>
        {side === "job" ? bySession() : byPupil()}
      </Section>
    </>
  );
}
