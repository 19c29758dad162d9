import { InputError } from "../base/errors";
import { appendTo } from "../base/lists";
import { groupLimits, hasTimes, jobLimitIn, pairText, roomIn, type Override, type Plan } from "../model/plan/plan";
import { namesIn, pinsOf, type PinNames } from "../model/rota/pins";
import { fact, joined, quoted, reference, type Code, type Fact, type Params } from "../wording/fact";
import { Judge, type JudgedPlan } from "./judge";
import type { Finding } from "./primitives/finding";
import { rowOf, Teller } from "./teller";

/** Pins that cannot all hold. */
export interface PinConflict {
  pins: Override[];
  fact: Fact;
  /** Where it is a row of the rules table that they break. */
  rule?: Fact;
}

export type PinnedPlan = JudgedPlan & Pick<Plan, "groups">;

/** Pins leave no way to keep a limit of the rules table. */
export class PinsBreakRule extends InputError {
  constructor(
    told: Fact,
    readonly rule: Fact,
  ) {
    super(told);
  }
}

const MOST_TOLD = 8;

/** Each limit that the pins break whatever else is assigned. `isProposed` says that one of them has not been saved yet. */
export function pinConflicts(plan: PinnedPlan, isProposed: boolean = false): PinConflict[] {
  const all = pinsOf(plan);
  if (all.length === 0) return [];
  const names = namesIn(plan);
  const conflicts: PinConflict[] = [];
  const started = new Set(plan.jobs.filter((job) => job.hasStarted).map(({ key }) => key));
  const conflict = (held: Override[], code: Code, params: Params): void => {
    const pins = held.filter(({ job }) => !started.has(job));
    const counts = { worked: held.length - pins.length, count: pins.length };
    conflicts.push({ pins, fact: fact(code, { ...params, ...counts, isProposed, pins: names.pins(pins) }) });
  };
  const pinsBy = (keyOf: (pin: Override) => string | null | undefined): ((key: string) => Override[]) => {
    const lists = new Map<string | null | undefined, Override[]>();
    for (const pin of all) appendTo(lists, keyOf(pin), pin);
    return (key) => lists.get(key) ?? [];
  };

  const jobLimit = jobLimitIn(plan);
  const ofWorker = pinsBy(({ worker }) => worker);
  for (const worker of plan.workers) {
    const pins = ofWorker(worker.key);
    const limit = jobLimit(worker);
    if (pins.length > limit) conflict(pins, "pins.overWorker", { worker: names.worker(worker.key), limit });
  }
  const ofJob = pinsBy(({ job }) => job);
  for (const job of plan.jobs) {
    const pins = ofJob(job.key);
    if (pins.length > roomIn(job)) conflict(pins, "pins.overJob", { job: names.job(job.key), limit: roomIn(job) });
  }
  const groupOf = new Map(plan.jobs.map(({ key, group }) => [key, group]));
  const ofGroup = pinsBy(({ job }) => groupOf.get(job));
  for (const [group, limit] of groupLimits(plan)) {
    if (ofGroup(group).length > limit)
      conflict(ofGroup(group), "pins.overGroup", { group: quoted(reference("group", { key: group })), limit });
  }
  return hasTimes(plan) || plan.rules.length > 0 ? [...conflicts, ...ruleConflicts(plan, names)] : conflicts;
}

/** Finds the pins on shifts to come among the pairs behind a finding. */
function pinFinder(judge: Judge): (finding: Finding) => Override[] {
  const { plan } = judge;
  const pinAt = new Map(pinsOf(plan).map((pin) => [pairText(pin), pin]));
  return (finding) =>
    judge
      .pairsBehind(finding)
      .filter(([, job]) => !plan.jobs[job].hasStarted)
      .flatMap((pair) => pinAt.get(pairText(judge.keysOf(pair))) ?? []);
}

function ofTable(pins: Override[], finding: Finding, names: PinNames, teller: Teller): PinConflict {
  const [number, rule] = [rowOf(finding.primitive), teller.rule(finding.primitive)];
  return { pins, fact: fact("pins.breakRule", { count: pins.length, pins: names.pins(pins), number, rule }), rule };
}

function ruleConflicts(plan: PinnedPlan, names: PinNames): PinConflict[] {
  const judge = new Judge(plan);
  const teller = new Teller(judge);
  const pinsBehind = pinFinder(judge);
  return pinsOf(plan).flatMap((pin) => {
    const [worker, job] = judge.positionsOf(pin);
    // `withPast` lists what was worked first, and that is not judged.
    const clash = plan.jobs[job].hasStarted ? undefined : judge.sureClashOf(worker, job);
    if (!clash) {
      judge.diaries.add(worker, job);
      return [];
    }
    const pins = [...new Set([...pinsBehind(clash.finding), pin])];
    if (clash.rule === "rule") return ofTable(pins, clash.finding, names, teller);
    const cause = { worker: names.worker(pin.worker), obstacle: teller.clash(clash, job), rule: clash.rule };
    return { pins, fact: fact("pins.clash", { count: pins.length, pins: names.pins(pins), ...cause }) };
  });
}

function refuse(conflicts: PinConflict[]): void {
  if (conflicts.length === 0) return;
  const lines = conflicts.slice(0, MOST_TOLD).map((each) => each.fact);
  const [told, { rule }] = [fact("text", { text: joined("line", lines) }), conflicts[0]];
  throw rule ? new PinsBreakRule(told, rule) : new InputError(told);
}

export const assertPinsFit = (plan: Plan): void => refuse(pinConflicts(plan));

/** The limits that pins hold the judge's rota to breaking. Only a search can tell that no other shift mends them. */
export function pinnedFaults(judge: Judge): PinConflict[] {
  if (judge.plan.rules.length === 0 || pinsOf(judge.plan).length === 0) return [];
  const [names, teller, pinsBehind] = [namesIn(judge.plan), new Teller(judge), pinFinder(judge)];
  return [...judge.faults()].flatMap((fault) => {
    const pins = pinsBehind(fault);
    return pins.length > 0 && rowOf(fault.primitive) > 0 ? ofTable(pins, fault, names, teller) : [];
  });
}

export const assertPinsKeepRules = (judge: Judge): void => refuse(pinnedFaults(judge));
