/** Least hours or shifts that cannot be reached, and budgets that cannot pay for what is asked. */
import { fact, reference } from "../wording/fact";
import { disjoint, type Ceilings, type Days } from "./counting-ceilings";
import { Effort, isBelow, type Finding } from "./counting-finding";
import { amountFact, daysFact } from "./counting-words";
import type { Period, Source, Total } from "./primitives/primitive";

export function countTotals(ceilings: Ceilings): Finding[] {
  const totals = ceilings.rules.primitives.filter((primitive) => primitive.shape === "total");
  const asked = totals.filter(({ least }) => least > 0);
  const personal = asked.filter(({ rates }) => !rates);
  const budgets = totals.filter(({ rates, over, most }) => rates && over === "limit" && most < Infinity);
  const [own, shared] = [new Effort(), new Effort()];
  const unreachable = asked.flatMap(
    (total) => (total.rates ? spendingOutOfReach : outOfReach)(ceilings, total, own) ?? [],
  );
  const told = new Set(unreachable.flatMap(({ of }) => of));
  return [
    ...unreachable,
    ...moreThanOffered(
      ceilings,
      personal.filter(({ source }) => !told.has(source)),
    ),
    ...budgets.flatMap(
      (budget) => belowNeeds(ceilings, budget, personal, shared) ?? belowPlaces(ceilings, budget, shared) ?? [],
    ),
  ];
}

/** The periods in which `least` holds, and that are not over. */
const openPeriods = ({ firstDayToCome }: Ceilings, periods: readonly Period[]): Period[] =>
  periods.filter(({ isWhole, last }) => isWhole && last >= firstDayToCome);

/** What the worker has still to work, to reach the least. */
const owed = (ceilings: Ceilings, worker: number, total: Total, days: Days): number =>
  Math.max(0, total.least - ceilings.fixedOf(worker, total, days));

function outOfReach(ceilings: Ceilings, total: Total, effort: Effort): Finding | undefined {
  const { picked, measure, least } = total;
  if (effort.isSpent) return undefined;
  const periods = openPeriods(ceilings, total.periods);
  const short: { worker: number; period: Period; amount: number; by: Source | null }[] = [];
  for (const worker of total.workers.filter((each) => !ceilings.plan.workers[each].hasLeft)) {
    for (const period of periods) {
      if (effort.isSpent) break;
      const most = ceilings.mostOf(worker, picked, measure, period, effort);
      const amount = most.amount + ceilings.fixedOf(worker, total, period);
      if (!isBelow(amount, least)) continue;
      short.push({ worker, period, amount, by: most.by });
      break;
    }
  }
  if (short.length === 0) return undefined;
  const [{ worker, period, amount, by }] = short;
  const told = fact("counting.outOfReach", {
    worker: reference("worker", ceilings.plan.workers[worker]),
    least: amountFact(least, measure),
    days: daysFact(period),
    most: amountFact(amount, measure),
    isByLimit: by !== null,
    others: short.length - 1,
  });
  return { claim: { kind: "broken" }, of: [total.source], against: by === null ? [] : [by], fact: told };
}

function spendingOutOfReach(ceilings: Ceilings, total: Total, effort: Effort): Finding | undefined {
  const { picked, measure, least, unit } = total;
  for (const period of effort.isSpent ? [] : openPeriods(ceilings, total.periods)) {
    let most = 0;
    for (const worker of total.workers) {
      if (effort.isSpent) return undefined;
      const amount =
        ceilings.mostOf(worker, picked, measure, period, effort).amount + ceilings.fixedOf(worker, total, period);
      most += amount * (total.rates?.[worker] ?? 0);
    }
    if (!isBelow(most, least)) continue;
    const told = fact("counting.spendingOutOfReach", {
      least: least / unit,
      most: most / unit,
      days: daysFact(period),
    });
    return { claim: { kind: "broken" }, of: [total.source], against: [], fact: told };
  }
  return undefined;
}

/** Rules that count alike share the same shifts, so together they may ask for more than there is. */
function moreThanOffered(ceilings: Ceilings, totals: Total[]): Finding[] {
  const effort = new Effort();
  const findings: Finding[] = [];
  const { jobs } = ceilings.plan;
  const lengthOf = ({ periods }: Total): number => periods[0].last - periods[0].first;
  for (let left = totals.filter(({ periods }) => periods.length > 0); left.length > 0 && effort.spend(left.length);) {
    const [lead] = left;
    const { picked, measure } = lead;
    const isAlike = (total: Total): boolean =>
      total.picked === picked && total.measure === measure && lengthOf(total) === lengthOf(lead);
    const alike = left.filter(isAlike);
    left = left.filter((total) => !isAlike(total));
    for (const period of openPeriods(ceilings, lead.periods)) {
      if (!effort.spend(jobs.length)) break;
      const { byWorker, sources } = owedIn(ceilings, alike, effort, (total) =>
        total.periods.filter(({ first, last, isWhole }) => isWhole && first === period.first && last === period.last),
      );
      const wanted = [...byWorker.values()].reduce((sum, amount) => sum + amount, 0);
      const offered = ceilings
        .jobsToCome(picked, period)
        .reduce((sum, job) => sum + ceilings.roomOf(job) * ceilings.valueOf(job, measure), 0);
      if (!isBelow(offered, wanted)) continue;
      const amounts = { wanted: amountFact(wanted, measure), offered: amountFact(offered, measure) };
      const told = fact("counting.moreThanOffered", {
        ...amounts,
        days: daysFact(period),
        isUnderWay: ceilings.isUnderWay,
      });
      findings.push({ claim: { kind: "broken" }, of: sources, against: [], fact: told });
      break;
    }
  }
  return findings;
}

