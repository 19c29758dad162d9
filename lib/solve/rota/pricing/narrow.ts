/** Cuts a diagram down to some of its paths, with no dead ends and no two nodes alike. */
import type { Person } from "../problem/person";
import type { Picks } from "../problem/schedule";
import { Draft, type Diagram } from "./diagram";
import { Interner } from "./interner";
import { Ints } from "./ints";

/** What a worker may do in a part of the search. */
export interface Allowed {
  /** By pair, less the worker's first. */
  isBanned: Uint8Array;
  /** By step. */
  mustWork: Uint8Array;
}

export const allowAll = ({ first, end, steps }: Person): Allowed => ({
  isBanned: new Uint8Array(end - first),
  mustWork: new Uint8Array(steps),
});

/** Allows only this pair in the step, or only a rest if it is -1. */
export function force({ isBanned, mustWork }: Allowed, { first, stepStart }: Person, step: number, pick: number): void {
  isBanned.fill(1, stepStart[step] - first, stepStart[step + 1] - first);
  if (pick !== -1) [isBanned[pick - first], mustWork[step]] = [0, 1];
}

export const allows = ({ isBanned, mustWork }: Allowed, { first }: Person, picks: Picks): boolean =>
  picks.every((pair, step) => (pair === -1 ? !mustWork[step] : !isBanned[pair - first]));

const narrow = new Draft();
const [nodeScratch, moveScratch] = [new Ints(), new Ints()];
/** An arc is two entries of `found` or `keptArcs`: its head's new number, and its move. */
const backwards = {
  order: new Ints(),
  found: new Ints(),
  foundStart: new Ints(),
  keptArcs: new Ints(),
  keptStart: new Ints(),
  layerEnds: new Ints(),
};
const alike = new Interner();
const [UNREACHED, REACHED] = [-1, -2];
const [UNSEEN, BARRED, USABLE] = [-1, -2, -3];

interface Marks {
  /** What is known of each node and each move. Once one has its new number, that stands here. */
  nodes: Int32Array;
  moves: Int32Array;
  allowed?: Allowed;
  isKept?: Uint8Array;
}

/** A copy with only the paths that are allowed, and whose arcs `isKept` flags. Null if there are none. */
export function narrowed(diagram: Diagram, allowed?: Allowed, isKept?: Uint8Array): Diagram | null {
  const last = diagram.arcStart.length - 2;
  const nodes = nodeScratch.filled(last + 1, UNREACHED);
  const marks = { nodes, moves: moveScratch.filled(diagram.moveCost.length, UNSEEN), allowed, isKept };
  reach(diagram, marks);
  if (nodes[last] === UNREACHED) return null;
  nodes[last] = 0;
  numberBackwards(diagram, marks);
  return copyOf(written(diagram, marks));
}

function reach(
  { layerStart, arcStart, head, move, optionStart, options }: Diagram,
  { nodes, moves, allowed, isKept }: Marks,
): void {
  const steps = layerStart.length - 2;
  const isUsable = (taken: number, step: number): boolean => {
    if (!allowed) return true;
    for (let at = optionStart[taken]; at < optionStart[taken + 1]; at++)
      if (!allowed.isBanned[options[at]]) return true;
    return optionStart[taken] === optionStart[taken + 1] && !allowed.mustWork[step];
  };

  nodes[0] = REACHED;
  for (let step = 0, node = 0; step < steps; step++) {
    for (const end = layerStart[step + 1]; node < end; node++) {
      if (nodes[node] === UNREACHED) continue;
      for (let arc = arcStart[node], stop = arcStart[node + 1]; arc < stop; arc++) {
        if (moves[move[arc]] === UNSEEN) moves[move[arc]] = isUsable(move[arc], step) ? USABLE : BARRED;
        if (moves[move[arc]] === USABLE && (!isKept || isKept[arc])) nodes[head[arc]] = REACHED;
      }
    }
  }
}

function isRepeat(items: Int32Array, first: number, second: number, length: number): boolean {
  for (let at = 0; at < length; at++) if (items[first + at] !== items[second + at]) return false;
  return true;
}

