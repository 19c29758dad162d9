/** The stored rankings. Whoever writes must hold the plan, and raise its revision. */
import { assertWithinLimit } from "../../model/plan/limits";
import type { Ranking } from "../../model/plan/plan";
import { analyseAfter, intList } from "../bulk";
import { fragments, type Transaction } from "../client";
import type { Statements } from "../direct";
import { idsByIdentity } from "./item-tables";
import type { RankingPatch } from "./ranking-patch";

export const RANKING_COLUMNS = ["workerId", "jobId", "groupId", "rank"];

export type RankerId = { jobId: number } | { groupId: number };

export interface RankedWorker {
  workerId: number;
  rank: number;
}

/** Makes one job's or group's ranking equal to `ranked`. Of a worker who is there twice, the better rank counts. */
export async function replaceRanking(
  tx: Statements,
  planId: string,
  ranker: RankerId,
  ranked: readonly RankedWorker[],
): Promise<void> {
  const [jobId, groupId] = "jobId" in ranker ? [ranker.jobId, null] : [null, ranker.groupId];
  await tx.$executeRaw`
    DELETE FROM "Ranking" WHERE "planId" = ${planId}::uuid AND ("jobId" = ${jobId}::int OR "groupId" = ${groupId}::int)`;
  if (ranked.length === 0) return;
  const [workerIds, ranks] = [ranked.map(({ workerId }) => workerId), ranked.map(({ rank }) => rank)].map(intList);
  await tx.$executeRaw`
    INSERT INTO "Ranking" ("planId", "workerId", "jobId", "groupId", "rank")
    SELECT ${planId}::uuid, "workerId", ${jobId}::int, ${groupId}::int, min("rank")
    FROM unnest(${workerIds}::text::int[], ${ranks}::text::int[]) AS given ("workerId", "rank") GROUP BY "workerId"`;
  assertWithinLimit("rankings", await countRankings(tx, planId));
}

export async function countRankings(tx: Statements, planId: string): Promise<number> {
  const [{ count }] = await tx.$queryRaw<{ count: number }[]>`
    SELECT count(*)::int AS "count" FROM "Ranking" WHERE "planId" = ${planId}::uuid`;
  return count;
}

/** For two groups that become one. Where both rank someone, the better rank stands. */
export async function mergeRankings(
  tx: Transaction,
  planId: string,
  absorbedId: number,
  stayingId: number,
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "Ranking" ("planId", "workerId", "groupId", "rank")
    SELECT "planId", "workerId", ${stayingId}::int, "rank" FROM "Ranking" WHERE "planId" = ${planId}::uuid AND "groupId" = ${absorbedId}
    ON CONFLICT ("planId", "groupId", "workerId") DO UPDATE SET "rank" = least("Ranking"."rank", excluded."rank")`;
}

/** The workers, jobs and groups must be written first. A ranking whose job or group was removed has gone with it. */
export async function writeRankings(tx: Transaction, planId: string, patches: RankingPatch[]): Promise<void> {
  if (patches.length === 0) return;
  const workerIds = await idsByIdentity(tx, planId, "Worker", [...new Set(patches.flatMap(({ workers }) => workers))]);
  for (const side of ["job", "group"] as const) {
    const own = patches.filter((patch) => patch.side === side);
    const identities = own.map(({ ranker }) => ranker);
    const rankerIds = await idsByIdentity(tx, planId, side === "job" ? "Job" : "Group", identities);
    const ids = identities.flatMap((identity) => rankerIds.get(identity) ?? []);
    if (ids.length === 0) continue;
    const column = fragments().raw(`"${side}Id"`);
    const [rankers, workers, ranks] = [
      own.flatMap(({ ranker, ranks }) => ranks.map(() => rankerIds.get(ranker) ?? 0)),
      own.flatMap(({ workers }) => workers.map((identity) => workerIds.get(identity) ?? 0)),
      own.flatMap(({ ranks }) => ranks),
    ].map(intList);
    await tx.$executeRaw`
      DELETE FROM "Ranking" WHERE "planId" = ${planId}::uuid AND ${column} = ANY (${intList(ids)}::text::int[])`;
    const added = await tx.$executeRaw`
      INSERT INTO "Ranking" ("planId", ${column}, "workerId", "rank")
      SELECT ${planId}::uuid, * FROM unnest(${rankers}::text::int[], ${workers}::text::int[], ${ranks}::text::int[])`;
    await analyseAfter(tx, "Ranking", added);
  }
}

/** As `ContentText` has them. */
export async function readRankingsText(tx: Transaction, planId: string): Promise<string> {
  const [{ json }] = await tx.$queryRaw<{ json: string }[]>`
    SELECT coalesce(json_agg(json_build_array(job."key", team."key", "workerIds", "ranks") ORDER BY "jobId", "groupId"), '[]')::text AS "json"
    FROM (
      SELECT "jobId", "groupId", array_agg("workerId" ORDER BY "rank", "workerId") AS "workerIds", array_agg("rank" ORDER BY "rank") AS "ranks"
      FROM "Ranking" WHERE "planId" = ${planId}::uuid GROUP BY "jobId", "groupId") AS list
    LEFT JOIN "Job" AS job ON job."planId" = ${planId}::uuid AND job."id" = "jobId"
    LEFT JOIN "Group" AS team ON team."planId" = ${planId}::uuid AND team."id" = "groupId"`;
  return json;
}

/** Some rows, in the order that a `Plan` has them. */
export const readRankingRows = (tx: Transaction, planId: string, offset: number, limit: number): Promise<Ranking[]> =>
  tx.$queryRaw`
    SELECT job."key" AS "job", team."key" AS "group", worker."key" AS "worker", "rank"
    FROM (SELECT * FROM "Ranking" WHERE "planId" = ${planId}::uuid
      ORDER BY "jobId", "groupId", "rank", "workerId" OFFSET ${offset} LIMIT ${limit}) AS own
    JOIN "Worker" AS worker ON worker."planId" = own."planId" AND worker."id" = "workerId"
    LEFT JOIN "Job" AS job ON job."planId" = own."planId" AND job."id" = "jobId"
    LEFT JOIN "Group" AS team ON team."planId" = own."planId" AND team."id" = "groupId"
    ORDER BY "jobId", "groupId", "rank", "workerId"`;
