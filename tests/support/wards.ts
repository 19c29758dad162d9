/** Small wards with rules: hand-made ones for a test of one rule, and seeded mixtures over two weeks. */
import fc from "fast-check";
import { JOB_TABLE, WORKER_TABLE } from "../../lib/model/plan/fields";
import { emptyPlan, type KeyPair, type Plan } from "../../lib/model/plan/plan";
import type { PlanRule } from "../../lib/model/plan/rule-rows";
import { Judge } from "../../lib/rules/judge";
import { scoreRota } from "../../lib/rules/score";
import { Teller } from "../../lib/rules/teller";
import { word } from "../../lib/wording/word";

const SHIFTS = {
  E: { type: "Early", hour: 7, hours: 8 },
  L: { type: "Late", hour: 14, hours: 8 },
  N: { type: "Night", hour: 21, hours: 10 },
};

/** Day 0 is Monday 1 March 2027. */
const wall = (day: number, hour: number) =>
  new Date(Date.UTC(2027, 2, 1 + day, hour)).toISOString().slice(0, 16).replace("T", " ");

function shiftOn(letter: string, day: number) {
  const { type, hour, hours } = SHIFTS[letter];
  return { types: [type], start: wall(day, hour), end: wall(day, hour + hours) };
}

const jobOn = (letter: string, day: number) => ({ ...JOB_TABLE.blank(`${letter}${day}`), ...shiftOn(letter, day) });

export const ruleOf = (kind: string, given: Partial<PlanRule> = {}): PlanRule => ({
  ...{ kind, workers: [], skills: [], types: [], days: [], per: null },
  ...{ least: null, most: null, then: [], weight: null, ...given },
});

interface WardOptions {
  /** By worker. */
  skills?: Record<string, string[]>;
  costs?: Record<string, number>;
  /** The plan's first day. */
  from?: number;
}

/**
 * A line for each worker, a letter a day: E, L, N or a dot. What stands before a | is history.
 * Each day has the three shifts, with a place for everyone, and an open place costs nothing.
 */
export function ward(
  rules: PlanRule[],
  lines: Record<string, string>,
  { skills = {}, costs = {}, from = 0 }: WardOptions = {},
) {
  const keys = Object.keys(lines);
  const split = (key: string) => ["", ...lines[key].replaceAll(" ", "").split("|")].slice(-2);
  const worked = (line: string, start: number) =>
    [...line].flatMap((letter, at) => (letter === "." ? [] : [{ letter, day: start + at }]));
  const days = Array.from(split(keys[0])[1], (_, at) => from + at);
  const plan: Plan = {
    ...emptyPlan(),
    unlisted: "allow",
    shiftRules: { zone: "UTC", rest: 0, perDay: null },
    workers: keys.map((key) => ({
      ...WORKER_TABLE.blank(key),
      skills: skills[key] ?? [],
      hourlyCost: costs[key] ?? null,
    })),
    jobs: days.flatMap((day) =>
      [..."ELN"].map((letter) => ({ ...jobOn(letter, day), capacity: keys.length, weight: 0 })),
    ),
    history: keys.flatMap((worker) =>
      worked(split(worker)[0], from - split(worker)[0].length).map(({ letter, day }) => ({
        worker,
        ...shiftOn(letter, day),
        breakMinutes: null,
      })),
    ),
    rules,
  };
  const pairs: KeyPair[] = keys.flatMap((worker) =>
    worked(split(worker)[1], from).map(({ letter, day }) => ({ worker, job: `${letter}${day}` })),
  );
  return { plan, pairs };
}

/** What one rule makes of such lines: the units of limits broken and of needs unmet, the penalty, and each reason. */
export function judged(rule: PlanRule, lines: Record<string, string>, options?: WardOptions) {
  const { plan, pairs } = ward([rule], lines, options);
  const judge = new Judge(plan, pairs);
  const faults = [...judge.faults()].filter(({ primitive }) => primitive.source === 0);
  const { unmet, penalty, breaches } = scoreRota(judge);
  const reasons = [...faults.map((fault) => new Teller(judge).breach(fault)), ...breaches.map(({ reason }) => reason)];
  const broken = faults.reduce((sum, { units }) => sum + units, 0);
  return { broken, unmet, penalty, breaches, reasons: reasons.map((reason) => word(reason, "staff")) };
}

export const KEPT = { broken: 0, unmet: 0, penalty: 0 };

const mostly = <Value>(usual: Value, ...others: Value[]) => fc.constantFrom(usual, usual, usual, ...others);
const bounds = (...options: [number | null, number | null][]) =>
  fc.constantFrom(...options.map(([least, most]) => ({ least, most })));
