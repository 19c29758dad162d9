/** All that an exam board asks about a result, in words, from the tables that were saved with it. */
import type { Access } from "../../base/access";
import { byReading } from "../../base/order";
import type { Transaction } from "../../db/client";
import { viewPlan, type PlanRecord } from "../../db/plan/scope";
import { GOAL_WORDS, type Goal } from "../../model/plan/aims";
import { byIdentity, identityOf } from "../../model/plan/identity";
import { labelOf, NO_RANK, pairsByWorker, pairText, type KeyPair, type Plan } from "../../model/plan/plan";
import { groupRowsOf, namesIn, type GroupRow } from "../../model/result/by-group";
import { rankFiguresOf } from "../../model/result/figures";
import { plainVerdictOf } from "../../model/result/key-figures";
import { sampleOf, type Sample } from "../../model/result/overview";
import { headlineOf } from "../../model/result/report";
import { byLabel, pairsBy, viewOf, type View } from "../../model/result/view";
import { fact } from "../../wording/fact";
import { worderFor } from "../../wording/shared-facts";
import { capitalise, type PlanKind } from "../../wording/words";
import { readWithTables } from "../results/load-result";
import { readHandChanges, type HandChange } from "./hand-changes";
import { aimFacts, provenFacts, ruleFacts } from "./report-facts";

export interface RoundRecord {
  number: number;
  /** The result that left them without a place. */
  after: number;
  asked: Sample<{ name: string; chose: string[]; received: string[] }>;
}

export interface BoardReport {
  plan: string;
  kind: PlanKind;
  number: number;
  createdAt: Date;
  madeBy: string | null;
  isCurrent: boolean;
  isFinal: boolean;
  isPublished: boolean;
  headline: string;
  verdict: string;
  rules: Sample<string>;
  /** Without those that only hold a place through a later round, which `rules` counts. */
  pins: Sample<string>;
  forbids: Sample<string>;
  breaches: Sample<string>;
  /** Null for a result that was imported or edited on the board. */
  goal: { name: Goal; title: string; seed: number } | null;
  aims: string[];
  ranks: { rank: number; label: string; count: number }[];
  groups: Sample<GroupRow>;
  rounds: RoundRecord[];
  changes: Sample<Omit<HandChange, "change"> & { change: string }>;
  unplaced: Sample<{ name: string; reason: string }>;
  proof: string[];
}

/** docs/after-a-result.md states these. */
const MOST = { lines: 1000, names: 5000 };

export function getBoardReport(access: Access, planId: string, number: number): Promise<BoardReport> {
  return viewPlan(access, planId, async (tx, record) => {
    const { saved, readTables } = await readWithTables(tx, record, number);
    const tables = await readTables();
    const view = viewOf(saved.report);
    const { kind, result, summary } = view;
    const tell = worderFor(kind);
    const { changes, madeBy } = await readHandChanges(tx, record, number);
    const { rounds, held } = await readRounds(tx, record, number, view);
    const overrides = tables?.overrides ?? [];
    const isHeld = (pair: KeyPair): boolean => held.has(identitiesOf(view, pair));
    const holding = overrides.filter((each) => each.rule === "pin" && isHeld(each)).length;
    const pairsRuled = (rule: "pin" | "forbid"): Sample<string> => {
      const pairs = overrides.filter((each) => each.rule === rule && !(rule === "pin" && isHeld(each)));
      const lines = pairs.map(({ worker, job }) => `${labelOf(view.worker(worker))}: ${labelOf(view.job(job))}`);
      return sampleOf(lines.sort(byReading), MOST.lines);
    };
    const rules = [...ruleFacts(view, tables), ...(holding > 0 ? [fact("report.rule.held", { count: holding })] : [])];
    const leftOut = result.unassigned
      .filter(({ cause }) => cause !== "spare")
      .sort((a, b) => byLabel(view.worker(a.worker), view.worker(b.worker)));
    const { createdAt, isCurrent, isFinal, isPublished } = saved;
    const { aims } = result;
    return {
      ...{ plan: record.name, kind, number, createdAt, madeBy, isCurrent, isFinal, isPublished },
      headline: headlineOf(summary),
      verdict: plainVerdictOf(summary),
      rules: firstOf(rules, tell),
      pins: pairsRuled("pin"),
      forbids: pairsRuled("forbid"),
      breaches: firstOf(result.breaches ?? [], ({ reason }) => tell(reason)),
      goal: aims ? { name: aims.goal, title: GOAL_WORDS[aims.goal].title, seed: aims.seed } : null,
      aims: aimFacts(view, tables).map(tell),
      ranks: rankFiguresOf(result.assignments).profile.map(([rank, count]) => ({
        rank,
        label: view.choice(rank),
        count,
      })),
      groups: firstGroups(groupRowsOf(view)),
      rounds,
      changes: firstOf(changes, (each) => ({ ...each, change: capitalise(tell(each.change)) })),
      unplaced: firstOf(leftOut, ({ worker, reason }) => ({
        name: labelOf(view.worker(worker)),
        reason: tell(reason),
      })),
      proof: provenFacts(view).map(tell),
    };
  });
}

