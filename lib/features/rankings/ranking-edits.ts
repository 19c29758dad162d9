/** An organiser's changes to one job's or group's ranking. */
import type { Access } from "../../base/access";
import { ConflictError } from "../../base/errors";
import { assertUnchanged, type ExpectedValues } from "../../base/expected-values";
import { intList } from "../../db/bulk";
import { itemNotFound } from "../../db/plan/items";
import { editPlan } from "../../db/plan/scope";
import { countRankings, replaceRanking, type RankedWorker, type RankerId } from "../../db/plan/stored-rankings";
import { tidy } from "../../model/plan/cells";
import { assertWithinLimit } from "../../model/plan/limits";
import { readRank } from "../../model/plan/fields";
import { readCell } from "../../model/plan/table-schema";
import { fact } from "../../wording/fact";
import { findRanker, stampOf } from "./ranking-pages";

/** `text` is the rank as a person typed it, and empty for none. */
export function setRanking(
  access: Access,
  planId: string,
  ranker: RankerId,
  workerId: number,
  text: string,
  expected?: ExpectedValues,
): Promise<void> {
  return editPlan(access, planId, async (tx) => {
    const rank = readCell(fact("edit.rankNoun"), readRank, tidy(text));
    const worker = await tx.worker.findFirst({ where: { planId, id: workerId } });
    if (!worker || !(await findRanker(tx, planId, ranker))) itemNotFound();
    const own = { planId, workerId, ...ranker };
    assertUnchanged(expected, (await tx.ranking.findFirst({ where: own })) ?? {}, { rank });
    const { count } = await tx.ranking.deleteMany({ where: own });
    if (rank === null) return;
    if (count === 0) assertWithinLimit("rankings", (await countRankings(tx, planId)) + 1);
    await tx.ranking.create({ data: { ...own, rank } });
  });
}

/** Empties the ranking, or ranks the applicants by priority, where equals share a rank. `stamp` is what the page showed. */
export function resetRanking(
  access: Access,
  planId: string,
  ranker: RankerId,
  to: "nobody" | "priority",
  stamp: string,
): Promise<void> {
  return editPlan(access, planId, async (tx, { unlisted }) => {
    const { jobs } = (await findRanker(tx, planId, ranker)) ?? itemNotFound();
    if ((await stampOf(tx, planId, ranker)).stamp !== stamp) throw new ConflictError(fact("ranking.changed"));
    const ranked =
      to === "nobody"
        ? []
        : await tx.$queryRaw<RankedWorker[]>`
          SELECT "id" AS "workerId", (rank() OVER (ORDER BY "priority" DESC))::int AS "rank" FROM "Worker" AS worker
          LEFT JOIN "Eligibility" AS list ON list."planId" = worker."planId" AND list."workerId" = worker."id"
          WHERE worker."planId" = ${planId}::uuid AND "priority" IS NOT NULL
            AND (${unlisted === "allow"} OR "jobIds" && ${intList(jobs.map(({ id }) => id))}::text::int[])`;
    await replaceRanking(tx, planId, ranker, ranked);
  });
}
