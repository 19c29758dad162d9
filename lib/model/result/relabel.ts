/** A result knows its workers, jobs and groups by the keys that they then had. This gives it other keys and names. */
import type { Fact, Reference } from "../../wording/fact";
import { byIdentity, identityOf, spareKey, withKey } from "../plan/identity";
import { labelOf, type Identified, type Keyed, type KeyPair, type Plan } from "../plan/plan";
import { shiftFinder } from "../plan/same-shift";
import type { Undo } from "./edit";
import { nameReplacer } from "./legacy";
import { factRewriter, renamedReference } from "./relabel-facts";
import type { Member, Report } from "./report";
import type { Fix, Result } from "./result";
import { convertBreach, convertUnassigned } from "./result-facts";

type Side = "workers" | "jobs" | "groups";

/** What each is to be called, by the key that it has. Any other stays as it is. */
export type NewLabels = Record<Side, Map<string, Keyed>>;

export interface Relabelling extends NewLabels {
  fact: (given: Fact) => Fact;
  /** For why someone is left out. A legacy sentence of that kind names jobs and no workers, whatever it may look like. */
  leftOutFact: (given: Fact) => Fact;
}

export type Labels = Record<Side, readonly (Keyed & { start?: string | null })[]>;

/** With more names than this, searching every legacy sentence for each would take too long. */
const MOST_NAMES_IN_PROSE = 200;

export function labelsOf({ workers, jobs, gone, groups = [], result }: Report): Labels {
  const renamed = new Map(groups.map((group) => [group.key, group]));
  return {
    workers: [...workers, ...(gone?.workers ?? [])],
    jobs: [...jobs, ...(gone?.jobs ?? [])],
    groups: (result.groups ?? []).map(({ group }) => renamed.get(group) ?? { key: group }),
  };
}

/** What gives the report the labels in `now`. Someone who is not among them gives up a key that another has taken. */
export function relabellingTo(report: Report, now: Labels): Relabelling | null {
  const then = labelsOf(report);
  const finderOf = (items: readonly Keyed[]): ((item: Identified) => Keyed | undefined) => {
    const index = byIdentity(items);
    return (item) => index.get(identityOf(item));
  };
  const workers = changedLabels(then.workers, now.workers, finderOf(now.workers));
  const jobs = changedLabels(then.jobs, now.jobs, shiftFinder(now.jobs));
  const groups = changedLabels(then.groups, now.groups, finderOf(now.groups));
  const size = workers.size + jobs.size + groups.size;
  if (size === 0) return null;

  const inProse = (side: Side, changed: Map<string, Keyed>): [string, string][] =>
    size > MOST_NAMES_IN_PROSE
      ? []
      : then[side].flatMap((item) => {
          const label = changed.get(item.key);
          // Many shifts share a title, so one that changes says nothing of the others.
          return label && !item.start ? [[labelOf(item), labelOf(label)]] : [];
        });
  const others = [...then.workers, ...then.jobs, ...then.groups].map(labelOf);
  const things = [...inProse("jobs", jobs), ...inProse("groups", groups)];
  const labels = { workers, jobs, groups };
  const reference = referenceRenamer(then, labels);
  const everything = [...things, ...inProse("workers", workers)];
  return {
    ...labels,
    fact: factRewriter({ reference, text: nameReplacer(new Map(everything), others) }),
    leftOutFact: factRewriter({ reference, text: nameReplacer(new Map(things), others) }),
  };
}

function referenceRenamer(then: Labels, labels: NewLabels): (found: Reference) => Reference {
  const changedIn = (side: Side): Map<string, Labels[Side][number]> =>
    new Map(then[side].filter(({ key }) => labels[side].has(key)).map((item) => [item.key, item]));
  const changed = { worker: changedIn("workers"), job: changedIn("jobs"), group: changedIn("groups") };
  return (found) => {
    const old = changed[found.side].get(found.key);
    const label = labels[`${found.side}s`].get(found.key);
    return old && label ? renamedReference(found, old, label) : found;
  };
}

function changedLabels<Item extends Keyed>(
  then: readonly Item[],
  now: readonly Keyed[],
  find: (item: Item) => Keyed | undefined,
): Map<string, Keyed> {
  const changed = new Map<string, Keyed>();
  if (now.length === 0) return changed;
  const present = new Set(now.map(({ key }) => key));
  const taken = new Set([...present, ...then.map(({ key }) => key)]);
  for (const item of then) {
    const found = find(item);
    const key = found?.key ?? (present.has(item.key) ? spareKey(item.key, (each) => taken.has(each)) : item.key);
    const { name } = found ?? item;
    taken.add(key);
    if (key !== item.key || name !== item.name) changed.set(item.key, { key, name });
  }
  return changed;
}

/** The report under the labels in `now`. */
export function alignedWith(report: Report, now: Labels): Report {
  const relabelling = relabellingTo(report, now);
  return relabelling ? relabelledReport(report, relabelling) : report;
}

/** Rewrites each kind of reference. */
class Relabeller {
  constructor(private readonly labels: NewLabels) {}

  readonly worker = (key: string): string => this.labels.workers.get(key)?.key ?? key;
  readonly job = (key: string): string => this.labels.jobs.get(key)?.key ?? key;
  readonly group = (key: string): string => this.labels.groups.get(key)?.key ?? key;

  /** Whichever of the three it has. */
  readonly refs = <Value extends Partial<KeyPair> & { group?: string | null }>(value: Value): Value => ({
    ...value,
    ...(value.worker !== undefined && { worker: this.worker(value.worker) }),
    ...(value.job !== undefined && { job: this.job(value.job) }),
    ...(value.group && { group: this.group(value.group) }),
  });

