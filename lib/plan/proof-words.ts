import type { Proof } from "./result";
import type { View } from "./view";
import { capitalise, count, formatNumber, PAIR, PLACE, type Noun } from "./words";

/** The proof as an argument that anyone can follow, a sentence a step. */
export function tellProof({ workers, jobs, pairs }: Proof, view: View): string[] {
  const { words } = view;
  const sum = (keys: string[], find: View["job"]): number => keys.reduce((total, key) => total + find(key).limit, 0);
  const [room, places] = [sum(workers, view.worker), sum(jobs, view.job)];
  const total = room + places + pairs.length;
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
    { size: pairs.length, role: named(pairs, PAIR), most: pairs.length, limit: "a pair counts only once" },
  ].filter(({ size }) => size > 0);
  const addition = parts.length > 1 ? `${parts.map(({ most }) => formatNumber(most)).join(" + ")} = ` : "";
  return [
    `Every way to fill a place involves ${parts.map(({ role }) => role).join(" or ")}.`,
    `${capitalise(parts.map(({ limit }) => limit).join(", and "))}.`,
    `So no assignment can fill more than ${addition}${count(total, PLACE)}, and this one fills ${formatNumber(view.result.assigned)}.`,
  ];
}
