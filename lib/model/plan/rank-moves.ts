/** Reordering one worker's ranked choices. */

export interface RankedChoice {
  jobId: number;
  rank: number;
}

export interface RankMove {
  jobId: number;
  from: number;
  to: number;
}

/** What moving a choice to another place changes. Each place keeps its rank, so gaps and ties stay as they were. */
export function movesFor(choices: readonly RankedChoice[], from: number, to: number): RankMove[] {
  return choices
    .toSpliced(from, 1)
    .toSpliced(to, 0, choices[from])
    .map(({ jobId, rank }, at) => ({ jobId, from: rank, to: choices[at].rank }))
    .filter((move) => move.from !== move.to);
}

export const movedBack = (moves: readonly RankMove[]): RankMove[] =>
  moves.map(({ jobId, from, to }) => ({ jobId, from: to, to: from }));
