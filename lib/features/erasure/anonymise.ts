/** Takes a person out of what was saved. An unnamed stand-in keeps their places, so every count and proof still holds. */
import { eligiblePairs } from "../../model/plan/eligibility";
import { WORKER_TABLE } from "../../model/plan/fields";
import { identityOf } from "../../model/plan/identity";
import { isKept } from "../../model/plan/kept-columns";
import { LIMITS } from "../../model/plan/limits";
import { offFinder } from "../../model/plan/off-finder";
import { distinctlyNamed, labelOf, type Keyed, type Override, type Plan } from "../../model/plan/plan";
import { skillsAskedBy } from "../../model/plan/skills";
import { withErasedReason } from "../../model/result/change-reason";
import type { Undo } from "../../model/result/edit";
import { nameReplacer, type Rewriter } from "../../model/result/legacy";
import {
  labelsOf,
  relabelledPlan,
  relabelledReport,
  relabelledUndo,
  type Relabelling,
} from "../../model/result/relabel";
import { factRewriter } from "../../model/result/relabel-facts";
import type { Member, Report } from "../../model/result/report";
import type { Candidate } from "../../model/result/result";
import { fact, reference, type Fact, type Reference } from "../../wording/fact";
import { looseNameReplacer } from "./loose-names";

export const ERASED = "(erased)";

export interface Person {
  identity: string;
  /** The keys, names and addresses that they are known to have had. */
  names: string[];
  /** The key and identity that take the place of theirs. */
  standIn: string;
}

/** All that is stored of one result. */
export interface Erasable {
  report: Report;
  note: Fact | null;
  undo: Undo | null;
  plan: Plan | null;
}

