/** Makes a diagram's nodes track a meter, so that its best path keeps to that meter exactly. */
import { TINY } from "../problem/charge";
import type { Person } from "../problem/person";
import { costAt, type Curve } from "./costs";
import { Draft, type Diagram } from "./diagram";
import { Ints } from "./ints";
import { narrowed } from "./narrow";
import { Interner } from "./interner";

/** In place of a reading, once the meter's cost is settled whatever follows. */
const SETTLED = -1;

const draft = new Draft();
const [nodes, charged] = [new Interner(), new Interner()];
const [partStarts, partAmounts, lowest, highest, pairAmounts] = [0, 1, 2, 3, 4].map(() => new Ints());

/** Splits each move into parts whose pairs add the same to the meter. They become the draft's first moves. */
function splitMoves(
  { optionStart, options, moveCost, moveCharge, counted, pairs }: Diagram,
  person: Person,
  meter: number,
): void {
  const { uses } = person;
  const amountOf = pairAmounts.reserve(person.end - person.first);
  for (const pair of pairs) {
    amountOf[pair] = 0;
    for (let at = uses.start[pair]; at < uses.start[pair + 1]; at++)
      if (uses.index[at] === meter) amountOf[pair] = uses.amount[at];
  }
  partStarts.length = partAmounts.length = 0;
  for (let move = 0; move < moveCost.length; move++) {
    const [first, end, firstPart] = [optionStart[move], optionStart[move + 1], partAmounts.length];
    const tally = Number(counted[moveCharge[move]].includes(meter));
    partStarts.push(firstPart);
    for (let at = first; at < end || at === first; at++) {
      const amount = at < end ? amountOf[options[at]] : 0;
      let part = firstPart;
      while (part < partAmounts.length && partAmounts.items[part] !== amount + tally) part++;
      if (part < partAmounts.length) continue;
      for (let other = at; other < end; other++)
        if (amountOf[options[other]] === amount) draft.options.push(options[other]);
      draft.endMove(moveCost[move], moveCharge[move]);
      partAmounts.push(amount + tally);
    }
  }
  partStarts.push(partAmounts.length);
}

/** For each node, the least and the most that the rest of a path adds. */
function whatRemains({ arcStart, head, move }: Diagram): [Int32Array, Int32Array] {
  const last = arcStart.length - 2;
  const [least, most] = [lowest.filled(last + 1, 0), highest.filled(last + 1, 0)];
  const [starts, amounts] = [partStarts.items, partAmounts.items];
  for (let node = last - 1; node >= 0; node--) {
    let [low, high] = [2 ** 30, 0];
    for (let arc = arcStart[node]; arc < arcStart[node + 1]; arc++) {
      for (let part = starts[move[arc]]; part < starts[move[arc] + 1]; part++) {
        low = Math.min(low, amounts[part] + least[head[arc]]);
        high = Math.max(high, amounts[part] + most[head[arc]]);
      }
    }
    least[node] = low;
    most[node] = high;
  }
  return [least, most];
}

export interface Tracking {
  /** Leaves out the rotas that miss the meter's need. */
  isStrict: boolean;
  mostArcs: number;
}

/** The diagram itself where the new one would be too large, and null where no path keeps to the meter. */
export function tracked(
  diagram: Diagram,
  person: Person,
  meter: number,
  curve: Curve,
  { isStrict, mostArcs }: Tracking,
): Diagram | null {
  const { arcStart, head, move } = diagram;
  if (person.steps === 0) return diagram;
  draft.clear();
  charged.clear();
  splitMoves(diagram, person, meter);
  const [least, most] = whatRemains(diagram);
  const open = diagram.open.filter((other) => other !== meter);
  const isFree = (low: number, high: number): boolean => low >= curve.least - TINY && high <= curve.most + TINY;
  if (isFree(least[0], most[0])) return { ...diagram, open };

  const [starts, amounts, parts] = [partStarts.items, partAmounts.items, partAmounts.length];
  const [cap, floor] = [curve.cap + TINY, isStrict ? curve.floor - TINY : -Infinity];
  let layer = Int32Array.of(0, 0, 0);
  for (let step = 0; step < person.steps; step++) {
    const firstHead = draft.arcStart.length + layer.length / 3;
    draft.layerStart.push(draft.arcStart.length);
    nodes.clear();
    for (let at = 0; at < layer.length; at += 3) {
      const node = layer[at];
      const before = layer[at + 1];
      draft.arcStart.push(draft.head.length);
      for (let arc = arcStart[node]; arc < arcStart[node + 1]; arc++) {
        const to = head[arc];
        for (let part = starts[move[arc]], end = starts[move[arc] + 1]; part < end; part++) {
          let used = before === SETTLED ? SETTLED : before + amounts[part];
          let taken = part;
          if (used !== SETTLED) {
            const low = used + least[to];
            const high = used + most[to];
            if (low > cap || high < floor) continue;
            if (isFree(low, high)) used = SETTLED;
            else if (low === high) {
              used = SETTLED;
              taken = parts + charged.of(part, low, 0);
              if (taken === draft.moveCost.length) copyMove(part, costAt(curve, low));
            }
          }
          draft.head.push(firstHead + nodes.of(to, used, 0));
          draft.move.push(taken);
        }
      }
    }
    if (draft.head.length > mostArcs) return diagram;
    layer = nodes.keys.slice(0, 3 * nodes.count);
  }
  return narrowed(draft.finish({ ...diagram, open }));
}

function copyMove(move: number, extraCost: number): void {
  const { optionStart, options, moveCost, moveCharge } = draft;
  for (let at = optionStart.items[move]; at < optionStart.items[move + 1]; at++) options.push(options.items[at]);
  draft.endMove(moveCost[move] + extraCost, moveCharge.items[move]);
}
