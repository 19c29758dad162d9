import { dayFact, hoursFact, spanFact } from "../base/calendar";
import { remembered } from "../base/lists";
import { distinctlyNamed } from "../model/plan/plan";
import { shiftFact } from "../model/plan/shift-words";
import { rounded } from "../model/result/score";
import { fact, joined, listFirst, reference, type Fact, type Param, type Reference } from "../wording/fact";
import { shortfallFact } from "./group-minimums";
import type { Clash, Judge } from "./judge";
import { kindNamed } from "./kinds";
import { isNeed, penaltyOf, type Price } from "./price";
import type { Finding } from "./primitives/finding";
import type { Gap, Primitive, Total } from "./primitives/primitive";
import { ruleTeller } from "./sentence";

const MOST_NAMES = 5;
const MOST_EFFECTS = 4;

/** The row of the rules table, from 1. */
export const rowOf = ({ source }: Primitive): number => (typeof source === "number" ? source + 1 : 0);

/** Turns findings into facts. Those that name one rule, person or shift share its part. */
export class Teller {
  private readonly sentenceOf: ReturnType<typeof ruleTeller>;
  private readonly rules = new Map<Primitive, Fact>();
  private readonly shifts: Fact[] = [];
  private people: Reference[] | undefined;

  constructor(private readonly judge: Judge) {
    this.sentenceOf = ruleTeller(judge.plan);
  }

  worker(worker: number): Reference {
    return (this.people ??= distinctlyNamed(this.judge.plan.workers).map((each) => reference("worker", each)))[worker];
  }

  duty(duty: number): Fact {
    const { jobs, history } = this.judge.plan;
    return (this.shifts[duty] ??=
      duty < jobs.length
        ? shiftFact(jobs[duty])
        : fact("breach.pastShift", { span: spanFact(history[duty - jobs.length]) }));
  }

  /** Its row as a sentence, with any `*` spelled out. */
  rule(primitive: Primitive): Fact {
    return remembered(this.rules, primitive, () => {
      const { type, skill } = primitive.each ?? {};
      const row = this.judge.plan.rules[rowOf(primitive) - 1];
      return this.sentenceOf({ ...row, ...(type && { types: [type] }), ...(skill && { skills: [skill] }) });
    });
  }

  /** Such as: Ada, Mon 1 Mar to Thu 4 Mar. */
  where(finding: Finding): Param {
    const { worker, workers = [], job, lowest, amount = 0, side } = finding;
    if (worker !== undefined && lowest) {
      const [other, low] = lowest;
      return fact("breach.spread", { worker: this.worker(worker), high: amount, other: this.worker(other), low });
    }
    const several =
      side === "over" && workers.length > 0 ? listFirst(workers, MOST_NAMES, (each) => this.worker(each)) : null;
    const who = worker === undefined ? several : this.worker(worker);
    const when = job === undefined ? daysOf(finding) : this.duty(job);
    const parts = [who, when].filter((part) => part !== null);
    return parts.length > 0 ? joined("comma", parts) : fact("breach.wholePlan");
  }

  /** A whole sentence, for a finding of the table's. */
  breach(finding: Finding): Fact {
    const { primitive, side, units, lowest } = finding;
    const unit = lowest ? "gap" : (kindNamed(this.judge.plan.rules[rowOf(primitive) - 1].kind)?.unit ?? "times");
    const params = { where: this.where(finding), rule: this.rule(primitive) };
    if (unit === "times") return fact("breach.broken", params);
    return fact("breach.counted", { ...params, unit, units: Math.round(100 * units) / 100, side });
  }

  /** For a limit of the table's that a change would break. */
  refusal(finding: Finding): Fact {
    return fact("price.limit", { rule: this.rule(finding.primitive), where: this.where(finding) });
  }

  /** What a change costs in needs, soft rules and wishes, a sentence each. */
  losses({ shorter, worse, lostWishes }: Price): Fact[] {
    return firstOf("price.moreLosses", [
      ...shorter.map((load) => () => shortfallFact("minimum.leaves", load)),
      ...worse.map(
        (finding) => () =>
          fact(isNeed(finding) ? "price.need" : "price.soft", {
            rule: this.rule(finding.primitive),
            where: this.where(finding),
            cost: rounded(penaltyOf(finding)),
          }),
      ),
      ...lostWishes.map(
        ({ worker, job, wants, weight }) =>
          () =>
            fact("price.wish", { worker: this.worker(worker), job: this.duty(job), wants, cost: weight }),
      ),
    ]);
  }

  /** The same for what it mends. */
  gains({ fuller, better, wonWishes }: Price): Fact[] {
    return firstOf("price.moreGains", [
      ...fuller.map((load) => () => shortfallFact("minimum.helps", load)),
      ...better.map(
        (finding) => () => fact("price.mends", { rule: this.rule(finding.primitive), where: this.where(finding) }),
      ),
      ...wonWishes.map(
        ({ worker, job, wants }) =>
          () =>
            fact("price.grants", { worker: this.worker(worker), job: this.duty(job), wants }),
      ),
    ]);
  }

  /** Completes a sentence that starts with the name of the worker who would have `job`. */
  clash({ rule, finding }: Clash, job: number): Fact {
    const { primitive, amount = 0, duties = [], first = 0 } = finding;
    const other = duties.find((duty) => duty !== job) ?? job;
    switch (rule) {
      case "overlap":
        return fact("obstacle.overlap", { shift: this.duty(other) });
      case "rest":
        return fact("obstacle.rest", {
          rest: hoursFact((primitive as Gap).minutes),
          left: hoursFact(amount),
          isBefore: this.judge.rules.duties[job].from < this.judge.rules.duties[other].from,
          shift: this.duty(other),
        });
      case "per_day":
        return fact("obstacle.perDay", { count: amount - 1, day: dayFact(first), limit: (primitive as Total).most });
      case "hours":
        return fact("obstacle.hours", { hours: hoursFact(amount), limit: hoursFact((primitive as Total).most) });
      case "max_jobs":
        return fact("obstacle.maxJobs", { limit: (primitive as Total).most });
      case "rule":
        return fact("obstacle.rule", {
          rule: this.rule(primitive),
          days: finding.job === undefined ? daysOf(finding) : null,
        });
    }
  }
}

function firstOf(more: "price.moreLosses" | "price.moreGains", makers: (() => Fact)[]): Fact[] {
  const told = makers.slice(0, MOST_EFFECTS).map((make) => make());
  return makers.length > told.length ? [...told, fact(more, { count: makers.length - told.length })] : told;
}

function daysOf({ first, last = first }: Finding): Fact | null {
  if (first === undefined || last === undefined) return null;
  return first === last ? dayFact(first) : fact("time.between", { first: dayFact(first), last: dayFact(last) });
}