const FILE_NAME = /[^\s"“”]+\.(csv|tsv|txt|xlsx|allot)\b/gi;

/** Erases the names from a legacy sentence, and any part of them from a file's name in it. */
export function proseEraser(names: string[], others: string[] = []): Rewriter {
  const exact = nameReplacer(new Map(names.map((name) => [name, ERASED])), others);
  const inFileName = fileNameEraser(names);
  return (text) => exact(text).replace(FILE_NAME, inFileName);
}

export const fileNameEraser = (names: string[]): Rewriter => looseNameReplacer(names, ERASED, true);

/** Also returns all that they were called in it, which is nothing if it does not have them. */
export function withoutPerson(saved: Erasable, person: Person): { saved: Erasable; names: string[] } {
  const { report, note, undo, plan } = saved;
  const members = [...report.workers, ...(report.gone?.workers ?? [])];
  const own = [...members, ...distinctlyNamed(members)].filter((member) => identityOf(member) === person.identity);
  const namesHere = [...new Set(own.flatMap((member) => [member.key, labelOf(member)]))];
  // A name that they had at another time may be someone else's in this result.
  const others = [...members.filter((member) => identityOf(member) !== person.identity), ...labelsOf(report).jobs];
  const otherLabels = [...others.map(labelOf), ...distinctlyNamed(members).map(labelOf)];
  const spared = new Set(others.flatMap((other) => [other.key, labelOf(other)]));
  const names = [...new Set([...namesHere, ...person.names.filter((name) => !spared.has(name))])];

  const { standIn } = person;
  const label: Keyed = { key: standIn, name: ERASED };
  const ownKeys = new Set(own.map(({ key }) => key));
  // A note may name someone who had left before this result was made.
  const formerKeys = new Set(person.names.filter((name) => !members.some(({ key }) => key === name)));
  const erasedReference = (found: Reference): Reference =>
    found.side === "worker" && (ownKeys.has(found.key) || formerKeys.has(found.key))
      ? reference("worker", label)
      : found;
  const labels: Relabelling = {
    workers: new Map(own.map(({ key }) => [key, label])),
    jobs: new Map(),
    groups: new Map(),
    fact: factRewriter({
      reference: erasedReference,
      text: proseEraser(names, otherLabels),
      file: fileNameEraser([...namesHere, ...person.names]),
    }),
    leftOutFact: (given) => given,
  };
  const [exactly, loosely] = [proseEraser(names, otherLabels), fileNameEraser([...namesHere, ...person.names])];
  const unexplained = (given: Fact): Fact => withErasedReason(given, standIn, (text) => loosely(exactly(text)));
  const erased: Erasable = {
    report: withoutDetails(relabelledReport(report, labels), standIn),
    note: note && unexplained(labels.fact(note)),
    undo: undo && { ...relabelledUndo(undo, labels), change: unexplained(labels.fact(undo.change)) },
    plan: plan && withAnonymous(relabelledPlan(plan, labels), standIn),
  };
  // Their time off, hours or skills could be read from the way back, and the plan has changed for good.
  if (erased.undo && JSON.stringify(erased.undo.edit).includes(standIn))
    erased.undo = { ...erased.undo, edit: { kind: "overrides", changes: [] } };
  return { saved: erased, names: namesHere };
}

function withoutDetails(report: Report, standIn: string): Report {
  const { rota, gone } = report;
  const bare = (member: Member): Member => {
    const { key, name, limit, hasLeft } = member;
    return key === standIn ? { key, name, limit, ...(hasLeft && { hasLeft }) } : member;
  };
  // These two reasons would tell their hours or their time off.
  const unexplained = (candidate: Candidate): Candidate =>
    candidate.worker === standIn && (candidate.obstacle === "hours" || candidate.obstacle === "off")
      ? {
          ...candidate,
          reason: fact("candidate.erased", { worker: reference("worker", { key: standIn, name: ERASED }) }),
        }
      : candidate;
  const unfilled = report.result.unfilled.map((entry) =>
    entry.candidates ? { ...entry, candidates: entry.candidates.map(unexplained) } : entry,
  );
  return {
    ...report,
    result: { ...report.result, unfilled },
    workers: report.workers.map(bare),
    ...(gone && { gone: { ...gone, workers: gone.workers.map(bare) } }),
    ...(rota && { rota: { ...rota, timeOff: rota.timeOff.filter(({ worker }) => worker !== standIn) } }),
  };
}

/** A priority that keeps the worker's place in the order. Where no one else has their mark, it is not that mark. */
function priorityInOrder({ workers }: Plan, at: number): number | null {
  const own = workers[at].priority;
  const others = workers.flatMap(({ priority }, other) => (other === at ? [] : (priority ?? [])));
  if (own === null || others.includes(own)) return own;
  const below = others.reduce((most, each) => (each < own ? Math.max(most, each) : most), -Infinity);
  const above = others.reduce((least, each) => (each > own ? Math.min(least, each) : least), Infinity);
  if (below === -Infinity) return above === Infinity ? 0 : Math.max(above - 1, -LIMITS.wholeNumber);
  return above === Infinity ? Math.min(below + 1, LIMITS.wholeNumber) : (below + above) / 2;
}

/** The stand-in keeps the pairs that were open to them, on which the proof and the others' appeals rest. */
function withAnonymous(plan: Plan, standIn: string): Plan {
  const at = plan.workers.findIndex(({ key }) => key === standIn);
  if (at === -1) return plan;
  // Only what decides their pairs or the penalty is kept, so a new column is erased without being named here.
  const { key, name, maxJobs, skills, hasLeft, hourlyCost } = plan.workers[at];
  const isAskedFor = skillsAskedBy([
    ...plan.jobs,
    ...plan.rules.map((rule) => ({ skills: [...rule.skills, ...rule.then] })),
  ]);
  const workers = plan.workers.with(at, {
    ...WORKER_TABLE.blank(key),
    name,
    maxJobs,
    skills: skills.filter((skill) => !isKept(skill) || isAskedFor(skill)),
    priority: priorityInOrder(plan, at),
    ...(plan.rules.some(({ kind }) => kind === "cost") && { hourlyCost }),
    ...(hasLeft && { hasLeft }),
  });
  const timeOff = plan.timeOff.filter(({ worker }) => worker !== standIn);
  if (timeOff.length === plan.timeOff.length) return { ...plan, workers };

  const { start, job, pinned } = eligiblePairs({ ...plan, timeOff });
  const offOf = offFinder(plan);
  const forbids: Override[] = [];
  for (let pair = start[at]; pair < start[at + 1]; pair++)
    if (!pinned[pair] && offOf(at, job[pair]))
      forbids.push({ worker: standIn, job: plan.jobs[job[pair]].key, rule: "forbid" });
  return { ...plan, workers, timeOff, overrides: [...plan.overrides, ...forbids] };
}
