/** The first two aims as an integer program for HiGHS, written from the manual with no code from lib/rules. */
import loadHighs from "highs";
import type { KeyPair, Plan } from "../../lib/model/plan/plan";
import type { PlanRule } from "../../lib/model/plan/rule-rows";
import { between, calendarOf, instancesOf, isLimit, isSaturday, shiftOf, wishesOf, type Shift } from "./plain-rules";

const highs = await loadHighs();

/** A sum of columns times numbers. The column ONE is fixed at 1. */
type Sum = [factor: number, column: string][];
const constant = (value: number): Sum => [[value, "ONE"]];
const times = (factor: number, sum: Sum): Sum => sum.map(([each, column]) => [factor * each, column]);
const minus = (a: Sum, b: Sum): Sum => [...a, ...times(-1, b)];
const not = (sum: Sum) => minus(constant(1), sum);
/** 1 where all of these 0-or-1 sums are, and at most 0 elsewhere. */
const all = (...sums: Sum[]): Sum => [...sums.flat(), ...constant(1 - sums.length)];

function textOf(sum: Sum) {
  const merged = new Map([["ONE", 0]]);
  for (const [factor, column] of sum) merged.set(column, (merged.get(column) ?? 0) + factor);
  return [...merged]
    .map(([column, factor]) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor).toFixed(9)} ${column}`)
    .join(" ");
}

class Program {
  readonly unmet: Sum = [];
  readonly penalty: Sum = [];
  private readonly rows: string[] = [];
  private readonly binaries: string[] = [];
  private count = 0;

  column(isBinary = false): Sum {
    if (isBinary) this.binaries.push(`c${this.count}`);
    return [[1, `c${this.count++}`]];
  }

  forbid(sum: Sum) {
    this.rows.push(`${textOf(sum)} <= 0`);
  }

  /** A column that is at least the sum, and at least 0. */
  excess(sum: Sum): Sum {
    const column = this.column();
    this.forbid(minus(sum, column));
    return column;
  }

  any(sums: Sum[]): Sum {
    if (sums.length <= 1) return sums[0] ?? [];
    const column = this.column(true);
    for (const sum of sums) this.forbid(minus(sum, column));
    this.forbid(minus(column, sums.flat()));
    return column;
  }

  /** Null where nothing keeps the rows. */
  least(sum: Sum): number | null {
    const rows = this.rows.map((row, at) => `r${at}: ${row}`).join("\n");
    const text = `Minimize\nobj: ${textOf(sum)}\nSubject To\n${rows}\nBounds\nONE = 1\nBinary\n${this.binaries.join(" ")}\nEnd`;
    const { Status, ObjectiveValue } = highs.solve(text, { mip_rel_gap: 0, mip_abs_gap: 1e-4 });
    if (Status !== "Optimal" && Status !== "Infeasible") throw new Error(Status);
    return Status === "Optimal" ? ObjectiveValue : null;
  }
}

type Held = Shift & { job?: string; has: Sum };

function addRule(program: Program, plan: Plan, rule: PlanRule, shiftsOf: (worker: { key: string }) => Held[]) {
  const { known, first, last, periods, saturdays } = calendarOf(plan);
  const short = (sum: Sum) =>
    rule.weight === null
      ? program.unmet.push(...program.excess(sum))
      : program.penalty.push(...times(rule.weight, program.excess(sum)));
  const over = (sum: Sum) => (rule.weight === null && isLimit(rule.kind) ? program.forbid(sum) : short(sum));
  const holding = (shifts: Held[]) => shifts.map(({ has }) => has);

  for (const { people, picks, least, most } of instancesOf(plan, rule)) {
    const pickedOf = (person) => shiftsOf(person).filter(picks);
    const bound = (sum: Sum, holdsLeast = true, past = 0) => {
      if (most < Infinity) over(minus(sum, constant(Math.max(most, past))));
      if (least > 0 && holdsLeast) short(minus(constant(least), sum));
    };
    const boundSums = (terms: (Held & { value: number })[]) => {
      for (const { days, isWhole } of periods(rule.per) ?? [{ days: between(first, last), isWhole: true }]) {
        const inside = terms.filter(({ day }) => days.includes(day));
        const past = inside.reduce((sum, { job, value }) => sum + (job ? 0 : value), 0);
        bound(
          inside.flatMap(({ value, has }) => times(value, has)),
          isWhole,
          past,
        );
      }
    };
    if (rule.kind === "cost")
      boundSums(
        people.flatMap((one) =>
          pickedOf(one).map((shift) => ({ ...shift, value: shift.hours * (one.hourlyCost ?? 0) })),
        ),
      );
    if (rule.kind === "even") {
      const [gap, counts] = [program.column(), people.map((one) => holding(pickedOf(one)).flat())];
      for (const a of counts) for (const b of counts) program.forbid(minus(minus(a, b), gap));
      short(minus(gap, constant(most)));
    }
    for (const { key, capacity } of plan.jobs.filter((job) => picks(shiftOf(job)))) {
      const on = (some) => some.map((one) => shiftsOf(one).find(({ job }) => job === key).has) as Sum[];
      const escorts = plan.workers.filter(({ skills }) => rule.then.every((skill) => skills.includes(skill)));
      if (rule.kind === "cover" && capacity > 0) bound(on(people).flat());
      if (rule.kind === "only-with")
        for (const one of people) over(minus(on([one]).flat(), on(escorts.filter((other) => other !== one)).flat()));
      if (rule.kind === "together") over(all(program.any(on(people)), program.any(on(people).map(not))));
    }
    for (const person of people) {
      const byDay = (shifts: Held[]) => {
        const made = new Map<number, Sum>();
        return (day: number) =>
          made.get(day) ?? made.set(day, program.any(holding(shifts.filter((each) => each.day === day)))).get(day);
      };
      const [works, picked] = [shiftsOf(person), pickedOf(person)].map(byDay);
      const weekend = (saturday: number, from = known) =>
        program.any([saturday, saturday + 1].filter((day) => day >= from).map(picked));
      const boundRuns = (isIn: (day: number) => Sum) => {
        for (const day of between(first, last)) {
          if (day - most >= known) over(all(...between(day - most, day).map(isIn)));
          for (const length of between(1, Math.min(least - 1, day - known - 1)))
            short(
              times(
                least - length,
                all(not(isIn(day - length - 1)), ...between(day - length, day - 1).map(isIn), not(isIn(day))),
              ),
            );
        }
      };
      if (rule.kind === "jobs" || rule.kind === "hours")
        boundSums(pickedOf(person).map((shift) => ({ ...shift, value: rule.kind === "jobs" ? 1 : shift.hours })));
      if (rule.kind === "days-in-a-row") boundRuns(picked);
      if (rule.kind === "days-off-in-a-row") boundRuns((day) => not(works(day)));
      if (rule.kind === "weekends") bound(saturdays.flatMap((day) => weekend(day, first)));
      if (rule.kind === "weekends-in-a-row")
        for (const day of saturdays)
          over(all(weekend(day, first), ...between(1, most).map((ago) => weekend(day - 7 * ago))));
      const follows = byDay(shiftsOf(person).filter(({ types }) => types.some((type) => rule.then.includes(type))));
      for (const day of between(first, last)) {
        if (rule.kind === "not-after") over(all(picked(day - 1), follows(day)));
        if (rule.kind === "whole-weekends" && isSaturday(day) && day < last)
          for (const sign of [1, -1]) short(times(sign, minus(picked(day), picked(day + 1))));
        for (const off of rule.kind === "off-after" ? between(0, least - 1) : []) {
          const rest = between(day - off, day - 1).map((each) => not(works(each)));
          over(times(least - off, all(picked(day - off - 1), not(picked(day - off)), ...rest, works(day))));
        }
      }
    }
  }
}

/** The fewest units unmet, and then the least penalty. Null where the pins leave no rota. Everyone can take every job. */
export function optimumOf(plan: Plan, previous: KeyPair[] = []): { unmet: number; penalty: number } | null {
  const program = new Program();
  const { rest, perDay } = plan.shiftRules;
  const diaries = new Map(
    plan.workers.map(({ key }): [string, Held[]] => [
      key,
      [
        ...plan.history.filter(({ worker }) => worker === key).map((row) => ({ ...shiftOf(row), has: constant(1) })),
        ...plan.jobs.map((job) => ({ ...shiftOf(job), job: job.key, has: program.column(true) })),
      ],
    ]),
  );
  const shiftsOf = ({ key }) => diaries.get(key);
  const has = ({ worker, job }: KeyPair) => diaries.get(worker).find((shift) => shift.job === job).has;

  for (const pair of plan.overrides) program.forbid(pair.rule === "pin" ? not(has(pair)) : has(pair));
  for (const wish of wishesOf(plan))
    program.penalty.push(...times(wish.weight ?? 1, wish.wish === "want" ? not(has(wish)) : has(wish)));
  for (const pair of previous) program.penalty.push(...times(plan.aims.moveWeight, not(has(pair))));
  for (const { key, capacity, extra, weight } of plan.jobs) {
    const surplus = minus(
      plan.workers.flatMap((one) => has({ worker: one.key, job: key })),
      constant(capacity),
    );
    program.forbid(minus(surplus, constant(extra ?? 0)));
    program.penalty.push(...program.excess(surplus), ...times(weight ?? 100, program.excess(times(-1, surplus))));
  }
  const blank = { skills: [], types: [], days: [], least: null, then: [], weight: null };
  for (const { key, maxJobs, maxWeeklyHours } of plan.workers) {
    const own = diaries.get(key);
    for (const [at, a] of own.entries())
      for (const b of own.slice(at + 1))
        if (b.job && a.from < b.to + rest && b.from < a.to + rest) program.forbid(all(a.has, b.has));
    for (const [kind, per, most] of [
      ["jobs", null, maxJobs],
      ["jobs", "day", perDay],
      ["hours", "week", maxWeeklyHours],
    ] as const)
      addRule(program, plan, { ...blank, kind, workers: [key], per, most }, shiftsOf);
  }
  for (const rule of plan.rules) addRule(program, plan, rule, shiftsOf);

  const unmet = program.least(program.unmet);
  if (unmet === null) return null;
  program.forbid(minus(program.unmet, constant(unmet + 1e-4)));
  return { unmet, penalty: program.least(program.penalty) };
}
