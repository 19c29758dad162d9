import { capitalise, count, formatNumber, GROUP, PAIR, PIN, PLACE, type Noun } from "../../wording/words";
import type { KeyPair } from "../plan/plan";
import type { Member } from "./report";
import type { Proof } from "./result";
import type { View } from "./view";

const WORKED: Noun = { one: "worked or pinned shift", many: "worked or pinned shifts" };

/** The proof as an argument that anyone can follow, a sentence a step. */
export function tellProof({ workers, jobs, groups, pairs }: Proof, view: View): string[] {
  const { words } = view;
  const pins = view.result.assignments.filter(({ pinned, worked }) => pinned ?? worked);
  const [pin, fixed] = pins.some(({ worked }) => worked) ? [WORKED, "those"] : [PIN, "pins"];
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
  if (total === 0) return ["No pair is possible within the limits, so nothing can be assigned."];

  const named = ({ length }: unknown[], noun: Noun): string =>
    `${length === 1 ? "a" : `one of ${formatNumber(length)}`} named ${length === 1 ? noun.one : noun.many}`;
  const those = ({ length }: unknown[], noun: Noun): string =>
    length === 1 ? `that ${noun.one}` : `those ${noun.many}`;
  const parts = [
    {
      size: workers.length,
      role: named(workers, words.worker),
      most: room,
      limit: `${those(workers, words.worker)} can take only ${count(room, words.job)} in all`,
    },
    {
      size: jobs.length,
      role: named(jobs, words.job),
      most: places,
      limit: `${those(jobs, words.job)} ${jobs.length === 1 ? "has" : "have"} only ${count(places, PLACE)}`,
    },
    {
      size: groups.length,
      role: named(groups, GROUP),
      most: allowed,
      limit: `${those(groups, GROUP)} ${groups.length === 1 ? "allows" : "allow"} only ${count(allowed, PLACE)}`,
    },
    { size: pairs.length, role: named(pairs, PAIR), most: pairs.length, limit: "a pair counts only once" },
  ].filter(({ size }) => size > 0);
  const terms = [...(pins.length > 0 ? [pins.length] : []), ...parts.map(({ most }) => most)];
  const addition = terms.length > 1 ? `${terms.map(formatNumber).join(" + ")} = ` : "";
  const other = pins.length > 0 ? "other " : "";
  const limits = parts.map(({ limit }) => limit).join(", and ");
  return [
    ...(pins.length > 0
      ? [`${count(pins.length, pin)} ${pins.length === 1 ? "fills a place" : "fill a place each"}.`]
      : []),
    ...(parts.length === 0
      ? ["No other pair is possible."]
      : [
          `Every ${other}way to fill a place involves ${parts.map(({ role }) => role).join(" or ")}.`,
          pins.length > 0 ? `Apart from ${fixed}, ${limits}.` : `${capitalise(limits)}.`,
        ]),
    `So no assignment can fill more than ${addition}${count(total, PLACE)}, and this one fills ${formatNumber(view.result.assigned)}.`,
  ];
}
