/** What a whole rota misses and costs. */
import { dateOf } from "../base/calendar";
import { remembered } from "../base/lists";
import { byCodeUnit } from "../base/order";
import { pairText, type KeyPair, type Plan } from "../model/plan/plan";
import type { ToldRule } from "../model/result/report";
import type { Breach, Result, WishTally } from "../model/result/result";
import { rounded } from "../model/result/score";
import { groupBreaches } from "./group-minimums";
import { isOfTable, type Judge } from "./judge";
import { byGravity, extraCostOf, isNeed, openCostOf, penaltyOf } from "./price";
import { strengthOf, type Finding } from "./primitives/finding";
import { findingsOf } from "./primitives/readers";
import { ruleTeller } from "./sentence";
import { rowOf, Teller } from "./teller";

export type Scored = Required<Pick<Result, "unmet" | "penalty" | "breaches" | "costs">> &
  Pick<Result, "unlisted" | "wishes" | "extras">;

/** Of needs, and again of soft rules. It bounds the size of a result. */
const MOST_BREACHES = 25_000;

/** Two figures that are each rounded may differ by a last decimal. */
export const TOLERANCE = 0.0015;

/** What the pairs of a previous result that the judge's rota lacks cost, those that the plan no longer allows included. */
export function movesCostOf(judge: Judge, previous: readonly KeyPair[]): number {
  const isKept = (pair: KeyPair): boolean => {
    const [worker, job] = judge.positionsOf(pair);
    return job !== -1 && judge.diaries.on[job].includes(worker);
  };
  const lost = new Set(previous.filter((pair) => !isKept(pair)).map(pairText));
  return judge.plan.aims.moveWeight * lost.size;
}

/** The needs and soft rules that are broken. A run that is too long is one breach, however many days it goes on. */
function* breachesIn({ primitives, diaries }: Judge): Generator<Finding> {
  for (const primitive of primitives.filter(isOfTable)) {
    let open: Finding | undefined;
    for (const found of findingsOf(primitive, diaries)) {
      if (strengthOf(found) === "limit") continue;
      if (open?.continues && found.continues && found.worker === open.worker && found.spot === open.spot + 1) {
        open = { ...found, first: open.first, units: open.units + found.units };
        continue;
      }
      if (open) yield open;
      open = found;
    }
    if (open) yield open;
  }
}

function breachOf(finding: Finding, { plan }: Judge, teller: Teller): Breach {
  const { primitive, worker, job, first, last } = finding;
  const rule = rowOf(primitive);
  return {
    rule,
    kind: plan.rules[rule - 1].kind.toLowerCase(),
    ...(worker !== undefined && { worker: plan.workers[worker].key }),
    ...(job !== undefined && { job: plan.jobs[job].key }),
    ...(first !== undefined && { day: dateOf(first) }),
    ...(last !== undefined && last !== first && { lastDay: dateOf(last) }),
    units: rounded(finding.units),
    penalty: rounded(penaltyOf(finding)),
    ...(isNeed(finding) && { need: true }),
    reason: teller.breach(finding),
  };
}

function wishesIn({ plan, rules, diaries }: Judge): { cost: number; tallies: WishTally[] } {
  const rows = new Map<number, { worker: number; wants: boolean; jobs: number[]; had: number[] }>();
  let cost = 0;
  for (const { worker, job, wants, weight, source } of rules.wishes) {
    const row = remembered(rows, source, () => ({ worker, wants, jobs: [], had: [] }));
    const has = diaries.of[worker][diaries.placeOf(worker, job)] === job;
    row.jobs.push(job);
    if (has) row.had.push(job);
    if (has !== wants) cost += weight;
  }
  const tallies = new Map<number, WishTally>();
  for (const { worker, wants, jobs, had } of rows.values()) {
    const tally = remembered(tallies, worker, () => ({
      worker: plan.workers[worker].key,
      granted: 0,
      total: 0,
      missed: [],
    }));
    tally.total++;
    if (had.length > 0 === wants) tally.granted++;
    else for (const job of wants && jobs.length === 1 ? jobs : had) tally.missed.push(plan.jobs[job].key);
  }
  for (const tally of tallies.values()) tally.missed = [...new Set(tally.missed)].sort();
  return { cost, tallies: [...tallies.values()].sort((a, b) => byCodeUnit(a.worker, b.worker)) };
}

