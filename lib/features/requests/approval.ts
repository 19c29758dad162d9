/** Makes a request's change to the published rota and to the draft, and publishes the first, all in one transaction. */
import { distinctBy } from "../../base/lists";
import { withSemaphore } from "../../base/semaphore";
import type { Transaction } from "../../db/client";
import { LINK_WAIT_MS } from "../../db/link-semaphore";
import { computeDigest } from "../../db/plan/digest";
import { raiseRevision, type PlanRecord } from "../../db/plan/scope";
import { readRecords, withoutPostponed } from "../../db/plan/started-shifts";
import { writeRule } from "../../db/plan/stored-pairs";
import { assertWithinLimit } from "../../model/plan/limits";
import { isTimed, pairText, type Plan } from "../../model/plan/plan";
import type { StaffRequest } from "../../model/plan/requests";
import { partOff, spellFact, spellText } from "../../model/plan/spells";
import { withRules, type RuleChange } from "../../model/result/edit";
import { comparedWithPast } from "../../model/result/result-past";
import { viewOf, workerIn } from "../../model/result/view";
import { pinsOf } from "../../model/rota/pins";
import { hasPenalty } from "../../rules/compile";
import { canMail } from "../../web/can-mail";
import { fact, list, type Fact } from "../../wording/fact";
import { measureFrom } from "../assign/assign";
import { publishChange } from "../publishing/publications";
import { packed, storeResult, type PackedResult } from "../results/saved-results";
import { handEditFact } from "../rota/hand-edit";
import { knownWithout } from "../rota/upper-bound";
import { closeRequest, closeStale, findRequest, type Decider } from "./closing";
import type { Absent } from "./cover";
import { absentIn } from "./effects";
import { Places } from "./places";
import type { Outcome } from "./request-tasks";
import { versionOf, type Ground, type Rota, type Standing } from "./standing";
import { pairsAfter, type Change } from "./trial";

/** A rota's successor. It is up to date if the rota was, and the plan's tables get the same `rules`. */
interface Next {
  result: PackedResult;
  from: Rota;
  /** Null where it does not allow for the request's time off. */
  rules: RuleChange[] | null;
}

/** Does nothing and gives false if the plan or the request has changed since it was prepared. */
export type Commit = (tx: Transaction, plan: PlanRecord) => Promise<boolean>;

/** Another server, or an editor, may come between preparing an approval and saving it. */
export const MOST_TRIES = 4;

/** Approvals in one plan would only overtake each other, so on one server they take turns. */
export const inTurn = <Value>(planId: string, work: () => Promise<Value>): Promise<Value> =>
  withSemaphore(`approvals ${planId}`, 1, work, { timeoutMs: 3 * LINK_WAIT_MS });

/** All the slow work is done here, before any lock is taken. */
export async function prepareApproval(
  standing: Standing,
  request: StaffRequest,
  { change, inDraft }: Outcome,
  by: Decider,
): Promise<Commit> {
  const { published, draft, present, record } = standing;
  const absent = absentIn(standing, request);
  const results: Next[] = [];
  if (published?.ground) {
    const note = noteOf(standing, published, request);
    results.push(await changed(published, published.ground, change, absent, note));
    // The draft is saved again after it, so that it stays the latest result.
    if (draft?.ground && inDraft)
      results.push(await changed(draft, draft.ground, inDraft, absent, fact("note.request.inDraft", { change: note })));
    else if (draft) results.push(await kept(draft, absent));
  }
  // The plan's tables belong to its latest result.
  const latest = results.at(-1);
  const rules = (latest?.from.isCurrent && latest.rules) || rulesFor(present, draft ? inDraft : change, absent, false);

  return async (tx, plan) => {
    if (versionOf(plan) !== versionOf(record)) return false;
    if ((await findRequest(tx, plan.id, request.id)).status !== "waiting") return false;
    const past = withoutPostponed(plan, await readRecords(tx, plan.id));
    if (results.length > 0 && comparedWithPast(results[0].result.report, past).differing.length > 0) return false;

    await raiseRevision(tx, plan.id);
    await writeTables(tx, plan.id, request, rules);
    const resultNumber = await saveResults(tx, plan, results, rules);
    const ending = { status: "approved" as const, resultNumber, isAutomatic: by === null };
    await closeRequest(tx, plan, by, request, ending);
    if (request.offerId !== null) {
      const offer = await findRequest(tx, plan.id, request.offerId);
      await closeRequest(tx, plan, by, offer, { ...ending, colleagueId: request.workerId });
    }
    if (resultNumber === null || !published?.ground) return true;
    const moved = new Set([...change.dropped, ...change.added].map(({ worker }) => worker));
    await publishChange(tx, plan.id, resultNumber, results[0].result.report, moved, { by, byMail: canMail() });
    await closeStale(tx, plan, new Places(standing, pairsAfter(published.ground.pairs, change)));
    return true;
  };
}

