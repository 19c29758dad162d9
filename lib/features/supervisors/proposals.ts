/** The organiser's side of proposals: approving one is what puts it into the plan. */
import type { Access } from "../../base/access";
import { addressOf } from "../../base/email-address";
import { ConflictError, InputError } from "../../base/errors";
import { offsetOf, PAGE_SIZE, positionOf, type Page } from "../../base/paging";
import type { Transaction } from "../../db/client";
import type { Group, Job, Proposal } from "../../db/generated/client";
import { logActivity } from "../../db/log-activity";
import { raiseRevision, viewPlan, withPlanLock } from "../../db/plan/scope";
import { queueWorkerMail } from "../../db/queue";
import { JOB_TABLE } from "../../model/plan/fields";
import { assertWithinLimit, LIMITS } from "../../model/plan/limits";
import { labelOf } from "../../model/plan/plan";
import { fact, quoted } from "../../wording/fact";
import { deleteItem, saveJob } from "../tables/item-edits";
import { addVetoes } from "./applicants";
import { projectOf, type Project } from "./projects";
import { readLinked } from "./supervisor-links";

export interface WaitingProposal extends Project {
  id: number;
  supervisor: string;
  /** How many have chosen the project. */
  applicants: number;
}

export interface Decision {
  /** Each with the stamp that its page showed. */
  proposals: { id: number; stamp: string }[];
  isApproved: boolean;
  note: string;
  /** Mails the supervisor of one that is declined, or has a note. */
  byMail?: boolean;
}

type Whole = Proposal & { group: Group; job: Job | null };

const WHOLE = { group: true, job: true } as const;

/** Those that wait, with each supervisor's together. */
export function listProposals(access: Access, planId: string, page: number): Promise<Page<WaitingProposal>> {
  return viewPlan(access, planId, async (tx) => {
    const where = { planId, status: "waiting" } as const;
    const position = positionOf(page, await tx.proposal.count({ where }), PAGE_SIZE);
    const rows = await tx.proposal.findMany({
      where,
      include: WHOLE,
      orderBy: [{ groupId: "asc" }, { id: "asc" }],
      skip: offsetOf(position),
      take: PAGE_SIZE,
    });
    const chosen = await tx.$queryRaw<{ jobId: number; count: number }[]>`
      SELECT "jobId", count(*)::int AS "count" FROM "Pair"
      WHERE "planId" = ${planId}::uuid AND "jobId" = ANY (${rows.flatMap(({ jobId }) => jobId ?? [])}::int[]) GROUP BY 1`;
    const items = rows.map((row) => ({
      ...projectOf(row.job, row),
      id: row.id,
      supervisor: row.group.key,
      applicants: chosen.find(({ jobId }) => jobId === row.jobId)?.count ?? 0,
    }));
    return { ...position, items };
  });
}

/** Decides them all, or none if one is no longer as it was shown. */
export function decideProposals(
  access: Access,
  planId: string,
  { proposals, isApproved, note, byMail }: Decision,
): Promise<void> {
  return withPlanLock(access, planId, async (tx, plan) => {
    const groupIds = new Set<number>();
    for (const { id, stamp } of proposals) {
      const row = await tx.proposal.findFirst({ where: { planId, id, status: "waiting" }, include: WHOLE });
      const project = row && projectOf(row.job, row);
      if (!row || project?.stamp !== stamp)
        throw new ConflictError(fact("supervisor.proposalChanged", { kind: plan.kind }));
      if (isApproved) await approve(tx, row);
      await tx.proposal.updateMany({
        where: { planId, id },
        data: { status: isApproved ? "approved" : "declined", note },
      });
      const params = {
        isApproved,
        group: row.group.key,
        what: row.kind,
        job: (project.current ?? project.proposed).title,
      };
      await logActivity(tx, access, planId, { code: "activity.supervisors.decided", params });
      groupIds.add(row.groupId);
    }
    if (byMail && (!isApproved || note))
      for (const groupId of groupIds) await mailDecision(tx, access, planId, groupId);
  });
}

async function mailDecision(tx: Transaction, access: Access, planId: string, groupId: number): Promise<void> {
  const [group] = await readLinked(tx, planId, groupId);
  const recipient = group?.link.token && addressOf(group);
  const isQueued = await tx.message.findFirst({ where: { planId, groupId, kind: "decision", status: "waiting" } });
  if (recipient && !isQueued)
    await queueWorkerMail(tx, planId, access.email, [{ groupId, kind: "decision", recipient }]);
}

async function approve(tx: Transaction, proposal: Whole): Promise<void> {
  const { planId, id, group, job: stored, kind, title, description, places } = proposal;
  const where = { planId, id };
  if (stored && kind === "withdraw") {
    await tx.proposal.updateMany({ where, data: { jobId: null, title: labelOf(stored) } });
    return deleteItem(tx, await raiseRevision(tx, planId), "jobs", stored.id);
  }
  const before = stored ?? { ...JOB_TABLE.blank(""), group: group.key };
  const job = {
    ...before,
    ...(title !== null && (await labelsFor(tx, proposal, title))),
    ...(description !== null && { description: description || null }),
    ...(places !== null && { capacity: places }),
  };
  const fault = JOB_TABLE.conflictIn(job);
  if (fault) throw new InputError(fact("supervisor.cannotApprove", { title: quoted(labelOf(job)), fault }));
  if (!stored) assertWithinLimit("jobs", (await tx.job.count({ where: { planId } })) + 1);
  await saveJob(tx, planId, stored, job);
  if (stored) return;

  const { id: jobId } = await tx.job.findFirstOrThrow({ where: { planId, key: job.key } });
  await tx.proposal.updateMany({ where, data: { jobId } });
  const vetoes = await tx.veto.findMany({ where: { planId, groupId: group.id }, distinct: "workerId" });
  await addVetoes(
    tx,
    group,
    vetoes.map(({ workerId }) => workerId),
    jobId,
  );
}

/** A project that has a code keeps it. A title that is another project's key becomes a name, under a key of its own. */
async function labelsFor(
  tx: Transaction,
  { planId, job, group }: Whole,
  title: string,
): Promise<Pick<Job, "key" | "name">> {
  const isTaken = async (key: string): Promise<boolean> => (await tx.job.count({ where: { planId, key } })) > 0;
  if (job && (job.name !== null || (await isTaken(title)))) return { key: job.key, name: title };
  let key = title;
  for (let number = 1; await isTaken(key); number++) {
    const suffix = ` (${group.key.slice(0, 80)}${number > 1 ? ` ${number}` : ""})`;
    key = (title.slice(0, LIMITS.textLength - suffix.length) + suffix).toWellFormed();
  }
  return { key, name: key === title ? null : title };
}
