import { appendTo } from "./lists";
import { labelOf, type Plan, type Worker } from "./plan";
import { listSome } from "./words";

const MOST_NAMES = 5;

function answersIn({ workers, jobs, listed, timeOff }: Plan, keys: Set<string>): (key: string) => string {
  const parts = new Map<string, string[]>();
  listed.worker.forEach((worker, pair) => {
    const { key } = workers[worker];
    if (keys.has(key)) appendTo(parts, key, `${listed.rank[pair]} ${jobs[listed.job[pair]].key}`);
  });
  for (const { worker, start, end } of timeOff) if (keys.has(worker)) appendTo(parts, worker, `${start} ${end}`);
  return (key) => JSON.stringify(parts.get(key)?.sort());
}

/** Warnings for an import that would undo what the workers with the keys `answered` gave through their own links. */
export function answersOverwritten(before: Plan, after: Plan, answered: string[]): string[] {
  if (answered.length === 0) return [];
  const keys = new Set(answered);
  const staying = new Set(after.workers.map(({ key }) => key));
  const [was, willBe] = [answersIn(before, keys), answersIn(after, keys)];
  const people = before.workers.filter(({ key }) => keys.has(key));
  const warning = (some: Worker[], tell: (names: string) => string): string[] =>
    some.length > 0 ? [tell(listSome(some, MOST_NAMES, labelOf))] : [];
  return [
    ...warning(
      people.filter(({ key }) => !staying.has(key)),
      (names) =>
        `This removes ${names}, who answered by private link, and their link ends for good. Choose “Add and update” to keep them.`,
    ),
    ...warning(
      people.filter(({ key }) => staying.has(key) && was(key) !== willBe(key)),
      (names) =>
        `This changes what ${names} answered by private link. Take them out of the file to keep their own answer.`,
    ),
  ];
}
