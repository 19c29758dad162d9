// The public library, `allot/matching`. docs/library.md describes it.
export { bipartiteGraph, type Adjacency, type BipartiteGraph } from "./graph";
export { hopcroftKarp, type MatchOptions } from "./hopcroft-karp";
export type { Matching } from "./matching";
export type { Phase } from "./phase-search";
export { phases } from "./phases";
export { blockingPairs, type BlockingPairs } from "./stable-blocking";
export { rankedGraph, type Capacities, type RankedEdges, type RankedGraph } from "./stable-graph";
export { stableMatching, type StableMatching } from "./stable-matching";
export { minimumVertexCover, type VertexCover } from "./vertex-cover";
