/** Those who chose a supervisor's projects, and how the supervisor ranks or vetoes them. */
import { ConflictError, ForbiddenError, InputError } from "../../base/errors";
import { byReading } from "../../base/order";
import { stampOf } from "../../base/stamp";
import { intList } from "../../db/bulk";
import type { Transaction } from "../../db/client";
import type { Group } from "../../db/generated/client";
import { raiseRevision } from "../../db/plan/scope";
import { SUPERVISOR_LIMITS } from "../../model/plan/consultation";
import type { AnswerTo } from "../../model/plan/consultation-forms";
import { assertWithinLimit } from "../../model/plan/limits";
import { labelOf, type Labelled } from "../../model/plan/plan";
import { fact, reference } from "../../wording/fact";
import { logAs, type Supervisor } from "./holder";

/** It has no mark, none of their own ranks, and no project but this supervisor's. */
export interface Applicant extends Labelled {
  id: number;
  /** Empty for someone who is still vetoed, but no longer chooses any. */
  chosen: string[];
  rank: number | null;
  isVetoed: boolean;
  /** The projects that a veto does not cover, such as one that the organiser has added since. */
  stillOpen: string[];
  /** Set where the organiser has settled it: a pin to one of the projects, or a forbid on them all. */
  ruling: "pin" | "forbid" | null;
}

export interface Applicants {
  /** Best first, and then the unranked by name. */
  items: Applicant[];
  total: number;
  stamp: string;
  /** Projects that have a ranking of their own, which wins over the supervisor's. */
  rankedByOrganiser: string[];
}

interface ApplicantRow extends Labelled {
  id: number;
  rank: number | null;
  chosen: number[];
  vetoed: number[];
  forbidden: number[];
  isPinned: boolean;
}

/** By the group's key: how many have chosen any of its jobs. */
export async function countApplicants(tx: Transaction, planId: string, key?: string): Promise<Map<string, number>> {
  const only = key ?? null;
  const rows = await tx.$queryRaw<{ group: string; count: number }[]>`
    SELECT job."group", count(DISTINCT "workerId")::int AS "count"
    FROM "Pair" AS pair JOIN "Job" AS job ON job."planId" = pair."planId" AND job."id" = "jobId"
    WHERE pair."planId" = ${planId}::uuid AND job."group" = coalesce(${only}::text, job."group") GROUP BY 1`;
  return new Map(rows.map(({ group, count }) => [group, count]));
}

export async function readApplicants(tx: Transaction, { planId, id, key }: Group): Promise<Applicants> {
  const jobs = await tx.job.findMany({
    where: { planId, group: key },
    select: { id: true, key: true, name: true, rankings: { take: 1, select: { id: true } } },
    orderBy: { id: "asc" },
  });
  const own = intList(jobs.map((job) => job.id));
  const rows = await tx.$queryRaw<ApplicantRow[]>`
    WITH applicant AS (
      SELECT "workerId" FROM "Eligibility" WHERE "planId" = ${planId}::uuid AND "jobIds" && ${own}::text::int[]
      UNION SELECT "workerId" FROM "Veto" WHERE "planId" = ${planId}::uuid AND "groupId" = ${id}
    ), ruled AS (
      SELECT "workerId", bool_or("rule" = 'pin') AS "isPinned", array_agg("jobId") FILTER (WHERE "rule" = 'forbid') AS "forbidden",
        array_agg("jobId") FILTER (WHERE "groupId" = ${id}) AS "vetoed"
      FROM "Override" LEFT JOIN "Veto" USING ("planId", "workerId", "jobId")
      WHERE "planId" = ${planId}::uuid AND "jobId" = ANY (${own}::text::int[]) GROUP BY 1)
    SELECT worker."id", "key", "name", coalesce("isPinned", false) AS "isPinned",
      coalesce("forbidden", '{}') AS "forbidden", coalesce("vetoed", '{}') AS "vetoed",
      (SELECT "rank" FROM "Ranking" WHERE "planId" = worker."planId" AND "groupId" = ${id} AND "workerId" = worker."id") AS "rank",
      ARRAY(SELECT job FROM "Eligibility", unnest("jobIds") AS job
        WHERE "planId" = worker."planId" AND "workerId" = worker."id" AND job = ANY (${own}::text::int[])) AS "chosen"
    FROM applicant JOIN "Worker" AS worker ON worker."planId" = ${planId}::uuid AND worker."id" = "workerId"
    LEFT JOIN ruled USING ("workerId") ORDER BY worker."id"`;

  // In the order of the jobs, so that the worker's own order does not show.
  const titles = (isWanted: (jobId: number) => boolean): string[] =>
    jobs.filter((job) => isWanted(job.id)).map(labelOf);
  const items = rows
    .toSorted((a, b) => (a.rank ?? Infinity) - (b.rank ?? Infinity) || byReading(labelOf(a), labelOf(b)))
    .slice(0, SUPERVISOR_LIMITS.applicants)
    .map(({ chosen, vetoed, forbidden, isPinned, ...worker }): Applicant => {
      const isVetoed = vetoed.length > 0;
      const open = titles((jobId) => !forbidden.includes(jobId));
      const ruling = isPinned ? "pin" : !isVetoed && open.length === 0 ? "forbid" : null;
      return {
        ...worker,
        chosen: titles((jobId) => chosen.includes(jobId)),
        isVetoed,
        stillOpen: isVetoed ? open : [],
        ruling,
      };
    });
  // A student who comes or goes meanwhile is no reason to refuse a save, so the stamp is of the supervisor's rows alone.
  const theirs = { where: { planId, groupId: id }, orderBy: { workerId: "asc" } } as const;
  const ranks = await tx.ranking.findMany({ ...theirs, select: { workerId: true, rank: true } });
  const vetoes = rows.filter(({ vetoed }) => vetoed.length > 0).map((row) => row.id);
  return {
    items,
    total: rows.length,
    stamp: stampOf([ranks, vetoes]),
    rankedByOrganiser: jobs.filter(({ rankings }) => rankings.length > 0).map(labelOf),
  };
}

