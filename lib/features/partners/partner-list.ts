/** Who has named whom, as the organiser sees it. */
import type { Access } from "../../base/access";
import { ConflictError } from "../../base/errors";
import { pageOf, type Page, type PageRequest } from "../../base/paging";
import type { Transaction } from "../../db/client";
import { editPlan, viewPlan } from "../../db/plan/scope";
import { nameKey } from "../../model/plan/partner-names";
import { labelOf, type Labelled } from "../../model/plan/plan";
import { fact } from "../../wording/fact";
import { makeRule } from "./naming";

/** The gravest first. `noRoom`: nothing that both chose has two places. `unruled`: no rule keeps them together. */
const STANDINGS = ["nothingShared", "noRoom", "unknown", "oneSided", "unruled", "together"] as const;
export type PartnerStanding = (typeof STANDINGS)[number];

export interface PartnerRow {
  workerId: number;
  worker: Labelled;
  typed: string;
  /** Null where what they typed means nobody in the plan, or several. */
  partner: Labelled | null;
  standing: PartnerStanding;
}

export interface Partners extends Page<PartnerRow> {
  /** Of all rows, whatever the search. Two who name each other are one row. */
  counts: Record<PartnerStanding, number>;
}

export function listPartners(access: Access, planId: string, { search, page }: PageRequest): Promise<Partners> {
  return viewPlan(access, planId, async (tx) => {
    const rows = await readPartners(tx, planId);
    const countOf = (wanted: PartnerStanding): number => rows.filter(({ standing }) => standing === wanted).length;
    const counts = Object.fromEntries(STANDINGS.map((each) => [each, countOf(each)])) as Partners["counts"];
    const isFound = (item: Labelled | null): boolean =>
      item !== null && `${item.key} ${labelOf(item)}`.toLowerCase().includes(search.toLowerCase());
    const found = rows
      .filter(({ worker, partner }) => isFound(worker) || isFound(partner))
      .sort((a, b) => STANDINGS.indexOf(a.standing) - STANDINGS.indexOf(b.standing));
    return { ...pageOf(found, page), counts };
  });
}

async function readPartners(tx: Transaction, planId: string): Promise<PartnerRow[]> {
  const [{ json }] = await tx.$queryRaw<{ json: string }[]>`
    WITH ruled AS (
      SELECT DISTINCT one, other FROM "PlanRule", unnest("workerIds") AS one, LATERAL (
        SELECT "partnerId" AS other FROM "Partner" WHERE "planId" = ${planId}::uuid AND "workerId" = one) AS named
      WHERE "planId" = ${planId}::uuid AND "kind" = 'together' AND other = ANY ("workerIds"))
    SELECT coalesce(json_agg(json_build_object(
      'workerId', own."workerId", 'typed', own."typed",
      'worker', json_build_object('key', worker."key", 'name', worker."name"),
      'partner', CASE WHEN partner."id" IS NOT NULL THEN json_build_object('key', partner."key", 'name', partner."name") END,
      'standing', CASE
        WHEN partner."id" IS NULL THEN 'unknown'
        WHEN back."partnerId" IS DISTINCT FROM own."workerId" THEN 'oneSided'
        WHEN ruled.one IS NULL THEN 'unruled'
        ELSE (
          SELECT CASE WHEN count(*) = 0 THEN 'nothingShared' WHEN max("capacity" + coalesce("extra", 0)) < 2 THEN 'noRoom' ELSE 'together' END
          FROM "Eligibility" AS mine
          JOIN "Eligibility" AS theirs ON theirs."planId" = own."planId" AND theirs."workerId" = own."partnerId"
          JOIN "Job" AS job ON job."planId" = own."planId" AND job."id" = ANY (mine."jobIds") AND job."id" = ANY (theirs."jobIds")
          WHERE mine."planId" = own."planId" AND mine."workerId" = own."workerId") END
    ) ORDER BY own."workerId"), '[]')::text AS "json"
    FROM "Partner" AS own
    JOIN "Worker" AS worker ON worker."planId" = own."planId" AND worker."id" = own."workerId"
    LEFT JOIN "Worker" AS partner ON partner."planId" = own."planId" AND partner."id" = own."partnerId"
    LEFT JOIN "Partner" AS back ON back."planId" = own."planId" AND back."workerId" = partner."id"
    LEFT JOIN ruled ON ruled.one = own."workerId"
    WHERE own."planId" = ${planId}::uuid AND own."typed" <> ''
      AND (back."partnerId" IS DISTINCT FROM own."workerId" OR own."workerId" < own."partnerId")`;
  return JSON.parse(json) as PartnerRow[];
}

/** Gives two who have named each other their rule again. */
export function placeTogether(access: Access, planId: string, workerId: number): Promise<void> {
  return editPlan(access, planId, async (tx) => {
    const { partnerId = null } = (await tx.partner.findFirst({ where: { planId, workerId } })) ?? {};
    const isMutual =
      partnerId !== null &&
      (await tx.partner.count({ where: { planId, workerId: partnerId, partnerId: workerId } })) === 1 &&
      (await tx.worker.count({ where: { planId, id: { in: [workerId, partnerId] } } })) === 2;
    if (!isMutual) throw new ConflictError(fact("partners.notMutual"));
    await makeRule(tx, { planId, workerId }, partnerId, true);
  });
}

/** For an erasure, once the person's rows have gone: deletes whom they named, and their `names` where others typed them. */
export async function erasePartners(tx: Transaction, planId: string, names: string[]): Promise<void> {
  const rows = await tx.partner.findMany({ where: { planId } });
  if (rows.length === 0) return;
  const present = await tx.worker.findMany({ where: { planId }, select: { id: true } });
  const removed = await tx.removed.findMany({ where: { planId, side: "workers" }, select: { rowId: true } });
  const known = new Set([...present.map(({ id }) => id), ...removed.map(({ rowId }) => rowId)]);
  const words = new Set(names.flatMap((name) => nameKey(name).split(" ")));
  // What meant nobody may be their first name, or their name with a slip in it.
  const naming = rows.filter(({ partnerId, typed }) =>
    partnerId === null
      ? nameKey(typed)
          .split(" ")
          .some((word) => words.has(word))
      : !known.has(partnerId),
  );
  const among = (some: typeof rows): { planId: string; workerId: { in: number[] } } => ({
    planId,
    workerId: { in: some.map(({ workerId }) => workerId) },
  });
  await tx.partner.updateMany({ where: among(naming), data: { typed: "", partnerId: null } });
  await tx.partner.deleteMany({ where: among(rows.filter(({ workerId }) => !known.has(workerId))) });
}
