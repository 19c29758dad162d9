import type { ReactNode } from "react";
import { pageOf, type Page } from "@/lib/base/paging";
import { byWorker, MOVES_A_PAGE, rowOf } from "@/lib/model/result/move-rows";
import { moveCountFact } from "@/lib/model/result/move-words";
import type { Move } from "@/lib/model/result/result";
import type { Names } from "@/lib/model/result/view";
import { pageNumberOf, type Query } from "@/lib/web/query";
import { fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import { MoveRows } from "./move-rows";
import { PAGE_PARAMETERS, type PartProps } from "./part";

/** `moves` may be in any order. */
export const movePageOf = (moves: Move[], names: Names, query: Query): Page<Move> =>
  pageOf(byWorker(moves, names), pageNumberOf(query, PAGE_PARAMETERS.moves), MOVES_A_PAGE);

export function MoveList({ page, names }: { page: Page<Move>; names: Names }): ReactNode {
  if (page.total === 0) return null;
  return (
    <Paged position={page} noun="changes" parameter={PAGE_PARAMETERS.moves}>
      <MoveRows rows={page.items.map((move) => rowOf(move, names))} />
    </Paged>
  );
}

const apartFrom = (newShifts: Set<string>, moves: Move[] = []): Move[] =>
  moves
    .map((move) => ({ ...move, to: move.to.filter((job) => !newShifts.has(job)) }))
    .filter(({ from, to }) => from.length + to.length > 0);

export function WhoMoved({
  saved,
  overview,
  names,
  lists,
  whole,
  query,
  newShifts,
}: PartProps & { newShifts: Set<string> }): ReactNode {
  const { basis, hasMoves, kept, kind } = overview;
  if (!basis || !hasMoves || saved.origin === "undone") return null;
  const page =
    newShifts.size > 0 ? movePageOf(apartFrom(newShifts, whole?.report.result.moves), names, query) : lists.moves;
  const added = newShifts.size > 0 ? ` ${word(fact("timetable.alsoHas", { count: newShifts.size }), kind)}` : "";
  return (
    <Section
      title={`Who moved since result ${basis.number}`}
      lead={word(moveCountFact(kept, page.total), kind) + added}
    >
      <MoveList page={page} names={names} />
    </Section>
  );
}
