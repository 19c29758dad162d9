/** Small plans with priorities, rankings and groups' minimums, and their aims written again in the plainest form. */
import fc from "fast-check";
import { GROUP_TABLE } from "../../lib/model/plan/fields";
import type { Plan } from "../../lib/model/plan/plan";
import { everyAssignment, exactly, rarely, textOf } from "./rich-plans";

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** Gives any plan of up to 6 workers, 8 jobs and the groups g0 and g1 a second side. */
export const withSides = (plans) =>
  fc
    .record({
      drawn: plans,
      priorities: fc.oneof(
        exactly(6, fc.constantFrom(null, 1, 1, 2, 2.5, 70)),
        exactly(6, fc.constantFrom(1, 2)),
        exactly(6, fc.constant(null)),
      ),
      minimums: fc.oneof(exactly(2, fc.constant(null)), exactly(2, fc.constantFrom(null, 0, 1, 2, 3, 4))),
      ranks: fc.option(exactly(6 * 3, rarely(1, null, 1, 1, 2, 3, 40)), { freq: 3 }),
      aims: fc.record({
        goal: fc.constantFrom("merit", "merit", "mutual", "mutual", "total", "greedy", "generous"),
        evenGroups: fc.boolean(),
        mutualShare: fc.constantFrom(30, 30, 0, 50, 71, 100),
        moveWeight: fc.constantFrom(20, 20, 0, 50, 100, 150, 33.3),
      }),
      keepsPlaced: fc.boolean(),
    })
    .map(({ drawn, priorities, minimums, ranks, aims, keepsPlaced }) => {
      const { plan, previous } = drawn as { plan: Plan; previous };
      const rankers = [{ job: plan.jobs[0].key }, { group: "g0" }, { group: "g1" }];
      const rankings = plan.workers.flatMap(({ key: worker }, u) =>
        rankers.map((ranker, at) => ({ job: null, group: null, ...ranker, worker, rank: ranks?.[3 * u + at] })),
      );
      const groups = ["g0", "g1"].map((key, at) => ({
        ...GROUP_TABLE.blank(key),
        ...plan.groups.find((group) => group.key === key),
        minimum: minimums[at],
      }));
      const sided: Plan = {
        ...plan,
        workers: plan.workers.map((worker, at) => ({ ...worker, priority: priorities[at] })),
        groups,
        rankings: rankings.filter(({ rank }) => rank),
        aims: { ...plan.aims, ...aims },
      };
      return { plan: sided, previous, keepsPlaced };
    });

/** Each aim's figures in their order, lower being better. Pairs have `worker`, `job` and `rank`. */
export function aimsOf({ plan, previous = undefined, keepsPlaced = false }, pairs): Record<string, number[]> {
  const { workers, jobs, groups, rankings, wishes, aims } = plan as Plan;
  const priorityOf = (key) => workers.find((worker) => worker.key === key).priority ?? -Infinity;
  const groupOf = (key) => jobs.find((job) => job.key === key).group;
  const levels = [...new Set(workers.map(({ key }) => priorityOf(key)))].sort((a, b) => b - a);
  const standing = ({ worker, job }) => {
    if (rankings.length === 0) return levels.indexOf(priorityOf(worker)) + 1;
    const own = rankings.filter((row) => row.job === job);
    const list = own.length > 0 ? own : rankings.filter(({ group }) => group !== null && group === groupOf(job));
    return list.find((row) => row.worker === worker)?.rank ?? Math.max(...rankings.map(({ rank }) => rank)) + 1;
  };
  const loadOf = (group) => pairs.filter(({ job }) => groupOf(job) === group).length;
  const placed = [...new Set(pairs.map(({ worker }) => worker))];
  const isChosen = (pair) => pairs.some(({ worker, job }) => worker === pair.worker && job === pair.job);
  const lost = (previous ?? []).filter((pair) => !isChosen(pair)).length;
  const hasPenalty = wishes.length > 0 || groups.some(({ minimum }) => minimum);
  const open = sum(jobs.map(({ capacity }) => capacity)) - pairs.length;
  const missed = wishes.filter((wish) => isChosen(wish) !== (wish.wish === "want"));
  // In a plan with no ranks, a result gives each pair the rank null.
  if (!plan.listed.rank.some(Boolean)) pairs = pairs.map((pair) => ({ ...pair, rank: null }));
  const profile = [1, 2, 3, 4, 5, 6].map((value) => pairs.filter(({ rank }) => rank === value).length);
  const ranksOf = (some) => sum(some.map(({ rank }) => rank ?? 0));
  const share = aims.mutualShare;
  return {
    groupMinimum: [sum(groups.map(({ key, minimum }) => Math.max(0, minimum - loadOf(key))))],
    penalty: [
      hasPenalty ? Number((100 * open + aims.moveWeight * lost + sum(missed.map((w) => w.weight))).toFixed(3)) : open,
    ],
    cover: [jobs.filter(({ key, start }) => start && !pairs.some(({ job }) => job === key)).length],
    kept: [lost],
    placed: [keepsPlaced ? -placed.filter((key) => previous?.some(({ worker }) => worker === key)).length : 0],
    priority: workers.some(({ priority }) => priority !== null)
      ? levels.map((level) => -placed.filter((key) => priorityOf(key) === level).length)
      : [],
    load: [aims.balance ? sum(placed.map((key) => pairs.filter(({ worker }) => worker === key).length ** 2)) : 0],
    groupLoad: [aims.evenGroups ? sum(["g", "g0", "g1", "g2"].map((group) => loadOf(group) ** 2)) : 0],
    ranks: {
      total: [ranksOf(pairs)],
      greedy: profile.map((amount) => -amount),
      generous: profile.toReversed(),
      merit: levels.map((level) => ranksOf(pairs.filter(({ worker }) => priorityOf(worker) === level))),
      mutual: [(100 - share) * ranksOf(pairs) + share * sum(pairs.map(standing))],
    }[aims.goal],
  };
}

/** For each aim, the assignments that are best by it and all before it. */
export function survivorsOf(drawn, assignments = [...everyAssignment(drawn.plan)]) {
  let left = assignments.map((pairs) => ({ pairs, aims: aimsOf(drawn, pairs) }));
  const narrow = (aim: string) => {
    left[0].aims[aim].forEach((_, at) => {
      const least = left.reduce((low, { aims }) => Math.min(low, aims[aim][at]), Infinity);
      left = left.filter(({ aims }) => aims[aim][at] === least);
    });
    return [aim, left.map(({ pairs }) => pairs)];
  };
  return Object.fromEntries(Object.keys(left[0].aims).map(narrow));
}

export const isBest = (survivors, pairs) => survivors.ranks.map(textOf).includes(textOf(pairs));
