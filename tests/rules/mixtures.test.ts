import fc from "fast-check";
import { expect, test } from "vitest";
import { Judge, type Pair } from "../../lib/rules/judge";
import { mend } from "../../lib/rules/mend";
import { pricerOf } from "../../lib/rules/price";
import { findingsOf, readerOf, riseOver } from "../../lib/rules/primitives/readers";
import { scoreRota } from "../../lib/rules/score";
import { word } from "../../lib/wording/word";
import { plainScore, total } from "../support/plain-rules";
import { wardsWithPairs } from "../support/wards";

const brokenIn = (judge: Judge) => {
  const faults = [...judge.faults()];
  return judge.plan.rules.map((_, row) =>
    total(faults.filter(({ primitive }) => primitive.source === row).map(({ units }) => units)),
  );
};
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 2));
const picks = fc.array(fc.tuple(fc.nat(3), fc.nat(41)), { minLength: 4, maxLength: 4 });
const has = ({ diaries }: Judge, [worker, job]: Pair) => diaries.on[job].includes(worker);

test("limits, needs and the penalty are as a plain statement of the rules has them", () => {
  fc.assert(
    fc.property(wardsWithPairs, ({ plan, pairs }) => {
      const judge = new Judge(plan, pairs);
      const { unmet, penalty, breaches, costs } = scoreRota(judge);
      const plain = plainScore(plan, pairs);
      expect([unmet, penalty, ...brokenIn(judge)]).toEqual(close([plain.unmet, plain.penalty, ...plain.broken]));
      expect(total(breaches.map((each) => each.penalty))).toBeCloseTo(costs.rules, 1);
      expect(total(breaches.filter(({ need }) => need).map(({ units }) => units))).toBeCloseTo(unmet, 1);
      for (const { reason } of breaches.slice(0, 3)) expect(word(reason)).toMatch(/^\S.*: .* the rule “.+”\.$/);
    }),
    { numRuns: 400 },
  );
});

test("the price of a change is the difference between the two scores", () => {
  fc.assert(
    fc.property(wardsWithPairs, picks, ({ plan, pairs }, drawn) => {
      const judge = new Judge(plan, pairs);
      const added = drawn.slice(0, 2).filter((pair, at) => !has(judge, pair) && (at === 0 || pair[1] !== drawn[0][1]));
      const gone = pairs.filter((_, at) => drawn.slice(2).some(([, job]) => job === at));
      const price = pricerOf(judge)(
        gone.map((pair) => judge.positionsOf(pair)),
        added,
      );
      const changed = new Judge(plan, [
        ...pairs.filter((pair) => !gone.includes(pair)),
        ...added.map((pair) => judge.keysOf(pair)),
      ]);
      const [before, after] = [judge, changed].map((each) => scoreRota(each));
      expect([price.unmet, price.penalty]).toEqual(close([after.unmet - before.unmet, after.penalty - before.penalty]));
      const was = brokenIn(judge);
      brokenIn(changed).forEach((units, row) => {
        if (was[row] === 0) expect(price.faults.some(({ primitive }) => primitive.source === row)).toBe(units > 0);
      });
    }),
    { numRuns: 300 },
  );
});

test("a limit objects to one more job just when the rota would then be further over it", () => {
  let objections = 0;
  fc.assert(
    fc.property(wardsWithPairs, picks, ({ plan, pairs }, drawn) => {
      const judge = new Judge(plan, pairs);
      const { diaries, primitives } = judge;
      // The rest between shifts is judged only beside a rota that keeps it.
      mend(judge, ([, job]) => job);
      expect([...judge.faults()]).toEqual([]);
      const limits = primitives.filter(({ over }) => over === "limit");
      const overs = () => limits.map((limit) => [...findingsOf(limit, diaries)].filter(({ side }) => side === "over"));
      for (const [worker, job] of drawn.filter((pair) => !has(judge, pair))) {
        const objecting = new Set([...judge.clashesOf(worker, job)].map(({ finding }) => finding.primitive));
        const before = overs();
        diaries.add(worker, job);
        const risen = overs().map((now, at) => now.some((finding) => riseOver(before[at], finding) > 1e-6));
        diaries.remove(worker, job);
        expect(limits.map((limit) => objecting.has(limit))).toEqual(risen);
        objections += objecting.size;
      }
    }),
    { numRuns: 300 },
  );
  expect(objections).toBeGreaterThan(300);
});

test("no further job mends a limit that is said to be beyond mending", () => {
  fc.assert(
    fc.property(wardsWithPairs, picks, ({ plan, pairs }, drawn) => {
      const judge = new Judge(plan, pairs);
      const sure = () =>
        new Set(
          [...judge.faults()].map(({ primitive }) => primitive).filter((each) => readerOf(each).isMonotone(each)),
        );
      const before = sure();
      for (const pair of drawn) if (!has(judge, pair)) judge.diaries.add(...pair);
      expect([...before].filter((primitive) => !sure().has(primitive))).toEqual([]);
    }),
    { numRuns: 150 },
  );
});
