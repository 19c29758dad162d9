import { fact, type Fact } from "../../wording/fact";
import { chained } from "../../wording/shared-facts";
import type { KeyPair } from "../plan/plan";
import type { Member } from "./report";
import type { Proof } from "./result";
import type { View } from "./view";

/** The proof as an argument that anyone can follow, a sentence a step. */
export function proofFacts({ workers, jobs, groups, pairs }: Proof, view: View): Fact[] {
  const pins = view.result.assignments.filter(({ pinned, worked }) => pinned ?? worked);
  const hasPins = pins.length > 0;
  const hasWorked = pins.some(({ worked }) => worked);
  const roomOf = (
    keys: string[],
    find: (key: string) => Member,
    keyOf: (pin: KeyPair) => string | undefined,
  ): number => {
    const members = new Set<string | undefined>(keys);
    return keys.reduce((sum, key) => sum + find(key).limit, 0) - pins.filter((pin) => members.has(keyOf(pin))).length;
  };
  const room = roomOf(workers, view.worker, ({ worker }) => worker);
  const places = roomOf(jobs, view.job, ({ job }) => job);
  const allowed = roomOf(groups, view.group, ({ job }) => view.job(job).group);
  const total = room + places + allowed + pairs.length + pins.length;
  if (total === 0) return [fact("proof.nothing")];

  const parts = [
    { name: "workers" as const, count: workers.length, most: room },
    { name: "jobs" as const, count: jobs.length, most: places },
    { name: "groups" as const, count: groups.length, most: allowed },
    { name: "pairs" as const, count: pairs.length, most: pairs.length },
  ].filter(({ count }) => count > 0);
  const roles = parts.map(({ name, count }) => fact(`proof.role.${name}`, { count }));
  const limits = parts.map(({ name, count, most }, at) =>
    fact(`proof.limit.${name}`, { count, most, opens: at === 0 && !hasPins }),
  );
  const amounts = [...(hasPins ? [pins.length] : []), ...parts.map(({ most }) => most)];
  const terms = amounts.map((amount) => fact("proof.term", { amount }));
  const sum = terms.length > 1 ? chained("proof.plus", terms) : null;
  return [
    ...(hasPins ? [fact("proof.pins", { count: pins.length, hasWorked })] : []),
    ...(parts.length === 0
      ? [fact("proof.noOther")]
      : [
          fact("proof.involves", { hasPins, roles: chained("join.or", roles) }),
          fact("proof.limits", { hasPins, hasWorked, limits: chained("join.commaAnd", limits) }),
        ]),
    fact("proof.total", { sum, total, assigned: view.result.assigned }),
  ];
}