const per = fc.constantFrom(null, "day", "week", "week", "month", "3", "7", "40");
const picks = {
  types: mostly<string[]>([], ["Night"], ["Night"], ["Early", "Late"], ["*"]),
  days: fc.oneof(
    { arbitrary: fc.constant([]), weight: 3 },
    fc.constantFrom(["sat", "sun"], ["mon", "2027-03-03"], ["fri", "sat"]),
  ),
};
const none = fc.constant({});
const BY_KIND = {
  jobs: [picks, { per }, bounds([null, 0], [null, 2], [1, 4], [3, null], [null, 6])],
  hours: [picks, { per }, bounds([null, 15.5], [8, 32], [20, null], [null, 40])],
  cost: [picks, { per }, bounds([null, 150], [null, 900], [300, 2000])],
  "days-in-a-row": [picks, {}, bounds([null, 0], [null, 2], [2, 3], [3, null], [2, 4])],
  "days-off-in-a-row": [{}, {}, bounds([2, null], [null, 3], [2, 4], [3, null])],
  "off-after": [picks, {}, bounds([1, null], [2, null], [3, null])],
  "not-after": [picks, { then: fc.constantFrom(["Early"], ["Early", "Late"], ["Night"]) }, none],
  weekends: [picks, {}, bounds([null, 1], [1, null], [null, 0], [2, 2])],
  "weekends-in-a-row": [picks, {}, bounds([null, 1], [null, 1], [null, 0], [null, 2])],
  "whole-weekends": [picks, {}, none],
  cover: [picks, {}, bounds([1, null], [null, 1], [1, 1], [2, null])],
  "only-with": [picks, { then: fc.constantFrom(["senior"], ["senior", "keys"]) }, none],
  together: [picks, {}, none],
  even: [picks, {}, bounds([null, null], [null, 0], [null, 2])],
} as const;

const people = mostly<Partial<PlanRule>>(
  {},
  { skills: ["senior"] },
  { skills: ["*"] },
  { workers: ["w0", "w2"] },
  { workers: ["w1"] },
);

const anyRule = fc.constantFrom(...Object.keys(BY_KIND)).chain((kind) => {
  const [picked, own, bounded] = BY_KIND[kind];
  const weight = fc.constantFrom(null, null, null, 3, 12.5, 40, 150);
  return fc
    .tuple(fc.record({ ...picked, ...own, weight }), bounded, people)
    .map((parts) => ruleOf(kind, Object.assign({}, ...parts)));
});

const exactly = <Value>(length: number, value: fc.Arbitrary<Value>) =>
  fc.array(value, { minLength: length, maxLength: length });

/** Two weeks that may start on any day and cross the end of a month, after up to nine days of history. */
export const mixedWards = (staff: number, letters: string): fc.Arbitrary<Plan> =>
  fc
    .record({
      from: fc.constantFrom(0, 0, -1, -2, -5, 2),
      workers: exactly(
        staff,
        fc.record({
          skills: fc.constantFrom([], ["senior"], ["senior", "keys"], ["keys"]),
          hourlyCost: fc.constantFrom(null, 10, 12.5),
          maxWeeklyHours: mostly(null, 24, 37.5),
          maxJobs: mostly(null, null, 6),
        }),
      ),
      jobs: exactly(
        14 * letters.length,
        fc.record({
          capacity: mostly(1, 0, 0, 2),
          weight: mostly(null, 10, 60),
          extra: mostly(null, null, 1),
          breakMinutes: mostly(null, 30),
        }),
      ),
      past: fc.array(fc.tuple(fc.nat(staff - 1), fc.integer({ min: 1, max: 9 }), fc.constantFrom(...letters)), {
        maxLength: 14,
      }),
      wishes: fc.array(
        fc.tuple(
          fc.nat(staff - 1),
          fc.nat(14 * letters.length),
          fc.constantFrom("want", "avoid"),
          fc.constantFrom(null, 5, 120),
        ),
        { maxLength: 5 },
      ),
      rules: fc.array(anyRule, { minLength: 1, maxLength: 5 }),
      rest: fc.constantFrom(0, 11, 11),
      perDay: fc.constantFrom(null, 1, 1),
    })
    .map(({ from, workers, jobs: drawn, past, wishes, rules, rest, perDay }) => {
      const jobs = drawn.map((job, at) => ({
        ...jobOn(letters[at % letters.length], from + Math.floor(at / letters.length)),
        ...job,
      }));
      // Nobody worked on two days running, unless on the same shift, so the history keeps the rest between shifts.
      const history = past
        .filter(([w, ago, letter], at) =>
          past
            .slice(0, at)
            .every(([u, then, other]) => u !== w || Math.abs(ago - then) > 1 || (ago !== then && letter === other)),
        )
        .map(([w, ago, letter]) => ({
          worker: `w${w}`,
          ...shiftOn(letter, from - ago),
          breakMinutes: ago % 2 ? 30 : null,
        }));
      return {
        ...emptyPlan(),
        unlisted: "allow",
        shiftRules: { zone: "UTC", rest, perDay },
        workers: workers.map((worker, at) => ({ ...WORKER_TABLE.blank(`w${at}`), ...worker })),
        jobs,
        history,
        wishes: wishes.map(([w, job, wish, weight]) => ({
          worker: `w${w}`,
          job: jobs[job]?.key ?? "Night",
          wish,
          weight,
        })),
        rules,
      } as Plan;
    });

/** Such a ward with pairs drawn at random, which may break anything. */
export const wardsWithPairs = fc
  .tuple(mixedWards(4, "ELN"), exactly(4 * 14, fc.constantFrom([], [], [], [0], [1], [2], [2], [0, 2])))
  .map(([plan, cells]) => ({
    plan,
    pairs: cells.flatMap((shifts, at) =>
      shifts.map((shift) => ({ worker: `w${at % 4}`, job: plan.jobs[3 * (at >> 2) + shift].key })),
    ),
  }));
