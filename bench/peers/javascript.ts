// Allot or the npm package, as the first argument says. bench/contenders.ts states the protocol.
import fs from "node:fs";
import { createRequire } from "node:module";
import { bipartiteGraph, hopcroftKarp } from "../../lib/matching";
import { readEdgeList, type EdgeList } from "../edge-list";
import { peakResident } from "../memory";

type NpmMatcher = (left: number, right: number, edges: number[][]) => number[][];

/** Each builds its graph, and returns a function that matches it and gives the size. */
const BUILDERS: Record<string, (list: EdgeList) => () => number> = {
  allot({ left, right, from, to }) {
    const graph = bipartiteGraph(left, right, from, to);
    return () => hopcroftKarp(graph).size;
  },
  npm({ left, right, from, to }) {
    const match = createRequire(import.meta.url)("bipartite-matching") as NpmMatcher;
    const edges = Array.from(from, (u, edge) => [u, to[edge]]);
    return () => match(left, right, edges).length;
  },
};

function now(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const report = (line: object): void => void fs.writeSync(1, `${JSON.stringify(line)}\n`);

const [name, file, runs] = process.argv.slice(2);
const list = readEdgeList(file);
const residentBefore = process.memoryUsage.rss();
report({});
for (let run = 0; run < Number(runs); run++) {
  const started = now();
  const match = BUILDERS[name](list);
  let built = now();
  const size = match();
  let ended = now();
  const whole = { ms: ended - started, size, ...(run === 0 && { bytes: peakResident() - residentBefore }) };
  // Allot's first match may finish building the graph, so only a second is of a built one.
  if (name === "allot") {
    built = now();
    match();
    ended = now();
  }
  report({ ...whole, matchMs: ended - built });
}
