/** Each supervisor's part of the published result. */
import { addressOf } from "../../base/email-address";
import { appendTo } from "../../base/lists";
import { byCodeUnit, byReading } from "../../base/order";
import { stampOf } from "../../base/stamp";
import type { Transaction } from "../../db/client";
import type { Group, SupervisorLink } from "../../db/generated/client";
import type { PlanRecord } from "../../db/plan/scope";
import { identityOf } from "../../model/plan/identity";
import { labelOf, type Labelled } from "../../model/plan/plan";
import type { Report } from "../../model/result/report";
import { readResult } from "../results/load-result";

/** Stored with links. A worker is there by id alone, so that nothing of them is left once they are erased. */
export interface Placement {
  workerId: number;
  /** The job's identity, and its title for when it has left the plan. */
  job: string;
  title: string;
}

export interface OwnStudent extends Labelled {
  email: string | null;
  project: string;
}

export type Linked = Group & { link: SupervisorLink };

/** By the group's identity. A project counts for whoever had it in the result. */
async function placementsIn(tx: Transaction, planId: string, report: Report): Promise<Map<string, Placement[]>> {
  const select = { id: true, key: true, identity: true };
  const stored = await tx.worker.findMany({ where: { planId }, select });
  const removed = await tx.removed.findMany({
    where: { planId, side: "workers" },
    select: { identity: true, rowId: true },
  });
  // Someone who has been removed may come back, with their old id.
  const idOf = new Map([
    ...removed.map(({ identity, rowId }) => [identity, rowId] as const),
    ...stored.map((worker) => [identityOf(worker), worker.id] as const),
  ]);
  const workers = new Map(report.workers.map((worker) => [worker.key, idOf.get(identityOf(worker))]));
  const jobs = new Map(report.jobs.map((job) => [job.key, job]));
  const groups = new Map(report.groups?.map((group) => [group.key, identityOf(group)]));
  const placements = new Map<string, Placement[]>();
  for (const pair of report.result.assignments) {
    const workerId = workers.get(pair.worker);
    const job = jobs.get(pair.job);
    if (workerId && job?.group !== undefined)
      appendTo(placements, groups.get(job.group) ?? job.group, { workerId, job: identityOf(job), title: labelOf(job) });
  }
  return placements;
}

/** The same supervisors, whose links hold their part of the result that is published now. It writes nothing. */
export async function withPlacements(
  tx: Transaction,
  plan: PlanRecord,
  groups: Linked[],
  known?: Report,
): Promise<Linked[]> {
  const { id, publishedResult, publications: publication } = plan;
  if (publishedResult === null || groups.every(({ link }) => link.publication === publication)) return groups;
  const placed = await placementsIn(tx, id, known ?? (await readResult(tx, plan, publishedResult)).report);
  return groups.map((group) => {
    if (group.link.publication === publication) return group;
    const placements = (placed.get(identityOf(group)) ?? []).map((placement) => ({ ...placement }));
    return { ...group, link: { ...group.link, placements, publication } };
  });
}

/** As `withPlacements`, and stores them, so that a supervisor's page never loads the result. */
export async function storePlacements(
  tx: Transaction,
  plan: PlanRecord,
  groups: Linked[],
  known?: Report,
): Promise<Linked[]> {
  const current = await withPlacements(tx, plan, groups, known);
  const changed = current.filter((group, at) => group !== groups[at]).map(({ link }) => link);
  if (changed.length > 0)
    await tx.$executeRaw`
      UPDATE "SupervisorLink" AS link SET "placements" = given."placements", "publication" = given."publication"
      FROM json_populate_recordset(NULL::"SupervisorLink", ${JSON.stringify(changed)}::text::json) AS given
      WHERE link."planId" = ${plan.id}::uuid AND link."groupId" = given."groupId"`;
  return current;
}

const placementsOf = ({ placements }: Pick<SupervisorLink, "placements">): Placement[] =>
  placements as object as Placement[];

/** It differs only if someone comes, goes or changes project. */
export const placementsDigest = (link: Pick<SupervisorLink, "placements">): string =>
  stampOf(
    placementsOf(link)
      .map(({ workerId, job }) => `${workerId} ${job}`)
      .sort(byCodeUnit),
  );

/** The students of each link, under the names that they and their projects have now. */
export async function readStudents(tx: Transaction, planId: string, links: SupervisorLink[]): Promise<OwnStudent[][]> {
  const all = JSON.stringify(links.flatMap(placementsOf));
  const workers = await tx.$queryRaw<(Labelled & { id: number; email: string | null })[]>`
    SELECT "id", "key", "name", "email" FROM "Worker" WHERE "planId" = ${planId}::uuid
      AND "id" IN (SELECT "workerId" FROM json_to_recordset(${all}::text::json) AS given ("workerId" int))`;
  const jobs = await tx.$queryRaw<Labelled[]>`
    SELECT "key", "name", "identity" FROM "Job" WHERE "planId" = ${planId}::uuid
      AND coalesce("identity", "key") IN (SELECT "job" FROM json_to_recordset(${all}::text::json) AS given ("job" text))`;
  const workerOf = new Map(workers.map((worker) => [worker.id, worker]));
  const titleOf = new Map(jobs.map((job) => [identityOf(job), labelOf(job)]));
  return links.map((link) =>
    placementsOf(link)
      .flatMap(({ workerId, job, title }) => {
        const worker = workerOf.get(workerId);
        if (!worker) return [];
        return { key: worker.key, name: worker.name, email: addressOf(worker), project: titleOf.get(job) ?? title };
      })
      .sort((a, b) => byReading(a.project, b.project) || byReading(labelOf(a), labelOf(b))),
  );
}

/** Such as: Ada (ada@example.org): Robots. */
export function tellStudent({ email, project, ...student }: OwnStudent): string {
  const name = labelOf(student);
  return `${name}${email && email !== name ? ` (${email})` : ""}: ${project}`;
}
