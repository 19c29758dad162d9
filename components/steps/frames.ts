/** Turns a result's recorded phases into the pictures that the stepper shows. */
import type { Phase } from "@/lib/matching/phase-search";
import { labelOf } from "@/lib/model/plan/plan";
import { proofFacts } from "@/lib/model/result/proof-words";
import type { Proof } from "@/lib/model/result/result";
import type { Steps } from "@/lib/model/result/steps";
import type { View } from "@/lib/model/result/view";
import { sentences } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { count, formatNumber, PAIR } from "@/lib/wording/words";

export type Tone = "possible" | "assigned" | "searched" | "gaining" | "losing" | "covered";

/** A vertex's badge: its layer, or a tick when it is in the cover. */
export type Mark = number | "cover";

export interface Frame {
  title: string;
  text: string;
  /** By edge number. An edge that is not listed is merely possible. */
  tones: Record<number, Tone>;
  /** By vertex, for the workers and then the jobs. */
  marks: [Record<number, Mark>, Record<number, Mark>];
}

export type Edge = [worker: number, job: number];

const PATH = { one: "augmenting path", many: "augmenting paths" };

export const edgesOf = ({ eligible }: Steps): Edge[] => eligible.flatMap((jobs, u) => jobs.map((v): Edge => [u, v]));

export function framesOf(steps: Steps, proof: Proof, view: View): Frame[] {
  const { worker, job } = view.words;
  const edges = edgesOf(steps);
  const numbers = new Map(edges.map((edge, number) => [edge.join(), number]));
  const numberOf = (edge: Edge): number => numbers.get(edge.join()) ?? -1;
  const assigned = new Set(steps.start.map(numberOf));
  const frames: Frame[] = [];
  const add = (title: string, text: string, tones: Frame["tones"] = {}, marks: Frame["marks"] = [{}, {}]): void => {
    frames.push({ title, text, tones: { ...toned([...assigned], "assigned"), ...tones }, marks });
  };

  const tellSources = ({ layers: [sources] }: Phase): string => {
    const loads = steps.workers.map(() => 0);
    for (const edge of assigned) loads[edges[edge][0]]++;
    const withRoom = steps.workers.filter((key, u) => loads[u] < view.worker(key).limit);
    if (sources.length === withRoom.length) return `the ${worker.many} with room`;
    if (sources.length === 1)
      return `${labelOf(view.worker(steps.workers[sources[0]]))}, who has nothing and goes first`;
    return `the ${worker.many} who have nothing, and go first`;
  };

  add(
    "The graph",
    `A line joins each ${worker.one} to each ${job.one} that they can take. ${assigned.size === 0 ? "Nothing is assigned yet." : `The earlier result’s ${count(assigned.size, PAIR)} ${assigned.size === 1 ? "is" : "are"} the starting point.`}`,
  );
  steps.phases.forEach((phase, index) => {
    const title = `Phase ${index + 1}`;
    const marks = layerMarks(phase);
    const [workerLayer, jobLayer] = marks;
    const searched = [...edges.keys()].filter(
      (edge) => !assigned.has(edge) && jobLayer[edges[edge][1]] === workerLayer[edges[edge][0]] + 1,
    );
    const depth = phase.layers.length - 1;
    add(
      `${title}: layers`,
      `A breadth-first search starts from layer 0: ${tellSources(phase)}. It goes across by unused lines and back by assigned ones, and stops at layer ${depth}, the first with an open place.`,
      toned(searched, "searched"),
      marks,
    );

    // A path alternates sides, so its even steps lead across and its odd steps back.
    const stepsOf = (parity: number): number[] =>
      phase.paths.flatMap((path) =>
        path.slice(1).flatMap((next, at) => {
          if (at % 2 !== parity) return [];
          return numberOf(parity === 0 ? [path[at], next] : [next, path[at]]);
        }),
      );
    const gained = stepsOf(0);
    const lost = stepsOf(1);
    add(
      `${title}: paths`,
      `The layers hold ${count(phase.paths.length, PATH)}: ${depth === 1 ? `a ${worker.one} goes straight to an open place.` : `a chain of moves that ends at an open place. ${tellPath(phase.paths[0], steps, view)}`}`,
      { ...toned(gained, "gaining"), ...toned(lost, "losing") },
      marks,
    );

    for (const edge of lost) assigned.delete(edge);
    for (const edge of gained) assigned.add(edge);
    add(
      `${title}: flip`,
      `Along each path, unused lines become assigned and assigned ones are given up. Each path gains one pair, which makes ${formatNumber(assigned.size)}.`,
    );
  });

  const best = new Set((steps.end ?? []).map(numberOf));
  const swappedIn = [...best].filter((edge) => !assigned.has(edge));
  if (swappedIn.length > 0) {
    const swappedOut = [...assigned].filter((edge) => !best.has(edge));
    add(
      "The best maximum",
      `No path adds a pair, but many assignments are as large. The same phases, run on the cheapest lines only, find the best of them by kept pairs, load, ranks and the lottery. That swaps ${count(swappedIn.length, PAIR)}.`,
      { ...toned(swappedIn, "gaining"), ...toned(swappedOut, "losing") },
    );
    for (const edge of swappedOut) assigned.delete(edge);
    for (const edge of swappedIn) assigned.add(edge);
  }

  const [workerAt, jobAt] = [steps.workers, steps.jobs].map((keys) => (key: string) => keys.indexOf(key));
  const covering = (vertices: number[]): Record<number, Mark> =>
    Object.fromEntries(vertices.map((vertex) => [vertex, "cover"]));
  const pairs = proof.pairs.map((pair) => numberOf([workerAt(pair.worker), jobAt(pair.job)]));
  add(
    "The cover",
    `No augmenting path is left, and the last search gives the proof, marked ✓. ${word(sentences(...proofFacts(proof, view)), view.kind)}`,
    toned(pairs, "covered"),
    [covering(proof.workers.map(workerAt)), covering(proof.jobs.map(jobAt))],
  );
  return frames;
}

const toned = (edges: number[], tone: Tone): Frame["tones"] => Object.fromEntries(edges.map((edge) => [edge, tone]));

function layerMarks({ layers }: Phase): [Record<number, number>, Record<number, number>] {
  const marks: ReturnType<typeof layerMarks> = [{}, {}];
  layers.forEach((vertices, layer) => vertices.forEach((vertex) => (marks[layer % 2][vertex] = layer)));
  return marks;
}

function tellPath(path: number[], { workers, jobs }: Steps, view: View): string {
  const names = path.map((vertex, at) => labelOf(at % 2 === 0 ? view.worker(workers[vertex]) : view.job(jobs[vertex])));
  const [first, wanted, holder, next] = names;
  return `${first} takes ${wanted} from ${holder}, who moves to ${next}${names.length > 4 ? ", and so on" : ""}.`;
}
