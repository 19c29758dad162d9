import { beforeAll, expect, test } from "vitest";
import { activityWeek, USUAL_WEEK } from "../../bench/activity-week";
import { randomFrom } from "../../bench/random-draws";
import { rankFiguresOf } from "../../lib/model/result/figures";
import { optimiserFor } from "../../lib/solve/allocation/integer-model";
import { solve } from "../../lib/solve/solve";

const SMALL = { ...USUAL_WEEK, pupils: 30, workshops: 9, friends: 6, choices: 3, seats: 1.2, mostOfClass: null };
const weekOf = (seed, change = {}) => activityWeek({ ...SMALL, ...change }, randomFrom(seed));
let optimiser;
beforeAll(async () => (optimiser = await optimiserFor(weekOf(1))));

/** The most pairs and then the least sum of ranks, by an integer program that shares nothing with the search. */
function optimumOf({ workers, jobs, listed, rules, unlisted }) {
  const ranks = new Map(Array.from(listed.rank, (rank, at) => [`x${listed.worker[at]}_${listed.job[at]}`, rank]));
  const unranked = Math.max(...listed.rank) + 1;
  const pairs = workers
    .flatMap((_, u) => jobs.map((job, v) => ({ u, v, job, name: `x${u}_${v}` })))
    .filter(({ name }) => unlisted === "allow" || ranks.has(name));
  const sum = (isIn) => pairs.flatMap((pair) => (isIn(pair) ? pair.name : [])).join(" + ") || "0 x0_0";
  const distinct = (of) => [...new Set(jobs.map(of))];
  const rows = [
    ...jobs.map(({ capacity }, at) => `${sum(({ v }) => v === at)} <= ${capacity}`),
    ...[({ start }) => start, ({ types }) => types[0]].flatMap((of) =>
      workers.flatMap((_, at) => distinct(of).map((key) => `${sum(({ u, job }) => u === at && of(job) === key)} <= 1`)),
    ),
    ...rules
      .filter(({ kind }) => kind === "together")
      .flatMap((rule) => jobs.map((_, at) => rule.workers.map((key) => sum(({ u, v }) => `p${u}` === key && v === at))))
      .map(([one, other]) => `${one} - ${other} = 0`),
  ];
  const costs = pairs.map(({ name }) => `- ${10_000 - (ranks.get(name) ?? unranked)} ${name}`);
  const names = [...new Set(["x0_0", ...pairs.map(({ name }) => name)])];
  const text = `Minimize\n${costs.join("\n")}\nSubject To\n${rows.join("\n")}\nBinary\n${names.join("\n")}\nEnd`;
  const gain = Math.round(-optimiser.solve(text, { mip_rel_gap: 0, output_flag: false }).ObjectiveValue);
  const assigned = Math.ceil(gain / 10_000);
  return { assigned, total: 10_000 * assigned - gain };
}

const CASES = [1, 2, 3].flatMap((seed) => [
  [seed, { choices: 5 }],
  [seed, { choices: 4, seats: 0.9 }],
  [seed, { allowsUnlisted: true }],
  [seed, { slots: 1, seats: 1 }],
]);

test.each(CASES)("week %i with %j is as good as an integer program's, and says so", (seed, change) => {
  const week = weekOf(seed, change);
  const plan = { ...week, aims: { ...week.aims, balance: false } };
  const { result } = solve(plan, { optimiser, kind: "sessions" });
  const best = optimumOf(plan);
  expect({ assigned: result.assigned, total: rankFiguresOf(result.assignments).total }).toEqual(best);
  expect(result).toMatchObject({ optimal: true, upperBound: best.assigned, rankBound: best.total });
});

test("a few partners among thousands cost the others nothing, even with no HiGHS", () => {
  const week = weekOf(1, { pupils: 3000, workshops: 200, slots: 1, choices: 8, friends: 3 });
  const untimed = { ...week, jobs: week.jobs.map((job) => ({ ...job, start: null, end: null })) };
  const together = week.rules.filter(({ kind }) => kind === "together");
  const [free, ruled] = [[], together].map((rules) => solve({ ...untimed, rules }).result);
  expect(ruled.assigned).toBe(free.assigned);
  // Each of the six can fall no further than from the first choice to the last.
  expect(rankFiguresOf(ruled.assignments).total).toBeLessThanOrEqual(rankFiguresOf(free.assignments).total + 6 * 7);
}, 120_000);
