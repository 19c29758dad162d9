/** The parts of the search for a rota, each held to something that shares no code with it. */
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hospital } from "../../bench/hospital-plan";
import type { Plan } from "../../lib/model/plan/plan";
import { searchThreads } from "../../lib/offload/search-threads";
import { problemFor } from "../../lib/solve/rota/find-rota";
import { biddersOf, tracking } from "../../lib/solve/rota/pricing/bidders";
import { Costs } from "../../lib/solve/rota/pricing/costs";
import { ownCost } from "../../lib/solve/rota/pricing/own-cost";
import { Pricer } from "../../lib/solve/rota/pricing/pricer";
import { LIMITS, NEEDS, PENALTY } from "../../lib/solve/rota/problem/charge";
import { idlePicks, Schedule } from "../../lib/solve/rota/problem/schedule";
import { attempt } from "../../lib/solve/rota/search/attempt";
import { Branching } from "../../lib/solve/rota/search/branching";
import { Crew } from "../../lib/solve/rota/search/crew";
import { Incumbent } from "../../lib/solve/rota/search/incumbent";
import { Master } from "../../lib/solve/rota/search/master";
import { Roots } from "../../lib/solve/rota/search/roots";
import { TimeBudget } from "../../lib/solve/rota/search/time-budget";
import { weighingOf } from "../../lib/solve/rota/search/weights";
import { solve } from "../../lib/solve/solve";
import { ROOT } from "../support/allot";
import { plainScore, total } from "../support/plain-rules";
import { read } from "../support/plans";
import { optimumOf } from "../support/rules-program";
import { mixedWards, ruleOf } from "../support/wards";

const ALWAYS = new TimeBudget(Infinity);
const briefOf = (plan: Plan) => ({ plan, goals: { ...plan.aims, hasPenalty: true, isMaximumEnough: true } });

function pricingOf(plan: Plan) {
  const problem = problemFor(briefOf(plan));
  const weighing = weighingOf(problem, PENALTY, false);
  const pricer = new Pricer(new Costs(problem, weighing.weights), weighing.worth);
  const bidders = biddersOf(pricer.costs, false);
  const exact = bidders.map((bidder) => tracking(pricer.costs, bidder, bidder.diagram.open, Infinity));
  return { problem, weighing, pricer, bidders, exact };
}

function masterOf({ pricer, weighing, problem }, bidders, prices = new Float64Array(problem.rows.list.length)) {
  const master = new Master(pricer, prices);
  master.press(weighing.unit);
  bidders.forEach((bidder, at) => master.seat(at, bidder, []));
  return master;
}

test("a schedule's levels are the plain score of its pairs, after any additions and removals", () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(mixedWards(4, "ELN"), fc.array(fc.nat(), { minLength: 5, maxLength: 60 }), (plan, draws) => {
      const problem = problemFor(briefOf(plan));
      const { size, worker, job, network } = problem;
      fc.pre(size > 0);
      const schedule = new Schedule(problem);
      for (const draw of [...draws, ...draws.slice(0, 10)]) {
        if (schedule.has(draw % size) || schedule.clashWith(draw % size) === -1) schedule.toggle(draw % size);
        if (draw % 3 === 0) schedule.settle();
      }
      schedule.settle();
      const chosen = [...worker.keys()].filter((pair) => schedule.has(pair));
      const pairs = chosen.map((pair) => ({
        worker: network.workers[worker[pair]].key,
        job: network.jobs[job[pair]].key,
      }));
      const plain = plainScore(plan, pairs);
      const [limits, unmet, penalty] = schedule.levels;
      verdicts.add(limits > 1e-6);
      if (total(plain.broken) > 0) expect(limits).toBeGreaterThan(0);
      if (limits < 1e-6)
        expect(plain).toMatchObject({ unmet: expect.closeTo(unmet, 2), penalty: expect.closeTo(penalty, 2) });
    }),
    { numRuns: 300 },
  );
  expect(verdicts.size).toBe(2);
});

