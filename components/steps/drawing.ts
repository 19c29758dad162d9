import { labelOf } from "@/lib/model/plan/plan";
import type { Member } from "@/lib/model/result/report";
import type { Steps } from "@/lib/model/result/steps";
import type { View } from "@/lib/model/result/view";
import { capitalise } from "@/lib/wording/words";
import { edgesOf, type Edge } from "./frames";

export interface Column {
  title: string;
  /** By vertex. */
  members: { label: string; limit: number; row: number }[];
}

/** What every frame has in common. */
export interface Drawing {
  columns: [workers: Column, jobs: Column];
  edges: Edge[];
}

const SWEEPS = 8;

/** Each side is sorted in turn by where its neighbours stand, which untangles most crossings. */
export function drawingOf(steps: Steps, view: View): Drawing {
  const edges = edgesOf(steps);
  const rows = [steps.workers, steps.jobs].map((keys) => [...keys.keys()]);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const [side, other] = sweep % 2 === 0 ? [0, 1] : [1, 0];
    const across = rows[side].map((): number[] => []);
    for (const edge of edges) across[edge[side]].push(rows[other][edge[other]]);
    // A vertex with no edges goes to the bottom.
    const centres = across.map((own) => (own.length ? own.reduce((a, b) => a + b) / own.length : rows[other].length));
    [...centres.keys()].sort((a, b) => centres[a] - centres[b]).forEach((vertex, row) => (rows[side][vertex] = row));
  }
  const column = (title: string, members: Member[], side: number): Column => ({
    title: capitalise(title),
    members: members.map((member, vertex) => ({
      label: labelOf(member),
      limit: member.limit,
      row: rows[side][vertex],
    })),
  });
  return {
    columns: [
      column(view.words.worker.many, steps.workers.map(view.worker), 0),
      column(view.words.job.many, steps.jobs.map(view.job), 1),
    ],
    edges,
  };
}
