/** Warns, before any search, of what simple counting shows cannot be met. A warning is never false, but one may be missing. */
import { appendTo, distinctBy, remembered } from "../base/lists";
import { eligiblePairs } from "../model/plan/eligibility";
import type { Plan } from "../model/plan/plan";
import { isEach } from "./define/define-rule";
import { fact, list, listFirst, reference, sentences, type Fact } from "../wording/fact";
import { compileRules } from "./compile";
import { Ceilings } from "./counting-ceilings";
import { countCovers, countPlaces } from "./counting-covers";
import type { Finding } from "./counting-finding";
import { countSequences } from "./counting-sequences";
import { countTotals } from "./counting-totals";
import { sourceFact } from "./counting-words";
import { groupMinimumWarnings } from "./group-minimums";
import type { Cover, Picks, Primitive, Source } from "./primitives/primitive";

const MOST_FINDINGS = 20;
const MOST_NAMED = 4;

/** In the order of the rules that they are about. */
export function countRules(plan: Plan): Finding[] {
  if (plan.rules.length === 0 || plan.workers.length === 0 || plan.jobs.length === 0) return [];
  const ceilings = new Ceilings(plan, compileRules(plan), eligiblePairs(plan));
  const findings = [
    ...countCovers(ceilings, (cover) => whoFact(plan, cover)),
    ...countTotals(ceilings),
    ...countSequences(ceilings),
    ...idleRules(ceilings.rules.primitives),
    ...countPlaces(ceilings),
  ];
  // One for each rule is enough, even where its * makes many primitives of it.
  const firsts = distinctBy(findings.reverse(), ({ of }) => of.join());
  const placeOf = ({ of: [source] }: Finding): number => (typeof source === "number" ? source : -1);
  return firsts.sort((a, b) => placeOf(a) - placeOf(b)).slice(0, MOST_FINDINGS);
}

export const sourcesOf = ({ of, against }: Finding): Source[] => [...new Set([...of, ...against])];

/** For where the rules are not on show. */
export const countingWarnings = (plan: Plan): Fact[] => [
  ...groupMinimumWarnings(plan),
  ...countRules(plan).map((finding) =>
    sentences(finding.fact, fact("counting.see", { rules: listFirst(sourcesOf(finding), MOST_NAMED, sourceFact) })),
  ),
];

/** Such as: staff with the skill senior. */
function whoFact({ rules, workers }: Plan, { source, each, workers: picked }: Cover): Fact {
  const rule = rules[source as number];
  if (rule.workers.length > 0)
    return fact("counting.named", { names: listFirst(picked, MOST_NAMED, (at) => reference("worker", workers[at])) });
  const skills = isEach(rule.skills) ? [each?.skill ?? ""] : rule.skills;
  return fact("counting.skilled", { count: skills.length, skills: list(skills) });
}

function idleRules(primitives: readonly Primitive[]): Finding[] {
  const known = new Map<Picks, boolean>();
  const hasAny = (picks: Picks): boolean => remembered(known, picks, () => picks.includes(1));
  const picksJobs = (primitive: Primitive): boolean => {
    if ("jobs" in primitive) return primitive.jobs.length > 0;
    if ("watched" in primitive) return hasAny(primitive.watched[0]);
    return !("picked" in primitive) || hasAny(primitive.picked);
  };
  const bySource = new Map<Source, Primitive[]>();
  for (const primitive of primitives)
    if (typeof primitive.source === "number") appendTo(bySource, primitive.source, primitive);
  return [...bySource].flatMap(([source, own]): Finding[] => {
    const picksNobody = own.every(({ workers }) => workers.length === 0);
    if (!picksNobody && own.some(picksJobs)) return [];
    return [{ claim: { kind: "idle" }, of: [source], against: [], fact: fact("counting.idle", { picksNobody }) }];
  });
}
