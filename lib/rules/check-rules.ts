/** The checker's part for limits, needs and the penalty. */
import type { KeyPair } from "../model/plan/plan";
import type { Claim } from "../model/result/claim";
import { GROUP_MINIMUM } from "../model/result/result";
import { fact, quoted, type Fact } from "../wording/fact";
import { hasPenalty } from "./compile";
import { clashOf, type Judge } from "./judge";
import { movesCostOf, scoreRota, TOLERANCE } from "./score";
import { rowOf, Teller } from "./teller";

export const pairFact = ({ worker, job }: KeyPair): Fact =>
  fact("check.pair", { worker: quoted(worker), job: quoted(job) });

/** The judge has the claim's pairs. Without `previous`, what the claim says that its moves cost is taken as given. */
export function* ruleFaults(judge: Judge, claim: Claim, previous?: readonly KeyPair[]): Generator<Fact> {
  const teller = new Teller(judge);
  for (const fault of judge.faults()) {
    const clash = clashOf(fault);
    const pair = judge.pairsBehind(fault).findLast(([, job]) => !judge.plan.jobs[job].hasStarted);
    if (clash.rule === "rule")
      yield fact("check.limit", { number: rowOf(fault.primitive), breach: teller.breach(fault) });
    else if (pair)
      yield fact("check.clash", { pair: pairFact(judge.keysOf(pair)), obstacle: teller.clash(clash, pair[1]) });
  }
  if (claim.penalty === undefined && !hasPenalty(judge.plan)) return;

  const found = scoreRota(judge, previous ? movesCostOf(judge, previous) : claim.costs?.moves);
  for (const field of ["unmet", "penalty", "extras"] as const) {
    const [claimed, actual = 0] = [claim[field], found[field]];
    if (claimed !== undefined && Math.abs(claimed - actual) > TOLERANCE)
      yield fact("check.figure", { field, claimed, actual });
  }
  const { lowerBound = -Infinity, optimal, breaches } = claim;
  if (lowerBound > found.penalty + TOLERANCE) yield fact("check.lowerBound", { lowerBound, penalty: found.penalty });
  else if (optimal && claim.lowerBound !== undefined && lowerBound < found.penalty - TOLERANCE)
    yield fact("check.notProven", { lowerBound, penalty: found.penalty });
  if (!breaches || found.unlisted) return;
  const spreads = new Set(judge.primitives.filter(({ shape }) => shape === "spread").map(rowOf));
  // A spread names the highest, and several may tie.
  const actual = found.breaches.map((each) => (spreads.has(each.rule) ? { ...each, worker: null } : each));
  for (const number of misreportedRules(breaches, actual))
    yield number === GROUP_MINIMUM.rule ? fact("check.groupBreaches") : fact("check.breaches", { number });
}

type Breaches = NonNullable<Claim["breaches"]>;

/** The rules whose breaches come to other figures than those claimed, or are not of the person, job and group claimed. */
function misreportedRules(claimed: Breaches, actual: Breaches): Set<number> {
  const wrong = new Set<number>();
  for (const figure of ["units", "penalty"] as const) {
    if (claimed.some((breach) => breach[figure] === undefined)) continue;
    const surplus = new Map<number, number>();
    for (const { rule, [figure]: amount = 0 } of claimed) surplus.set(rule, (surplus.get(rule) ?? 0) + amount);
    for (const { rule, [figure]: amount = 0 } of actual) surplus.set(rule, (surplus.get(rule) ?? 0) - amount);
    for (const [rule, amount] of surplus) if (Math.abs(amount) > TOLERANCE) wrong.add(rule);
  }
  for (const side of ["worker", "job", "group"] as const) {
    const named = new Set(actual.map(({ rule, [side]: key }) => `${rule} ${key ?? ""}`));
    for (const { rule, [side]: key } of claimed)
      if (key && !named.has(`${rule} ${key}`) && !named.has(`${rule} `)) wrong.add(rule);
  }
  return wrong;
}
