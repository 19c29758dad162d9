import type { Drawn } from "./graphs";

/** A maximum flow on a matrix of capacities, sharing no code with the library. `cut` is the one nearest the source. */
export function edmondsKarp({ left, right, edges }: Drawn) {
  const [source, sink] = [left + right, left + right + 1];
  const room = Array.from({ length: sink + 1 }, () => Array(sink + 1).fill(0));
  const [lefts, rights] = [left, right].map((count) => [...Array(count).keys()]);
  for (const u of lefts) room[source][u] = 1;
  for (const v of rights) room[left + v][sink] = 1;
  for (const [u, v] of edges) room[u][left + v] = Infinity;

  for (let flow = 0; ; flow++) {
    const parent = new Map([[source, source]]);
    for (const from of parent.keys())
      room[from].forEach((free, to) => free > 0 && !parent.has(to) && parent.set(to, from));
    if (!parent.has(sink))
      return {
        flow,
        cut: { left: lefts.filter((u) => !parent.has(u)), right: rights.filter((v) => parent.has(left + v)) },
      };
    for (let to = sink; to !== source; to = parent.get(to)) {
      room[parent.get(to)][to]--;
      room[to][parent.get(to)]++;
    }
  }
}