function noteOf(standing: Standing, { report }: Rota, request: StaffRequest): Fact {
  const view = viewOf(report);
  const edit = new Places(standing).editOf(request);
  if (typeof edit !== "string") return fact("note.request.agreed", { change: handEditFact(edit, view) });
  const worker = workerIn(view, request.worker.key);
  return fact("note.request.off", { worker, what: request.kind, spells: list(request.spells.map(spellFact)) });
}

/** Lifts the pins that stand in the way. With `pinsAdded`, whoever gets a shift keeps it through a later Assign. */
function rulesFor(plan: Plan, change: Change | null, absent: Absent | null, pinsAdded: boolean): RuleChange[] {
  const dropped = new Set(change?.dropped.map(pairText));
  const toCome = new Map(plan.jobs.filter(({ hasStarted }) => !hasStarted).map((job) => [job.key, job]));
  const lifted = pinsOf(plan).filter((pair) => {
    const job = toCome.get(pair.job);
    if (!job || dropped.has(pairText(pair))) return job !== undefined;
    return pair.worker === absent?.worker && isTimed(job) && absent.spells.some((spell) => partOff(spell, job));
  });
  return [
    ...lifted.map(({ worker, job }): RuleChange => ({ worker, job, rule: null })),
    ...((pinsAdded && change?.added) || []).map((pair): RuleChange => ({ ...pair, rule: "pin" })),
  ];
}

async function changed(from: Rota, ground: Ground, change: Change, absent: Absent | null, note: Fact): Promise<Next> {
  const rules = rulesFor(ground.plan, change, absent, absent === null);
  const plan = withTimeOff(withRules(ground.plan, rules).plan, absent);
  // What was proven of a result holds only for the plan that it was made of.
  const known = from.isCurrent ? knownWithout(ground.plan, from.report, rules) : {};
  const report = await measureFrom(
    plan,
    pairsAfter(ground.pairs, change),
    { number: from.number, change: {} },
    from.report,
    hasPenalty(plan) ? { ...known, isBoundFinal: true } : known,
  );
  return { from, rules, result: await packed({ origin: "fixed", note, report, tables: plan }) };
}

function withTimeOff(plan: Plan, absent: Absent | null): Plan {
  if (!absent || !plan.workers.some(({ key }) => key === absent.worker)) return plan;
  const { worker, spells } = absent;
  const all = [...plan.timeOff, ...spells.map((spell) => ({ worker, ...spell }))];
  // Of two with the same times the last is kept, and that is to be sickness.
  const timeOff = distinctBy(
    [...all, ...all.filter(({ type }) => type)],
    (spell) => `${spellText(spell)} ${spell.worker}`,
  );
  return { ...plan, timeOff };
}

async function kept(from: Rota, absent: Absent | null): Promise<Next> {
  const note = fact("note.request.draftKept", { number: from.number });
  const result = await packed({ origin: "fixed", note, report: from.report, tables: from.tables });
  return { from, rules: absent ? null : [], result };
}

async function writeTables(
  tx: Transaction,
  planId: string,
  { workerId, kind, spells }: StaffRequest,
  rules: RuleChange[],
): Promise<void> {
  for (const { worker, job, rule } of rules) {
    const [person, shift] = [worker, job].map((key) => ({ where: { planId_key: { planId, key } } }));
    const ids = [(await tx.worker.findUniqueOrThrow(person)).id, (await tx.job.findUniqueOrThrow(shift)).id];
    await writeRule(tx, { planId, workerId: ids[0], jobId: ids[1] }, rule);
  }
  if (spells.length === 0) return;
  const rows = spells.map((spell) => ({ planId, workerId, first: "", last: "", ...spell }));
  // Sickness takes the place of leave on the same days.
  if (kind === "sick") await tx.timeOff.deleteMany({ where: { OR: rows.map(({ type: _, ...row }) => row) } });
  await tx.$executeRaw`
    INSERT INTO "TimeOff" SELECT * FROM json_populate_recordset(NULL::"TimeOff", ${JSON.stringify(rows)}::text::json)
    ON CONFLICT DO NOTHING`;
  assertWithinLimit("timeOff", await tx.timeOff.count({ where: { planId } }));
}

/** Returns the number of the first. `plan` is as it was before the tables changed. */
async function saveResults(
  tx: Transaction,
  plan: PlanRecord,
  results: Next[],
  written: RuleChange[],
): Promise<number | null> {
  const states = { current: await computeDigest(tx, plan.id), outdated: { revision: plan.revision, digest: "" } };
  const numbers: number[] = [];
  for (const { from, rules, result } of results) {
    const isCurrent = from.isCurrent && JSON.stringify(rules) === JSON.stringify(written);
    const number = await storeResult(tx, plan, isCurrent ? states.current : states.outdated, result);
    if (plan.finalResult === from.number || (numbers.length === 0 && plan.finalResult === plan.publishedResult))
      await tx.plan.update({ where: { id: plan.id }, data: { finalResult: number } });
    numbers.push(number);
  }
  return numbers.at(0) ?? null;
}
