/** The groups whose loads count: for a limit, for a minimum, or because the loads are to be even. */
import { NO_GROUP } from "../../matching/layers";
import { indexByKey, type Group, type Job, type Plan } from "../../model/plan/plan";
import { lotteryOrder } from "./lottery";

/** Each list but `groupOf` has an entry a group. Those with a limit come first, as the network numbers them. */
export interface GroupLoads {
  /** For each job, its group or `NO_GROUP`. */
  groupOf: Int32Array;
  /** How many pins it has. */
  held: Int32Array;
  /** The most that it can take beyond those, and the least that it should. */
  most: Int32Array;
  owed: Int32Array;
  /** How many of its first units an aim tells apart, so that a flow needs an arc for each. */
  singles: Int32Array;
}

/** `room` is the most that each job can take beyond its pins, of which it has `pinned`. */
export function groupLoadsOf(
  plan: Plan,
  { jobs, groups: limited }: { jobs: Job[]; groups: Group[] },
  room: Int32Array,
  pinned: Int32Array,
): GroupLoads {
  const { evenGroups, seed } = plan.aims;
  const others = plan.groups.filter(({ capacity, minimum }) => capacity === null && minimum);
  const groups = [...limited, ...lotteryOrder(others, seed).map((at) => others[at])];
  const groupAt: Map<string | null, number> = indexByKey(groups);
  // Jobs stand in lottery order, so the groups that only they name do too.
  if (evenGroups)
    for (const { group } of jobs) if (group !== null && !groupAt.has(group)) groupAt.set(group, groupAt.size);

  const groupOf = Int32Array.from(jobs, ({ group }) => groupAt.get(group) ?? NO_GROUP);
  const held = new Int32Array(groupAt.size);
  const places = new Int32Array(groupAt.size);
  groupOf.forEach((group, v) => {
    if (group === NO_GROUP) return;
    held[group] += pinned[v];
    places[group] += room[v];
  });
  const most = places.map((count, group) => Math.min(count, (groups.at(group)?.capacity ?? Infinity) - held[group]));
  const owed = held.map((count, group) => Math.max(0, (groups.at(group)?.minimum ?? 0) - count));
  return {
    groupOf,
    held,
    most,
    owed,
    singles: evenGroups ? most : owed.map((count, group) => Math.min(count, most[group])),
  };
}
