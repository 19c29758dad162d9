/** What a rule costs: the best result without it, beside the present one. */
import { z } from "zod";
import type { Access } from "../../base/access";
import { ConflictError, InputError } from "../../base/errors";
import { indexByKey, pairText, type KeyPair, type Plan } from "../../model/plan/plan";
import { startedFact } from "../../model/plan/shift-words";
import { byWorker, rowOf, type MoveRow } from "../../model/result/move-rows";
import { movesBetween } from "../../model/result/moves";
import type { Report } from "../../model/result/report";
import { viewOf } from "../../model/result/view";
import { assertRevision, type PlanRecord } from "../../db/plan/scope";
import { isSealed, sealOf } from "../../db/seal";
import { solveInThread } from "../../offload/thread-pool";
import { Judge } from "../../rules/judge";
import { scoreRota, TOLERANCE, wagesIn } from "../../rules/score";
import { ruleFact } from "../../rules/sentence";
import { fact } from "../../wording/fact";
import { saveUndoable } from "../assign/apply-fix";
import { loadChangeable, measureFrom } from "../assign/assign";

/** None of these counts the rule in question, but for `broken`. */
export interface Figures {
  filled: number;
  /** How many needs are not met, and soft rules broken. */
  needs: number;
  soft: number;
  granted: number;
  wages: number | null;
  unmet: number;
  penalty: number;
  /** How often the rule itself is not kept. */
  broken: number;
}

/** The rota that was shown, as the pairs to take from the result and to add. Each is a number, to keep a request small. */
export const offerSchema = z.object({
  revision: z.int32(),
  lost: z.int().min(0).array(),
  gained: z.int().min(0).array(),
  /** What the search proved, which a shorter one might not. It counts only with the seal that it was given. */
  proven: z.object({
    upperBound: z.number(),
    floor: z.object({ unmet: z.number(), penalty: z.number(), isFewest: z.literal(true).optional() }).optional(),
  }),
  seal: z.string().max(100),
});

export type Offer = z.infer<typeof offerSchema>;

export interface RuleCost {
  places: number;
  wishes: number;
  now: Figures;
  without: Figures;
  /** Whether a better result was found. If not, `without` is the present one. */
  isBetter: boolean;
  /** Whether no result with the rule beats the present one, and none without it the other. */
  isNowBest: boolean;
  isWithoutBest: boolean;
  /** The first of `moved`. */
  moves: MoveRow[];
  moved: number;
  offer: Offer;
}

const MOST_MOVES = 500;

function withoutRule(plan: Plan, rule: number): Plan {
  if (!(rule >= 1 && rule <= plan.rules.length)) throw new InputError(fact("ruleCost.noRule", { rule }));
  return { ...plan, rules: plan.rules.toSpliced(rule - 1, 1) };
}

/** `rule` is a row of the rules table, from 1. Nothing is saved. */
export async function askRuleCost(access: Access, planId: string, number: number, rule: number): Promise<RuleCost> {
  const { record, solvable: plan, saved } = await loadChangeable(access, planId, number);
  const present = saved.report.result.assignments;
  // Keeping pairs at a cost would hide what the rule costs, so they only win ties.
  const { result: found, floor } = await solveInThread(withoutRule(plan, rule), { kind: record.kind, near: present });
  const [now, best] = [present, found.assignments].map((pairs) => figuresOf(plan, rule, pairs));
  const isBetter =
    best.unmet < now.unmet - TOLERANCE ||
    (best.unmet < now.unmet + TOLERANCE && best.penalty < now.penalty - TOLERANCE);
  const pairs = isBetter ? found.assignments : present;
  const view = viewOf(saved.report);
  const { moves } = movesBetween(present, pairs);
  const proven = { upperBound: found.upperBound, floor };
  return {
    places: plan.jobs.reduce((sum, { capacity }) => sum + capacity, 0),
    wishes: saved.report.result.wishes?.reduce((sum, { total }) => sum + total, 0) ?? 0,
    now,
    without: isBetter ? best : now,
    isBetter,
    isNowBest: isBest(saved.report.result),
    isWithoutBest: isBest(found),
    moves: byWorker(moves, view)
      .slice(0, MOST_MOVES)
      .map((move) => rowOf(move, view)),
    moved: moves.length,
    offer: {
      revision: record.revision,
      lost: numbered(plan, present, pairs),
      gained: numbered(plan, pairs, present),
      proven,
      seal: await sealOf(claimOf(record, plan, rule, proven)),
    },
  };
}