const firstOf = <Item, Line>(items: Item[], lineOf: (item: Item) => Line): Sample<Line> => ({
  first: items.slice(0, MOST.lines).map((item) => lineOf(item)),
  total: items.length,
});

/** As many whole groups as a page can take. */
function firstGroups(rows: GroupRow[]): Sample<GroupRow> {
  let names = 0;
  const over = rows.findIndex((row) => (names += namesIn(row)) > MOST.names);
  return sampleOf(rows, over === -1 ? rows.length : over);
}

const identitiesOf = (view: View, { worker, job }: KeyPair): string =>
  pairText({ worker: identityOf(view.worker(worker)), job: identityOf(view.job(job)) });

/** The rounds before the result. What people chose before each is in the tables of the result that it followed. */
async function readRounds(
  tx: Transaction,
  record: PlanRecord,
  number: number,
  view: View,
): Promise<{ rounds: RoundRecord[]; held: Set<string> }> {
  const rows = await tx.round.findMany({
    where: { planId: record.id, lastResult: { lt: number } },
    select: { number: true, resultNumber: true },
    orderBy: { number: "asc" },
  });
  const rounds: RoundRecord[] = [];
  const held = new Set<string>();
  for (const row of rows) {
    const { saved, readTables } = await readWithTables(tx, record, row.resultNumber);
    const then = viewOf(saved.report);
    for (const pair of then.result.assignments) if (!pair.pinned) held.add(identitiesOf(then, pair));
    const choicesOf = choiceFinder(await readTables());
    const [members, pairsOf] = [byIdentity(view.report.workers), pairsBy(view.report, "worker")];
    const asked = then.result.unassigned
      .flatMap(({ worker: key }) => {
        const member = members.get(identityOf(then.worker(key)));
        return member ? { key, member: view.worker(member.key) } : [];
      })
      .sort((a, b) => byLabel(a.member, b.member));
    rounds.push({
      number: row.number,
      after: row.resultNumber,
      asked: firstOf(asked, ({ key, member }) => ({
        name: labelOf(member),
        chose: choicesOf(key),
        received: (pairsOf.get(member.key) ?? []).map(({ job }) => labelOf(view.job(job))),
      })),
    });
  }
  return { rounds, held };
}

/** Gives the names of the jobs that were listed for a worker, best first. */
function choiceFinder(plan: Plan | null): (key: string) => string[] {
  if (!plan) return () => [];
  const { worker, job, rank } = plan.listed;
  const { start, order } = pairsByWorker(plan.workers.length, worker);
  const positions = new Map(plan.workers.map(({ key }, at) => [key, order.subarray(start[at], start[at + 1])]));
  const rankOf = (pair: number): number => (rank[pair] === NO_RANK ? Number.MAX_SAFE_INTEGER : rank[pair]);
  return (key) =>
    [...(positions.get(key) ?? [])].sort((a, b) => rankOf(a) - rankOf(b)).map((pair) => labelOf(plan.jobs[job[pair]]));
}