/** `moves` is what the lost pairs of a previous result cost, where there is one. */
export function scoreRota(judge: Judge, moves?: number): Scored {
  const { plan, diaries } = judge;
  const kept = { needs: [] as Finding[], soft: [] as Finding[] };
  const unlisted = { needs: 0, soft: 0 };
  let [unmet, rules] = [0, 0];
  for (const finding of breachesIn(judge)) {
    const list = isNeed(finding) ? "needs" : "soft";
    if (kept[list].length < MOST_BREACHES) kept[list].push(finding);
    else unlisted[list]++;
    unmet += isNeed(finding) ? finding.units : 0;
    rules += penaltyOf(finding);
  }
  const ofGroups = groupBreaches(plan, (job) => diaries.on[job].length);
  for (const { units } of ofGroups) unmet += units;
  unlisted.needs += Math.max(0, ofGroups.length - MOST_BREACHES);
  const overJobs = (valueOf: typeof openCostOf): number =>
    plan.jobs.reduce((sum, job, at) => sum + valueOf(job, diaries.on[at].length), 0);
  const [open, extras] = [openCostOf, extraCostOf].map(overJobs);
  const wishes = wishesIn(judge);
  const keyOf = ({ worker }: Finding): string => (worker === undefined ? "" : plan.workers[worker].key);
  const inOrder = (a: Finding, b: Finding): number =>
    byGravity(a, b) ||
    (a.first ?? 0) - (b.first ?? 0) ||
    rowOf(a.primitive) - rowOf(b.primitive) ||
    byCodeUnit(keyOf(a), keyOf(b));
  const teller = new Teller(judge);
  return {
    unmet: rounded(unmet),
    penalty: rounded(open + extras + wishes.cost + rules + (moves ?? 0)),
    breaches: [
      ...ofGroups.slice(0, MOST_BREACHES),
      ...[...kept.needs, ...kept.soft].sort(inOrder).map((finding) => breachOf(finding, judge, teller)),
    ],
    costs: {
      open: rounded(open),
      extras,
      wishes: rounded(wishes.cost),
      rules: rounded(rules),
      ...(moves !== undefined && { moves: rounded(moves) }),
    },
    ...(unlisted.needs + unlisted.soft > 0 && { unlisted }),
    ...(wishes.tallies.length > 0 && { wishes: wishes.tallies }),
    ...(plan.jobs.some(({ extra }) => extra) && {
      extras: overJobs(({ capacity }, load) => Math.max(0, load - capacity)),
    }),
  };
}

/** For the plan's own shifts. Undefined where nobody has a cost. */
export function wagesIn({ plan, rules, diaries }: Judge): number | undefined {
  if (Number.isNaN(rules.first) || plan.workers.every(({ hourlyCost }) => hourlyCost === null)) return undefined;
  const costOf = (worker: number): number => plan.workers[worker].hourlyCost ?? 0;
  const paid = diaries.on.reduce(
    (sum, workers, job) => sum + rules.duties[job].minutes * workers.reduce((rate, worker) => rate + costOf(worker), 0),
    0,
  );
  return Math.round(paid / 0.6) / 100;
}

export function toldRules(plan: Pick<Plan, "workers" | "rules">): ToldRule[] {
  const sentenceOf = ruleTeller(plan);
  return plan.rules.map((rule) => ({ kind: rule.kind.toLowerCase(), sentence: sentenceOf(rule), weight: rule.weight }));
}
