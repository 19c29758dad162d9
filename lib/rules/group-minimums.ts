/** A group's minimum is a need: the least load of all its jobs together. */
import { byCodeUnit } from "../base/order";
import { eligiblePairs } from "../model/plan/eligibility";
import { jobLimitIn, roomIn, type Plan } from "../model/plan/plan";
import { GROUP_MINIMUM, type Breach } from "../model/result/result";
import { fact, reference, type Fact } from "../wording/fact";

export interface Shortfall {
  group: string;
  load: number;
  minimum: number;
}

const MOST_WARNINGS = 5;

export const hasGroupMinimums = ({ groups }: Pick<Plan, "groups">): boolean => groups.some(({ minimum }) => minimum);

/** Each group that has a minimum, with the sum of `amountOf` over its jobs as its load. */
export function loadsAgainstMinimums(
  { groups, jobs }: Pick<Plan, "groups" | "jobs">,
  amountOf: (job: number) => number,
): Shortfall[] {
  const loads = new Map<string | null, Shortfall>();
  for (const { key, minimum } of groups) if (minimum) loads.set(key, { group: key, load: 0, minimum });
  if (loads.size === 0) return [];
  jobs.forEach(({ group }, job) => {
    const entry = loads.get(group);
    if (entry) entry.load += amountOf(job);
  });
  return [...loads.values()].sort((a, b) => byCodeUnit(a.group, b.group));
}

export const missingFrom = ({ load, minimum }: Shortfall): number => Math.max(0, minimum - load);

export const shortfallFact = (
  code: "minimum.short" | "minimum.leaves" | "minimum.helps",
  { group, load, minimum }: Shortfall,
): Fact => fact(code, { group: reference("group", { key: group }), load, minimum });

/** The furthest short come first. */
export const groupBreaches = (plan: Pick<Plan, "groups" | "jobs">, loadOf: (job: number) => number): Breach[] =>
  loadsAgainstMinimums(plan, loadOf)
    .filter(missingFrom)
    .sort((a, b) => missingFrom(b) - missingFrom(a))
    .map((short) => ({
      ...GROUP_MINIMUM,
      group: short.group,
      units: missingFrom(short),
      penalty: 0,
      need: true,
      reason: shortfallFact("minimum.short", short),
    }));

/** What simple counting shows of minimums that cannot be met. A warning is never false, but one may be missing. */
export function groupMinimumWarnings(plan: Plan): Fact[] {
  if (!hasGroupMinimums(plan) || plan.workers.length === 0 || plan.jobs.length === 0) return [];
  const limits = plan.workers.map(jobLimitIn(plan));
  const eligible = eligiblePairs(plan);
  const able = new Int32Array(plan.jobs.length);
  eligible.job.forEach((job, pair) => (able[job] += Number(limits[eligible.worker[pair]] > 0)));
  const places = loadsAgainstMinimums(plan, (job) => roomIn(plan.jobs[job]));
  const fillable = loadsAgainstMinimums(plan, (job) => Math.min(roomIn(plan.jobs[job]), able[job]));
  const capacities = new Map(plan.groups.map(({ key, capacity }) => [key, capacity ?? Infinity]));

  const warnings = places.flatMap(({ group, minimum, load: room }, at): Fact[] => {
    const ceilings = { limit: capacities.get(group) ?? Infinity, places: room, eligible: fillable[at].load };
    const [by, most] = Object.entries(ceilings).find(([, ceiling]) => ceiling < minimum) ?? [];
    if (by === undefined || most === undefined) return [];
    return [fact("minimum.outOfReach", { group: reference("group", { key: group }), minimum, by, most })];
  });
  const wanted = places.reduce((sum, { minimum }) => sum + minimum, 0);
  const supply = limits.reduce((sum, limit) => sum + limit, 0);
  const isOneEach = limits.every((limit) => limit === 1);
  const others = warnings.length - MOST_WARNINGS;
  return [
    ...(wanted > supply ? [fact("minimum.tooMany", { groups: places.length, wanted, supply, isOneEach })] : []),
    ...warnings.slice(0, MOST_WARNINGS),
    ...(others > 0 ? [fact("minimum.moreOutOfReach", { count: others })] : []),
  ];
}