/** Numbers the nodes that lead to the last, from the last, and lists their arcs. Nodes with the same arcs become one. */
function numberBackwards({ layerStart, arcStart, head, move }: Diagram, { nodes, moves, isKept }: Marks): void {
  const steps = layerStart.length - 2;
  const { order, found, foundStart, keptArcs, keptStart, layerEnds } = backwards;
  keptArcs.length = keptStart.length = layerEnds.length = 0;
  keptStart.push(0);
  keptStart.push(0);
  for (let step = steps - 1; step >= 0; step--) {
    layerEnds.push(keptStart.length - 1);
    alike.clear();
    found.length = foundStart.length = 0;
    for (let node = layerStart[step]; node < layerStart[step + 1]; node++) {
      if (nodes[node] === UNREACHED) continue;
      const first = found.length;
      let [a, b] = [0, 0];
      for (let arc = arcStart[node], stop = arcStart[node + 1]; arc < stop; arc++) {
        const to = nodes[head[arc]];
        if (to < 0 || moves[move[arc]] !== USABLE || (isKept && !isKept[arc])) continue;
        found.push(to);
        found.push(move[arc]);
        a = (Math.imul(a ^ (a >>> 13), 0x01000193) + to) | 0;
        b = (Math.imul(b ^ (b >>> 11), 0x5bd1e995) + move[arc]) | 0;
      }
      const length = found.length - first;
      if (length === 0) {
        nodes[node] = UNREACHED;
        continue;
      }
      let id = alike.of(a, b, length);
      for (let salt = 1; id < foundStart.length && !isRepeat(found.items, foundStart.items[id], first, length); salt++)
        id = alike.of((a + salt) | 0, b, length);
      if (id === foundStart.length) foundStart.push(first);
      else found.length = first;
      nodes[node] = id;
    }
    // Nodes stand in order of their number of arcs, so that the processor can foresee the loop over them.
    const count = foundStart.length;
    foundStart.push(found.length);
    const starts = foundStart.items;
    const numbers = order.reserve(count);
    for (let length = 2, left = count; left > 0; length += 2) {
      for (let id = 0; id < count; id++) {
        if (starts[id + 1] - starts[id] !== length) continue;
        numbers[id] = keptStart.length - 1;
        for (let at = starts[id]; at < starts[id + 1]; at++) keptArcs.push(found.items[at]);
        keptStart.push(keptArcs.length);
        left--;
      }
    }
    for (let node = layerStart[step]; node < layerStart[step + 1]; node++)
      if (nodes[node] >= 0) nodes[node] = numbers[nodes[node]];
  }
}

function written(diagram: Diagram, { moves, allowed }: Marks): Diagram {
  const { optionStart, options } = diagram;
  const { keptArcs, keptStart, layerEnds } = backwards;
  const steps = layerEnds.length;
  narrow.clear();
  const [heads, taken] = [narrow.head.reserve(keptArcs.length), narrow.move.reserve(keptArcs.length)];
  const [lastNumber, starts, kept] = [keptStart.length - 2, keptStart.items, keptArcs.items];
  let arcs = 0;
  for (let step = 0, node = lastNumber; step < steps; step++) {
    narrow.layerStart.push(narrow.arcStart.length);
    for (const end = layerEnds.items[steps - 1 - step]; node >= end; node--) {
      narrow.arcStart.push(arcs);
      for (let at = starts[node]; at < starts[node + 1]; at += 2) {
        const old = kept[at + 1];
        if (moves[old] === USABLE) {
          for (let option = optionStart[old]; option < optionStart[old + 1]; option++)
            if (!allowed?.isBanned[options[option]]) narrow.options.push(options[option]);
          moves[old] = narrow.endMove(diagram.moveCost[old], diagram.moveCharge[old]);
        }
        heads[arcs] = lastNumber - kept[at];
        taken[arcs++] = moves[old];
      }
    }
  }
  narrow.head.length = narrow.move.length = arcs;
  return narrow.finish(diagram);
}

/** In one buffer, since a search makes thousands and each buffer has its price. */
function copyOf(diagram: Diagram): Diagram {
  const { options } = diagram;
  const isUsed = moveScratch.filled(
    options.reduce((most, pair) => Math.max(most, pair + 1), 0),
    0,
  );
  const pairs = options.filter((pair) => isUsed[pair]++ === 0);
  const lists = [
    diagram.layerStart,
    diagram.arcStart,
    diagram.head,
    diagram.move,
    diagram.optionStart,
    options,
    diagram.moveCharge,
    pairs,
  ];
  const memory = new Int32Array(lists.reduce((sum, { length }) => sum + length, 0));
  let used = 0;
  const kept = (list: Int32Array): Int32Array => {
    memory.set(list, used);
    return memory.subarray(used, (used += list.length));
  };
  return {
    layerStart: kept(diagram.layerStart),
    arcStart: kept(diagram.arcStart),
    head: kept(diagram.head),
    move: kept(diagram.move),
    optionStart: kept(diagram.optionStart),
    options: kept(options),
    moveCost: diagram.moveCost,
    moveCharge: kept(diagram.moveCharge),
    pairs: kept(pairs),
    counted: diagram.counted,
    open: diagram.open,
    isPartial: diagram.isPartial,
  };
}