/** A proof is of one state of one plan, with the same shifts started. */
function claimOf(
  { id, revision }: PlanRecord,
  { jobs }: Plan,
  rule: number,
  { upperBound, floor }: Offer["proven"],
): unknown[] {
  const started = jobs.filter(({ hasStarted }) => hasStarted).length;
  return [id, revision, started, rule, upperBound, floor?.unmet, floor?.penalty, floor?.isFewest];
}

/** One that kept an earlier result's pairs is the best only of those that pay for their moves. */
function isBest({ penalty, lowerBound, unmet, optimal, costs, assigned, upperBound, kept }: Report["result"]): boolean {
  if (penalty === undefined) return assigned === upperBound;
  const paidForMoves = costs?.moves !== undefined && kept !== undefined && penalty > 0;
  return lowerBound === penalty && (unmet === 0 || optimal) && !paidForMoves;
}

function figuresOf(plan: Plan, rule: number, pairs: KeyPair[]): Figures {
  // With no weight the rule adds nothing to any figure, and its breaches are still listed.
  const judge = new Judge({ ...plan, rules: plan.rules.with(rule - 1, { ...plan.rules[rule - 1], weight: 0 }) }, pairs);
  const { unmet, penalty, breaches, unlisted, wishes = [], extras = 0 } = scoreRota(judge);
  const others = breaches.filter((breach) => breach.rule !== rule);
  const needs = others.filter(({ need }) => need).length;
  return {
    filled: pairs.length - extras,
    needs: needs + (unlisted?.needs ?? 0),
    soft: others.length - needs + (unlisted?.soft ?? 0),
    granted: wishes.reduce((sum, { granted }) => sum + granted, 0),
    wages: wagesIn(judge) ?? null,
    unmet,
    penalty,
    broken: breaches.length - others.length,
  };
}

/** The pairs that `others` lacks, by the positions of their worker and job. */
function numbered({ workers, jobs }: Plan, pairs: KeyPair[], others: KeyPair[]): number[] {
  const [workerAt, jobAt, shared] = [indexByKey(workers), indexByKey(jobs), new Set(others.map(pairText))];
  return pairs
    .filter((pair) => !shared.has(pairText(pair)))
    .map(({ worker, job }) => (workerAt.get(worker) ?? 0) * jobs.length + (jobAt.get(job) ?? 0));
}

/** Removes the rule, and saves the rota that `askRuleCost` showed. Returns the number of the new result. */
export async function dropRule(
  access: Access,
  planId: string,
  number: number,
  rule: number,
  offer: Offer,
): Promise<number> {
  const { record, solvable, saved } = await loadChangeable(access, planId, number);
  assertRevision(record.revision, offer.revision);
  const plan = withoutRule(solvable, rule);
  const pairAt = (at: number): KeyPair => {
    const [worker, job] = [plan.workers.at(Math.floor(at / plan.jobs.length)), plan.jobs[at % plan.jobs.length]];
    if (!worker) throw new ConflictError(fact("edit.planChanged"));
    if (job.hasStarted) throw new ConflictError(startedFact(job));
    return { worker: worker.key, job: job.key };
  };
  const [lost, gained] = [offer.lost, offer.gained].map((each) => [...new Set(each)].map(pairAt));
  const changed = new Set([...lost, ...gained].map(pairText));
  const pairs = [...saved.report.result.assignments.filter((pair) => !changed.has(pairText(pair))), ...gained];
  const known = (await isSealed(claimOf(record, solvable, rule, offer.proven), offer.seal)) ? offer.proven : {};
  const report = await measureFrom(plan, pairs, { number, change: {} }, saved.report, known);
  const dropped = solvable.rules[rule - 1];
  return saveUndoable(access, saved, {
    edit: { kind: "rule", number: rule, rule: null },
    reverse: { kind: "rule", number: rule, rule: dropped },
    note: fact("ruleCost.dropped", { rule: ruleFact(dropped, solvable) }),
    report,
    plan,
  });
}
