/** What attempts start from, with diagrams that shrink as the gap does. */
import { pruned, tracking } from "../pricing/bidders";
import { copyOfTolls, type Pricer } from "../pricing/pricer";
import type { Master } from "./master";
import type { Settled } from "./settle";
import type { Root } from "./task";
import type { Weighing } from "./weights";

/** Pruning starts at a gap of this many units, and is done again when the gap has fallen to this share. */
const PRUNING = { gap: 30, again: 0.6 };
/** A pruned diagram may track more meters, up to its old size or this. */
const MOST_ARCS = 3000;
/** In units, to keep the paths that lie just on the gap. */
const MARGIN = 0.01;

export class Roots {
  private root: Root;
  private readonly pricer: Pricer;
  private prunedAt = Infinity;

  constructor(
    master: Master,
    weighing: Weighing,
    private readonly settled: Settled,
  ) {
    const seats = master.members.map(({ person, diagram, tolls, isStrict, columns }) => {
      const blend = columns.filter(({ share }) => share > 0).map(({ picks, cost, share }) => ({ picks, cost, share }));
      return { worker: person.worker, diagram, tolls: copyOfTolls(tolls), isStrict, blend };
    });
    this.root = { weighing, seats, multipliers: settled.multipliers };
    this.pricer = master.pricer;
  }

  /** No rota that costs `total` or less has a worker on a path that is dearer than their cheapest by more than the gap. */
  for(total: number): Root {
    const { pricer, root } = this;
    const { unit } = root.weighing;
    const gap = Math.max(0, total - this.settled.bound);
    if (gap >= Math.min(PRUNING.gap * unit, PRUNING.again * this.prunedAt)) return root;
    this.prunedAt = gap;
    const seats = root.seats.map((seat) => {
      const bidder = { ...seat, tolls: copyOfTolls(seat.tolls), person: pricer.costs.problem.people[seat.worker] };
      pricer.quote(bidder, root.multipliers);
      pricer.bid(bidder);
      const diagram = pruned(pricer, bidder, gap + MARGIN * unit);
      const mostArcs = Math.max(MOST_ARCS, seat.diagram.head.length);
      return {
        ...seat,
        diagram: (tracking(pricer.costs, { ...bidder, diagram }, diagram.open, mostArcs) ?? seat).diagram,
      };
    });
    return (this.root = { ...root, seats });
  }
}
