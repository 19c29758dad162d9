/** Small markets in which both sides rank, and stability written again in its plainest form. */
import fc from "fast-check";
import { exactly } from "./rich-plans";

const [LEFT, RIGHT] = [6, 4];

/** Owners are the four right vertices and then the two groups. A vertex in a group has the group's ranking. */
export function markets(hasTies: boolean) {
  const ranks = (count: number) =>
    hasTies
      ? exactly(count, fc.constantFrom(1, 1, 2, 3))
      : fc.shuffledSubarray([1, 2, 3, 4, 5, 6].slice(0, count), { minLength: count });
  return fc
    .record({
      capacity: exactly(RIGHT, fc.constantFrom(1, 1, 1, 2, 0)),
      groupOf: exactly(RIGHT, fc.constantFrom(-1, 0, 0, 1)),
      groupCapacity: exactly(2, fc.constantFrom(1, 2, 2, 3, 0)),
      isListed: exactly(LEFT * RIGHT, fc.boolean()),
      choices: exactly(LEFT, ranks(RIGHT)),
      rankings: exactly(RIGHT + 2, ranks(LEFT)),
    })
    .map(({ isListed, choices, rankings, ...limits }) => ({
      ...limits,
      left: LEFT,
      edges: isListed.flatMap((flag, at) => {
        const [from, to] = [Math.floor(at / RIGHT), at % RIGHT];
        const owner = limits.groupOf[to] === -1 ? to : RIGHT + limits.groupOf[to];
        return flag ? { from, to, leftRank: choices[from][to], rightRank: rankings[owner][from] } : [];
      }),
    }));
}

const onJob = (held, to) => held.filter((edge) => edge.to === to);
const inGroup = ({ groupOf }, held, to) => held.filter((edge) => groupOf[edge.to] === groupOf[to]);
const hasGroupRoom = (market, held, to) =>
  market.groupOf[to] === -1 || inGroup(market, held, to).length < market.groupCapacity[market.groupOf[to]];

export function* everyMatching(market, held = [], u = 0) {
  if (u === market.left) return yield held;
  const own = market.edges.filter(({ from }) => from === u);
  const pin = own.find(({ isPinned }) => isPinned);
  if (!pin) yield* everyMatching(market, held, u + 1);
  for (const edge of pin ? [pin] : own)
    if (onJob(held, edge.to).length < market.capacity[edge.to] && hasGroupRoom(market, held, edge.to))
      yield* everyMatching(market, [...held, edge], u + 1);
}

export const plainBlocking = (market, held) =>
  market.edges.filter(({ from, to, leftRank, rightRank }) => {
    const own = held.find((edge) => edge.from === from);
    if (own && (own.isPinned || own.leftRank <= leftRank)) return false;
    const beats = (edges) => edges.some((edge) => !edge.isPinned && rightRank < edge.rightRank);
    if (onJob(held, to).length >= market.capacity[to]) return beats(onJob(held, to));
    const group = inGroup(market, held, to);
    return hasGroupRoom(market, held, to) || group.includes(own) || beats(group);
  });
