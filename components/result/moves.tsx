import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { tellMoves } from "@/lib/plan/move-words";
import { pageOf } from "@/lib/plan/paging";
import { labelOf } from "@/lib/plan/plan";
import type { Move } from "@/lib/plan/result";
import { byLabel, type View } from "@/lib/plan/view";
import { byCodeUnit, count, listSome, SHIFT } from "@/lib/plan/words";
import { pageNumberOf, type Query } from "@/lib/web/query";
import { Badge } from "../ui/badge";
import { Name } from "../ui/name";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import type { PartProps } from "./part";

const MOVES_A_PAGE = 10;
const MOST_JOBS = 20;

export function MoveList({ moves, view, query }: { moves: Move[]; view: View; query: Query }): ReactNode {
  if (moves.length === 0) return null;
  const sorted = moves.toSorted((a, b) => byLabel(view.worker(a.worker), view.worker(b.worker)));
  const page = pageOf(sorted, pageNumberOf(query, "movePage"), MOVES_A_PAGE);
  const names = (keys: string[]): string =>
    listSome(
      keys.map(view.job).sort((a, b) => byCodeUnit(a.start ?? "", b.start ?? "")),
      MOST_JOBS,
      labelOf,
    );
  return (
    <Paged position={page} noun="changes" parameter="movePage">
      <ul aria-label="Moves" className="card divide-y">
        {page.items.map(({ worker, from, to, ranks }) => (
          <li key={worker} className="flex flex-wrap gap-x-4 px-4 py-2.5">
            <span className="w-full font-medium sm:w-1/3">
              <Name of={view.worker(worker)} />
            </span>{" "}
            <span className="min-w-0 flex-1">
              {from.length === 0 ? (
                <>
                  <Badge tone="good">Gets</Badge> {names(to)}
                </>
              ) : to.length === 0 ? (
                <>
                  <Badge tone="warning">Loses</Badge> {names(from)}
                </>
              ) : (
                <>
                  <span className="text-muted">{names(from)}</span> <ArrowRight className="inline size-3.5" />
                  <span className="sr-only">to</span> {names(to)}
                  {ranks && (
                    <span className="text-xs text-muted">
                      {" "}
                      ({view.choice(ranks[0])} to {view.choice(ranks[1])})
                    </span>
                  )}
                </>
              )}
            </span>
          </li>
        ))}
      </ul>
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
    <Section title={`Who moved since result ${basis.number}`} lead={tellMoves(view, moves) + added}>
      <MoveList moves={moves} view={view} query={query} />
    </Section>
  );
}
