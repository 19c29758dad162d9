/** What is known of the fullest rota after a small change, without a search. */
import { hasMinimum, pairText, type KeyPair, type Plan } from "../../model/plan/plan";
import type { Floor, Report } from "../../model/result/report";
import { restMinutesOf, shiftsOf } from "../../model/rota/shifts";

/**
 * No rota has more pairs than this, once the rules on `lifted` are gone from a plan whose bound was `bound`.
 * Any new rota becomes one of the old plan by dropping a pair that was forbidden, or by making room for one that was pinned.
 */
export function boundWithout(plan: Plan, bound: number, lifted: readonly KeyPair[]): number | undefined {
  const pairs = new Set(lifted.map(pairText));
  const rules = plan.overrides.filter((rule) => pairs.has(pairText(rule)));
  if (rules.length === 0) return bound;
  // One pair less may then close a whole shift, or break a rule for others.
  if (plan.jobs.some(hasMinimum) || plan.rules.length > 0 || plan.jobs.some(({ breakMinutes }) => breakMinutes))
    return undefined;

  const shifts = shiftsOf(plan);
  const lengths = new Map(plan.jobs.map(({ key }, at) => [key, shifts[at] ? shifts[at].to - shifts[at].from : 0]));
  const shortest = [...lengths.values()].reduce((least, length) => Math.min(least, length || least), Infinity);
  // A pin displaces the shifts that overlap it or its rest, those that make up its hours, and one for each other limit.
  const displacedBy = (length: number): number =>
    Math.ceil((length + 2 * restMinutesOf(plan)) / shortest) + 1 + Math.ceil(length / shortest) + 2;
  return rules.reduce((sum, { rule, job }) => sum + (rule === "pin" ? displacedBy(lengths.get(job) ?? 0) : 1), bound);
}

/** What `earlier` proved that is still true once the rules on `lifted` are gone, whatever is forbidden or pinned anew. */
export function knownWithout(
  plan: Plan,
  earlier: Report,
  lifted: readonly KeyPair[],
): { upperBound?: number; floor?: Floor } {
  const pairs = new Set(lifted.map(pairText));
  const isLoosened = plan.overrides.some((rule) => pairs.has(pairText(rule)));
  return {
    upperBound: boundWithout(plan, earlier.result.upperBound, lifted),
    floor: isLoosened ? undefined : earlier.floor,
  };
}
