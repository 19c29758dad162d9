import type { ReactNode } from "react";
import { pageOf } from "@/lib/base/paging";
import { byWorker, MOVES_A_PAGE, rowOf } from "@/lib/model/result/move-rows";
import { moveCountFact } from "@/lib/model/result/move-words";
import type { Move } from "@/lib/model/result/result";
import type { View } from "@/lib/model/result/view";
import { pageNumberOf, type Query } from "@/lib/web/query";
import { word } from "@/lib/wording/word";
import { count, SHIFT } from "@/lib/wording/words";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import { MoveRows } from "./move-rows";
import type { PartProps } from "./part";

export function MoveList({ moves, view, query }: { moves: Move[]; view: View; query: Query }): ReactNode {
  if (moves.length === 0) return null;
  const page = pageOf(byWorker(moves, view), pageNumberOf(query, "movePage"), MOVES_A_PAGE);
  return (
    <Paged position={page} noun="changes" parameter="movePage">
      <MoveRows rows={page.items.map((move) => rowOf(move, view))} />
    </Paged>
  );
}

export function WhoMoved({ saved, view, query, newShifts }: PartProps & { newShifts: Set<string> }): ReactNode {
  const { basis } = saved.report;
  if (!basis || !view.result.moves || saved.origin === "undone") return null;
  const moves = view.result.moves
    .map((move) => ({ ...move, to: move.to.filter((job) => !newShifts.has(job)) }))
    .filter(({ from, to }) => from.length + to.length > 0);
  const added = newShifts.size > 0 ? ` The rota also has ${count(newShifts.size, SHIFT)} that it did not have.` : "";
  return (
    <Section
      title={`Who moved since result ${basis.number}`}
      lead={word(moveCountFact(view.result.kept, moves.length), view.kind) + added}
    >
      <MoveList moves={moves} view={view} query={query} />
    </Section>
  );
}
