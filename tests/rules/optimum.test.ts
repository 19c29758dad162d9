import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../lib/base/errors";
import { optimiserFor } from "../../lib/solve/allocation/integer-model";
import { solve } from "../../lib/solve/solve";
import { plainScore, total } from "../support/plain-rules";
import { optimumOf } from "../support/rules-program";
import { mixedWards } from "../support/wards";

const SECONDS = 5;
const somePairs = (maxLength: number) =>
  fc.uniqueArray(fc.tuple(fc.nat(2), fc.nat(27)), { maxLength, selector: String });

/** Three staff and two shifts a day. Some have a previous result, and some have pins. */
const cases = fc
  .tuple(mixedWards(3, "EN"), fc.option(somePairs(12), { freq: 2 }), fc.option(somePairs(3), { freq: 2 }))
  .map(([plan, previous, pins]) => {
    const keysOf = ([worker, job]) => ({ worker: `w${worker}`, job: plan.jobs[job].key });
    const overrides = (pins ?? []).map((pair) => ({ ...keysOf(pair), rule: "pin" as const }));
    return {
      plan: { ...plan, overrides, aims: { ...plan.aims, balance: false, timeLimit: SECONDS } },
      previous: previous?.map(keysOf),
    };
  });

/** Weights, extras and wishes with no rule are solved by flow first. */
const ruleless = cases.map((each) => ({ ...each, plan: { ...each.plan, rules: [] } }));

const count = Number(process.env.WARDS ?? 40);
const drawn = [...fc.sample(cases, count), ...fc.sample(ruleless, count / 2)].map((each, at) => ({ ...each, at }));

test.each(drawn)(
  "mixture $at is solved to the optimum of an independent integer program",
  async ({ plan, previous }) => {
    const best = optimumOf(plan, previous);
    const options = { previous, optimiser: await optimiserFor(plan) };
    if (!best) return expect(() => solve(plan, options)).toThrow(InputError);
    const { unmet, penalty, lowerBound, assignments } = solve(plan, options).result;
    const plain = plainScore(plan, assignments, previous);
    expect(total(plain.broken)).toBe(0);
    const optimum = { unmet: expect.closeTo(best.unmet, 2), penalty: expect.closeTo(best.penalty, 1) };
    expect({ unmet, penalty }, JSON.stringify(plan.rules)).toEqual(optimum);
    expect(plain).toMatchObject(optimum);
    expect(lowerBound).toBeLessThanOrEqual(penalty);
  },
);
