/** A later round of choices. Pins hold the places of those who have one, so every goal and rule leaves them be. */
import { z } from "zod";
import type { Access } from "../../base/access";
import { ConflictError, InputError } from "../../base/errors";
import { intList } from "../../db/bulk";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { readContent } from "../../db/plan/content";
import { editPlan, raiseRevision, viewPlan, withPlanLock } from "../../db/plan/scope";
import { takesAnswers } from "../../model/plan/collection";
import { collectionSchema } from "../../model/plan/collection-forms";
import { byIdentity, identityOf } from "../../model/plan/identity";
import { hasTimes, jobLimitIn, pairText, type KeyPair, type Plan } from "../../model/plan/plan";
import { withRules } from "../../model/result/edit";
import type { Report } from "../../model/result/report";
import { viewOf } from "../../model/result/view";
import { assertPinsFit } from "../../rules/pin-conflicts";
import { fact } from "../../wording/fact";
import { askedAmong, readCollection, stopAnswers } from "../collect/collection-status";
import { readRound, WITHOUT_PIN, type LaterRound } from "../collect/later-round";
import { withLinks } from "../collect/links";
import { mailEach, type Mailing } from "../mail/mailings";
import { readResult } from "../results/load-result";

/** The limits on each are those of any collection, and are checked with it. */
export const roundSchema = z.object({
  least: z.number().default(1),
  most: z.number().nullable().default(null),
  deadline: z.string().nullable().default(null),
  note: z.string().default(""),
  mail: z.boolean().default(false).describe("Mails their links to those who are asked."),
});

export type RoundOptions = z.input<typeof roundSchema>;

export const getRound = (access: Access, planId: string): Promise<LaterRound | null> =>
  viewPlan(access, planId, (tx) => readRound(tx, planId));

/** Holds the places of result `resultNumber`, which becomes the final one, and asks everyone else to choose again. */
export function startRound(
  access: Access,
  planId: string,
  resultNumber: number,
  options: RoundOptions = {},
): Promise<LaterRound & Mailing> {
  return editPlan(access, planId, async (tx, record) => {
    const { kind, lastResult } = record;
    const { mail, ...question } = roundSchema.parse(options);
    const ask = (await readCollection(tx, planId))?.ask === "tick" ? "tick" : "rank";
    const collection = collectionSchema.parse({ ...question, isOpen: true, ask, asksTimeOff: false });
    if (!takesAnswers(collection)) throw new InputError(fact("answer.deadlinePassed"));
    const { report } = await readResult(tx, record, resultNumber);
    const { plan } = await readContent(tx, record);
    if (hasTimes(plan)) throw new InputError(fact("round.hasTimes"));
    const last = await tx.round.findFirst({ where: { planId }, orderBy: { number: "desc" } });
    if (last?.isOn && resultNumber <= last.lastResult)
      throw new ConflictError(fact("round.underWay", { number: last.number }));

    const added = await holdPlaces(tx, planId, plan, placesToHold(plan, report));
    const earlier = last?.isOn ? last : { workerIds: [], jobIds: [] };
    await tx.round.updateMany({ where: { planId }, data: { isOn: false } });
    await tx.round.create({
      data: {
        planId,
        number: (last?.number ?? 1) + 1,
        resultNumber,
        lastResult,
        isOn: true,
        workerIds: [...earlier.workerIds, ...added.map(({ workerId }) => workerId)],
        jobIds: [...earlier.jobIds, ...added.map(({ jobId }) => jobId)],
      },
    });
    const round = await readRound(tx, planId);
    if (!round?.asked) throw new InputError(fact("round.nobodyLeft", { kind }));
    if (round.offered === 0) throw new InputError(fact("round.nothingOpen", { kind }));

    await tx.collection.upsert({ where: { planId }, create: { planId, ...collection }, update: collection });
    await tx.link.updateMany({ where: { planId, worker: WITHOUT_PIN }, data: { answeredAt: null } });
    await tx.plan.update({ where: { id: planId }, data: { finalResult: resultNumber } });
    const params = { number: round.number, count: round.asked };
    await logActivity(tx, access, planId, { code: "activity.startedRound", params, resultNumber });
    const asked = mail ? await askedAmong(tx, planId, await withLinks(tx, planId)) : [];
    return { ...round, ...(await mailEach(tx, access, planId, asked, () => ["invitation"])) };
  });
}

/** The result's pairs under today's keys. A pin or a forbid that the organiser has set since comes first. */
function placesToHold(plan: Plan, report: Report): KeyPair[] {
  const view = viewOf(report);
  const [workers, jobs] = [byIdentity(plan.workers), byIdentity(plan.jobs)];
  const ruled = new Set(plan.overrides.map(pairText));
  const pinned = new Set(plan.overrides.flatMap(({ worker, rule }) => (rule === "pin" ? worker : [])));
  const limitOf = jobLimitIn(plan);
  return report.result.assignments.flatMap((then) => {
    const worker = workers.get(identityOf(view.worker(then.worker)));
    const job = jobs.get(identityOf(view.job(then.job)));
    if (!worker || !job || job.capacity === 0 || (limitOf(worker) === 1 && pinned.has(worker.key))) return [];
    const pair = { worker: worker.key, job: job.key };
    return ruled.has(pairText(pair)) ? [] : pair;
  });
}

async function holdPlaces(
  tx: Transaction,
  planId: string,
  plan: Plan,
  pairs: KeyPair[],
): Promise<{ workerId: number; jobId: number }[]> {
  const pins = pairs.map((pair) => ({ ...pair, rule: "pin" as const }));
  assertPinsFit(withRules(plan, pins).plan);
  return tx.$queryRaw`
    INSERT INTO "Override" ("planId", "workerId", "jobId", "rule")
    SELECT ${planId}::uuid, person."id", post."id", 'pin'
    FROM json_to_recordset(${JSON.stringify(pairs)}::text::json) AS pair ("worker" text, "job" text)
    JOIN "Worker" AS person ON person."planId" = ${planId}::uuid AND person."key" = pair."worker"
    JOIN "Job" AS post ON post."planId" = ${planId}::uuid AND post."key" = pair."job"
    RETURNING "workerId", "jobId"`;
}

/** Stops the answers. With `releases`, the pins that the round added go too. */
export function endRound(access: Access, planId: string, releases: boolean = false): Promise<void> {
  return withPlanLock(access, planId, async (tx) => {
    const round = await tx.round.findFirst({ where: { planId, isOn: true } });
    if (!round) return;
    await tx.round.updateMany({ where: { planId }, data: { isOn: false } });
    await stopAnswers(tx, access, planId);
    if (releases) {
      await tx.$executeRaw`
        DELETE FROM "Override" WHERE "planId" = ${planId}::uuid AND "rule" = 'pin' AND ("workerId", "jobId") IN (
          SELECT * FROM unnest(${intList(round.workerIds)}::text::int[], ${intList(round.jobIds)}::text::int[]))`;
      await raiseRevision(tx, planId);
    }
    await logActivity(tx, access, planId, { code: "activity.endedRound", params: { number: round.number, releases } });
  });
}