/** Anyone who is not their applicant is passed over, and whatever is stored about such a person stays. */
export async function saveRanking(tx: Transaction, supervisor: Supervisor, answer: AnswerTo<"rank">): Promise<void> {
  const { plan, group, asked } = supervisor;
  const { items, stamp } = await readApplicants(tx, group);
  if (stamp !== answer.stamp) throw new ConflictError(fact("supervisor.rankingChanged"));

  const wanted = new Set(answer.vetoed);
  const lifted = items.filter(({ id, isVetoed }) => isVetoed && !wanted.has(id));
  const vetoed = items.filter(({ id, isVetoed, ruling }) => !isVetoed && wanted.has(id) && ruling !== "forbid");
  if (vetoed.length > 0 && asked?.applicants !== "veto") throw new ForbiddenError(fact("supervisor.notAsked"));
  const pinned = vetoed.find(({ ruling }) => ruling === "pin");
  if (pinned) throw new InputError(fact("supervisor.vetoOfPin", { worker: reference("worker", pinned) }));

  const given = new Map(answer.ranks);
  const ranks = denseRanks(items.flatMap(({ id }) => (given.has(id) ? [[id, given.get(id) ?? 0]] : [])));
  const isReranked = items.some(({ id, rank }) => (ranks.get(id) ?? null) !== rank);
  if (!isReranked && lifted.length + vetoed.length === 0) return;

  await raiseRevision(tx, plan.id);
  const own = { planId: plan.id, groupId: group.id };
  if (isReranked) {
    await tx.ranking.deleteMany({ where: { ...own, workerId: { in: items.map(({ id }) => id) } } });
    await tx.ranking.createMany({ data: [...ranks].map(([workerId, rank]) => ({ ...own, workerId, rank })) });
    // An import that takes away their last job must not take their ranking too.
    await tx.group.updateMany({ where: { planId: plan.id, id: group.id }, data: { isListed: true } });
    await logAs(tx, supervisor, { code: "activity.supervisor.ranked", params: { count: ranks.size } });
  }
  const workerId = { in: lifted.map(({ id }) => id) };
  await tx.override.deleteMany({ where: { planId: plan.id, workerId, veto: { groupId: group.id } } });
  await addVetoes(
    tx,
    group,
    vetoed.map(({ id }) => id),
  );
  for (const { id } of lifted) await logAs(tx, supervisor, { code: "activity.supervisor.liftedVeto", workerId: id });
  for (const { id } of vetoed) await logAs(tx, supervisor, { code: "activity.supervisor.vetoed", workerId: id });
}

/** 1, 2, 3 with no gaps. The worst rank in the plan sets what the unranked count as, so nobody may inflate it. */
function denseRanks(given: [number, number][]): Map<number, number> {
  const levels = [...new Set(given.map(([, rank]) => rank))].sort((a, b) => a - b);
  const rankOf = new Map(levels.map((level, at) => [level, at + 1]));
  return new Map(given.map(([id, level]) => [id, rankOf.get(level) ?? 0]));
}

/** Forbids the workers all of the group's jobs, or one. A pair that has a pin or a forbid already is left as it is. */
export async function addVetoes(
  tx: Transaction,
  { planId, id, key }: Group,
  workerIds: number[],
  jobId?: number,
): Promise<void> {
  if (workerIds.length === 0) return;
  const only = jobId ?? null;
  await tx.$executeRaw`
    WITH added AS (
      INSERT INTO "Override" ("planId", "workerId", "jobId", "rule")
      SELECT "planId", worker, "id", 'forbid' FROM "Job", unnest(${intList(workerIds)}::text::int[]) AS worker
      WHERE "planId" = ${planId}::uuid AND "group" = ${key} AND "id" = coalesce(${only}::int, "id")
      ON CONFLICT DO NOTHING RETURNING "planId", "workerId", "jobId")
    INSERT INTO "Veto" ("planId", "workerId", "jobId", "groupId") SELECT *, ${id}::int FROM added`;
  assertWithinLimit("overrides", await tx.override.count({ where: { planId } }));
}