  readonly fix = (fix: Fix): Fix => ({
    ...this.refs(fix),
    ...(fix.helps !== undefined && { helps: this.worker(fix.helps) }),
    ...(fix.takes && { takes: this.refs(fix.takes) }),
    ...(fix.handsOver && { handsOver: { job: this.job(fix.handsOver.job), to: this.worker(fix.handsOver.to) } }),
  });

  items<Item extends Keyed & { group?: string | null }>(side: Side, items: Item[]): Item[] {
    return items.map((given) => {
      const item = given.group ? this.refs(given) : given;
      const label = this.labels[side].get(given.key);
      return label ? { ...withKey(item, label.key), ...label } : item;
    });
  }

  members({ workers, jobs }: Record<"workers" | "jobs", Member[]>): Record<"workers" | "jobs", Member[]> {
    return { workers: this.items("workers", workers), jobs: this.items("jobs", jobs) };
  }

  result(result: Result, { fact, leftOutFact }: Relabelling): Result {
    const { worker, job, group, refs, fix } = this;
    const { proof, groups, closed, moves, breaches, wishes, leavers } = result;
    return {
      ...result,
      assignments: result.assignments.map(refs),
      unassigned: result.unassigned.map((entry) => ({
        ...convertUnassigned(refs(entry), leftOutFact),
        ...(entry.fix && { fix: fix(entry.fix) }),
      })),
      unfilled: result.unfilled.map((entry) => ({
        ...refs(entry),
        reason: fact(entry.reason),
        ...(entry.candidates && {
          candidates: entry.candidates.map((each) => ({ ...refs(each), reason: fact(each.reason) })),
        }),
        ...(entry.fixes && { fixes: entry.fixes.map(fix) }),
      })),
      proof: proof && {
        workers: proof.workers.map(worker),
        jobs: proof.jobs.map(job),
        groups: proof.groups.map(group),
        pairs: proof.pairs.map(refs),
      },
      bottlenecks: result.bottlenecks.map((each) => ({
        ...each,
        workers: each.workers.map(worker),
        jobs: each.jobs.map(job),
        ...(each.groups && { groups: each.groups.map(group) }),
        summary: fact(each.summary),
      })),
      fixes: result.fixes.map(fix),
      warnings: result.warnings.map(fact),
      ...(groups && { groups: groups.map(refs) }),
      ...(closed && { closed: closed.map(job) }),
      ...(moves && { moves: moves.map((move) => ({ ...refs(move), from: move.from.map(job), to: move.to.map(job) })) }),
      ...(breaches && { breaches: breaches.map((each) => convertBreach(refs(each), fact)) }),
      ...(leavers && { leavers: leavers.map(worker) }),
      ...(wishes && { wishes: wishes.map((each) => ({ ...refs(each), missed: each.missed.map(job) })) }),
    };
  }
}

export function relabelledReport(report: Report, labels: Relabelling): Report {
  const to = new Relabeller(labels);
  const { rota, steps, basis, gone, added, rules } = report;
  const groups = to.items("groups", [...labelsOf(report).groups]).filter(({ identity }) => identity);
  return {
    ...report,
    ...to.members(report),
    result: to.result(report.result, labels),
    ...((report.groups || groups.length > 0) && { groups: groups.map(({ key, identity }) => ({ key, identity })) }),
    ...(rota && {
      rota: {
        ...rota,
        timeOff: rota.timeOff.map(to.refs),
        ...(rota.history && { history: rota.history.map(to.refs) }),
      },
    }),
    ...(rules && { rules: rules.map((rule) => ({ ...rule, sentence: labels.fact(rule.sentence) })) }),
    ...(steps && { steps: { ...steps, workers: steps.workers.map(to.worker), jobs: steps.jobs.map(to.job) } }),
    ...(basis?.change?.first !== undefined && {
      basis: { ...basis, change: { first: to.worker(basis.change.first) } },
    }),
    ...(gone && { gone: to.members(gone) }),
    ...(added && { added: added.map(to.refs) }),
  };
}

export function relabelledPlan(plan: Plan, labels: NewLabels): Plan {
  const to = new Relabeller(labels);
  return {
    ...plan,
    workers: to.items("workers", plan.workers),
    jobs: to.items("jobs", plan.jobs),
    groups: to.items("groups", plan.groups),
    overrides: plan.overrides.map(to.refs),
    timeOff: plan.timeOff.map(to.refs),
    wishes: plan.wishes.map(to.refs),
    history: plan.history.map(to.refs),
    rules: plan.rules.map((rule) => ({ ...rule, workers: rule.workers.map(to.worker) })),
    rankings: plan.rankings.map(({ job, group, worker, rank }) => ({
      job: job && to.job(job),
      group: group && to.group(group),
      worker: to.worker(worker),
      rank,
    })),
  };
}

export function relabelledUndo({ edit, earlier, change }: Undo, labels: Relabelling): Undo {
  const { refs, worker } = new Relabeller(labels);
  const relabelled = {
    ...(edit.kind === "overrides" || edit.kind === "time_off" || edit.kind === "rule" ? edit : refs(edit)),
    ...("changes" in edit && { changes: edit.changes.map(refs) }),
    ...(edit.kind === "rule" && edit.rule && { rule: { ...edit.rule, workers: edit.rule.workers.map(worker) } }),
    ...("spell" in edit && { spell: refs(edit.spell) }),
  };
  return { edit: relabelled, earlier, change: labels.fact(change) };
}
