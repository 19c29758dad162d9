// The public library, `allot/matching`. docs/library.md describes it.
export { bipartiteGraph, type Adjacency, type BipartiteGraph } from "./graph";
export { hopcroftKarp, type Matching } from "./hopcroft-karp";
