import { appendTo } from "../../base/lists";
import type { Plan, Worker } from "../../model/plan/plan";
import { spellText } from "../../model/plan/spells";
import { hasNewAddress, hasOtherName } from "../../model/plan/successors";
import type { Code } from "../../wording/en";
import { fact, listFirst, reference, type Fact, type Reference } from "../../wording/fact";

export interface LinkState {
  workerId: number;
  key: string;
  isLive: boolean;
  hasAnswered: boolean;
  wasMailed: boolean;
}

export interface LinksAffected {
  warnings: Fact[];
  /** Those who get another address or name, so that their link may be in the wrong hands. */
  doubtful: { workerId: number; worker: Reference; wasMisdirected: boolean }[];
}

const MOST_NAMES = 5;

function answersIn({ workers, jobs, listed, timeOff }: Plan, keys: Set<string>): (key: string) => string {
  const parts = new Map<string, string[]>();
  listed.worker.forEach((worker, pair) => {
    const { key } = workers[worker];
    if (keys.has(key)) appendTo(parts, key, `${listed.rank[pair]} ${jobs[listed.job[pair]].key}`);
  });
  for (const spell of timeOff) if (keys.has(spell.worker)) appendTo(parts, spell.worker, spellText(spell));
  return (key) => JSON.stringify(parts.get(key)?.sort());
}

/** What an import would do to the private links. `before` has the keys of `after`. */
export function linksAffected(before: Plan, after: Plan, links: LinkState[]): LinksAffected {
  if (links.length === 0) return { warnings: [], doubtful: [] };
  const linkOf = new Map(links.map((link) => [link.key, link]));
  const staying = new Map(after.workers.map((worker) => [worker.key, worker]));
  const answered = new Set(links.flatMap(({ key, hasAnswered }) => (hasAnswered ? key : [])));
  const was = answersIn(before, answered);
  const willBe = answersIn(after, answered);
  const warning = (some: Worker[], code: Code): Fact[] =>
    some.length > 0
      ? [fact(code, { names: listFirst(some, MOST_NAMES, (worker) => reference("worker", worker)) })]
      : [];
  const doubtful = before.workers.flatMap((worker) => {
    const link = linkOf.get(worker.key);
    const now = staying.get(worker.key);
    if (!link?.isLive || !now || !(hasNewAddress(worker, now) || hasOtherName(worker, now))) return [];
    return {
      workerId: link.workerId,
      worker: reference("worker", now),
      wasMisdirected: link.wasMailed && hasNewAddress(worker, now),
    };
  });
  const removed = before.workers.filter(({ key }) => !staying.has(key));
  const warnings = [
    ...warning(
      removed.filter(({ key }) => answered.has(key)),
      "import.removesAnswered",
    ),
    ...warning(
      removed.filter(({ key }) => !answered.has(key) && linkOf.get(key)?.isLive),
      "import.removesLinked",
    ),
    ...warning(
      before.workers.filter(({ key }) => answered.has(key) && staying.has(key) && was(key) !== willBe(key)),
      "import.changesAnswer",
    ),
  ];
  return { warnings, doubtful };
}