/** By worker, the most that any one of the totals still asks of them over its `periodsOf`, which must not overlap. */
function owedIn(
  ceilings: Ceilings,
  totals: Total[],
  effort: Effort,
  periodsOf: (total: Total) => Period[],
  scaleOf: (total: Total) => number = () => 1,
): { byWorker: Map<number, number>; sources: Source[] } {
  const byWorker = new Map<number, number>();
  const sourceOf = new Map<number, Source>();
  for (const total of totals) {
    if (!effort.spend(total.periods.length)) break;
    const [periods, scale] = [periodsOf(total), scaleOf(total)];
    for (const worker of total.workers) {
      if (!effort.spend(periods.length * (1 + ceilings.fixed[worker].length))) break;
      const amount = scale * periods.reduce((sum, period) => sum + owed(ceilings, worker, total, period), 0);
      if (amount <= (byWorker.get(worker) ?? 0)) continue;
      byWorker.set(worker, amount);
      sourceOf.set(worker, total.source);
    }
  }
  return { byWorker, sources: [...new Set(sourceOf.values())] };
}

/** What history and started shifts have left of a budget. */
function roomIn(ceilings: Ceilings, budget: Total, period: Period): number {
  const spentOn = (worker: number): number => ceilings.fixedOf(worker, budget, period) * (budget.rates?.[worker] ?? 0);
  return Math.max(0, budget.most - budget.workers.reduce((sum, worker) => sum + spentOn(worker), 0));
}

function belowNeeds(ceilings: Ceilings, budget: Total, totals: Total[], effort: Effort): Finding | undefined {
  const { jobs } = ceilings.plan;
  // The least that a unit of each total adds to the budget's measure. It is 0 if some job of it is not paid from the budget.
  const scales = new Map<Total, number>();
  for (const total of totals) {
    if (!effort.spend(jobs.length)) break;
    const scaleOf = (job: number): number =>
      !budget.picked[job]
        ? 0
        : total.measure === budget.measure
          ? 1
          : ceilings.valueOf(job, budget.measure) / (ceilings.valueOf(job, total.measure) || 1);
    const least = ceilings.jobsToCome(total.picked).reduce((lowest, job) => Math.min(lowest, scaleOf(job)), Infinity);
    if (least > 0 && least < Infinity) scales.set(total, least);
  }
  for (const period of scales.size > 0 ? budget.periods : []) {
    if (!effort.spend(budget.workers.length)) break;
    const within = ({ periods }: Total): Period[] =>
      openPeriods(ceilings, disjoint(periods)).filter(
        ({ first, last }) => first >= period.first && last <= period.last,
      );
    const { byWorker, sources } = owedIn(
      ceilings,
      [...scales.keys()],
      effort,
      within,
      (total) => scales.get(total) ?? 0,
    );
    const cost = budget.workers.reduce(
      (sum, worker) => sum + (byWorker.get(worker) ?? 0) * (budget.rates?.[worker] ?? 0),
      0,
    );
    const room = roomIn(ceilings, budget, period);
    if (!isBelow(room, cost)) continue;
    const told = fact("counting.belowNeeds", {
      cost: cost / budget.unit,
      room: room / budget.unit,
      days: daysFact(period),
    });
    return { claim: { kind: "broken" }, of: sources, against: [budget.source], fact: told };
  }
  return undefined;
}

/** Each job is given to its cheapest people, whatever else they do. */
function belowPlaces(ceilings: Ceilings, budget: Total, effort: Effort): Finding | undefined {
  const { plan, pairs } = ceilings;
  if (!effort.spend(pairs.job.length + plan.jobs.length)) return undefined;
  const paid = new Set(budget.workers);
  const rateOf = (worker: number): number => (paid.has(worker) ? (budget.rates?.[worker] ?? 0) : 0);
  const open = Int32Array.from(plan.jobs, ({ capacity }) => capacity);
  const costs = new Float64Array(plan.jobs.length);
  for (const worker of [...plan.workers.keys()].sort((a, b) => rateOf(a) - rateOf(b))) {
    for (const job of pairs.job.subarray(pairs.start[worker], pairs.start[worker + 1]))
      if (open[job]-- > 0) costs[job] += rateOf(worker) * ceilings.valueOf(job, budget.measure);
  }
  for (const period of budget.periods) {
    if (!effort.spend(plan.jobs.length + budget.workers.length)) break;
    const cost = ceilings.jobsToCome(budget.picked, period).reduce((sum, job) => sum + costs[job], 0);
    const room = roomIn(ceilings, budget, period);
    if (!isBelow(room, cost)) continue;
    const told = fact("counting.belowPlaces", {
      cost: cost / budget.unit,
      room: room / budget.unit,
      days: daysFact(period),
    });
    return { claim: { kind: "open" }, of: [budget.source], against: [], fact: told };
  }
  return undefined;
}