test("a worker's bid is their cheapest rota by brute force once every meter is tracked, and else bounds it", () => {
  let open = 0;
  const shortWards = mixedWards(3, "EN").map((plan) => ({ ...plan, jobs: plan.jobs.slice(0, 14), wishes: [] }));
  fc.assert(
    fc.property(shortWards, fc.infiniteStream(fc.integer({ min: -60, max: 25 })), (plan, prices) => {
      const { problem, pricer, bidders, exact } = pricingOf(plan);
      const { person } = bidders[0];
      pricer.quotes.forEach((_, pair) => (pricer.quotes[pair] = prices.next().value));
      const priced = (picks) =>
        ownCost(pricer.costs, person, picks) + total([...picks].map((pair) => pricer.quotes[pair] ?? 0));
      const picks = idlePicks(person);
      const cheapest = (step: number, free: number) => {
        if (step === person.steps) return priced(picks);
        let least = cheapest(step + 1, free);
        for (let pair = Math.max(free, person.stepStart[step]); pair < person.stepStart[step + 1]; pair++) {
          picks[step] = pair;
          least = Math.min(least, cheapest(step + 1, problem.next[pair]));
        }
        picks[step] = -1;
        return least;
      };
      const least = cheapest(0, 0);
      const bid = pricer.bid(exact[0]);
      expect([priced(bid.picks), bid.bound]).toEqual([expect.closeTo(least, 3), expect.closeTo(least, 3)]);
      open += bidders[0].diagram.open.length;
      for (let call = 0; call < 8; call++) {
        const rough = pricer.bid(bidders[0]);
        expect(rough.bound).toBeLessThan(least + 1e-3);
        expect(rough.cost).toBeCloseTo(ownCost(pricer.costs, person, rough.picks), 3);
      }
    }),
    { numRuns: 150 },
  );
  expect(open).toBeGreaterThan(50);
});

test("no prices give a bound above the optimum, and branching from an empty rota ends only at the optimum", () => {
  let proven = 0;
  const weeks = mixedWards(3, "EN").map((plan) => ({ ...plan, jobs: plan.jobs.slice(0, 16), wishes: [] }));
  fc.assert(
    fc.property(weeks, fc.infiniteStream(fc.integer({ min: -150, max: 50 })), (plan, draws) => {
      const { unmet, penalty } = optimumOf(plan);
      const pricing = pricingOf(plan);
      const { problem, weighing, bidders, exact } = pricing;
      const most = weighing.weights[NEEDS] * (unmet + 1e-3) + penalty + 0.05;
      const master = masterOf(
        pricing,
        bidders,
        Float64Array.from(problem.rows.list, () => draws.next().value),
      );
      for (let round = 0; round < 30; round++, master.blend(10)) expect(master.generate().bound).toBeLessThan(most);

      const incumbent = new Incumbent(problem);
      if (!new Branching(masterOf(pricing, exact), incumbent, weighing).run(2e7, ALWAYS)) return;
      // Branching proves the penalty among the rotas that miss no more needs.
      if (incumbent.levels[NEEDS] > unmet + 0.01) return;
      proven++;
      expect([incumbent.levels[LIMITS], incumbent.levels[PENALTY]]).toEqual([0, expect.closeTo(penalty, 1)]);
    }),
    { numRuns: 40 },
  );
  expect(proven).toBeGreaterThan(15);
});

const RULES = [ruleOf("days-in-a-row", { least: 2, most: 4 }), ruleOf("whole-weekends", { weight: 7 })];

test.each(["auction", "dive", "anneal"] as const)(
  "another thread answers a task by %s just as this one does",
  async (method) => {
    const plan = { ...hospital(8, 14), rules: RULES };
    const pricing = pricingOf(plan);
    const { problem, pricer, weighing, bidders } = pricing;
    const multipliers = new Float64Array(problem.rows.list.length).fill(-40);
    const { rota, levels } = new Incumbent(problem);
    const from = { rota, total: pricer.costs.total(levels) };
    const root = new Roots(masterOf(pricing, bidders), weighing, { bound: 0, multipliers, roundWork: 1 }).for(
      from.total,
    );
    const task = { method, part: "days", size: 0.6, rounds: 30, seed: 5, from, least: 0 } as const;
    const crew = new Crew({ ...searchThreads(), count: 1 }, briefOf(plan));
    try {
      crew.muster();
      const id = crew.offer(root, task, 3600);
      await expect.poll(() => crew.answerTo(id), { timeout: 60_000 }).toBeDefined();
      expect(crew.answerTo(id).found.total).toBeLessThan(from.total);
      expect(crew.answerTo(id)).toEqual(attempt(pricer, root, task, ALWAYS));
    } finally {
      crew.dismiss();
    }
  },
);

test("a search gives the same rota with other threads, without them, and with ones that cannot start", () => {
  const folder = path.join(ROOT, "samples/ward");
  const files = fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name))]);
  const sample = read(Object.fromEntries(files)).plan;
  // The limit is far off, so that it cuts nothing short.
  const plan = { ...sample, aims: { ...sample.aims, balance: false, timeLimit: 120 } };
  const [alone, ...others] = [
    undefined,
    { ...searchThreads(), count: 2 },
    { script: "/no/such/file.js", count: 1 },
  ].map((threads) => solve(plan, { threads }).result);
  expect(alone.optimal).toBe(true);
  expect(others).toEqual([alone, alone]);
});
