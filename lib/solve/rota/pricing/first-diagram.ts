/** The diagram of a worker's clashes and automaton, with every meter still open. */
import { LIMITS, NEEDS, PENALTY } from "../problem/charge";
import type { Person } from "../problem/person";
import type { Costs } from "./costs";
import { Draft, type Diagram } from "./diagram";
import { narrowed } from "./narrow";
import { Interner } from "./interner";

/** Very many rules can multiply the states past any memory. Beyond this, only rests make new nodes. */
const MOST_ARCS = { inAll: 40_000_000, aStep: 30_000 };

const draft = new Draft();
const [nodes, moves, bundles] = [new Interner(), new Interner(), new Interner()];

/** Pairs of a step that lead to the same state from each node. The first is the rest, which has none. */
function bundlesOf(person: Person, next: Int32Array, step: number, layer: Int32Array): number[][] {
  const [first, end] = [person.stepStart[step], person.stepStart[step + 1]];
  const isThreshold = new Uint8Array(end - first);
  for (let at = 2; at < layer.length; at += 3) if (layer[at] < end) isThreshold[layer[at] - first] = 1;
  const lists: number[][] = [[]];
  bundles.clear();
  for (let pair = first, passed = 0; pair < end; pair++) {
    passed += isThreshold[pair - first];
    (lists[1 + bundles.of(person.input[pair - person.first], Math.max(end, next[pair]), passed)] ??= []).push(pair);
  }
  return lists;
}

/** `isStrict` leaves out the rotas that miss a need. Null if none is left. */
export function firstDiagram(costs: Costs, person: Person, isStrict: boolean): Diagram | null {
  const { next, people } = costs.problem;
  const { automaton, steps, stepStart, closes, first } = person;
  const mostArcs = Math.min(MOST_ARCS.aStep, MOST_ARCS.inAll / (people.length * steps));
  let isPartial = false;
  // A node is a state of the automaton, the day's input so far, and the first pair that clashes with nothing chosen.
  let layer = Int32Array.of(0, 0, first);
  draft.clear();
  for (let step = 0; step < steps; step++) {
    const lists = bundlesOf(person, next, step, layer);
    const firstHead = draft.arcStart.length + layer.length / 3;
    draft.layerStart.push(draft.arcStart.length);
    const firstMove = draft.moveCost.length;
    nodes.clear();
    moves.clear();
    for (let node = 0; node < layer.length; node += 3) {
      draft.arcStart.push(draft.head.length);
      for (let bundle = 0; bundle < lists.length; bundle++) {
        let [state, input, free, charge] = [layer[node], layer[node + 1], layer[node + 2], automaton.nothing];
        if (bundle > 0) {
          const pair = lists[bundle][0];
          if (pair < free) continue;
          input = automaton.union(input, person.input[pair - first]);
          free = next[pair];
        }
        if (closes[step] !== -1) {
          ({ state, charge } = automaton.step(state, input, closes[step]));
          if (charge.units[LIMITS] > 0 || (isStrict && charge.units[NEEDS] > 0)) continue;
          input = 0;
        }
        const mayAdd = bundle === 0 || nodes.count * lists.length < Math.max(mostArcs, 100 * lists.length);
        const head = step === steps - 1 ? 0 : nodes.of(state, input, Math.max(free, stepStart[step + 1]), mayAdd);
        isPartial ||= head === -1;
        if (head === -1) continue;
        const move = firstMove + moves.of(bundle, charge.id, 0);
        if (move === draft.moveCost.length) {
          for (const pair of lists[bundle]) draft.options.push(pair - first);
          const { units } = charge;
          draft.endMove(units[NEEDS] * costs.weights[NEEDS] + units[PENALTY] * costs.weights[PENALTY], charge.id);
        }
        draft.head.push(firstHead + head);
        draft.move.push(move);
      }
    }
    layer = nodes.keys.slice(0, 3 * nodes.count);
  }
  const { curves } = costs.gauges[person.worker];
  const open = [...curves.keys()].filter((meter) => curves[meter].short > 0 || curves[meter].over > 0);
  return narrowed(draft.finish({ open, counted: automaton.charges.map(({ counted }) => counted), isPartial }));
}
