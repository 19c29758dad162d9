/** A supervisor's projects, and what they propose for them. Nothing here changes the plan's tables. */
import { ConflictError, InputError } from "../../base/errors";
import { stampOf } from "../../base/stamp";
import type { Transaction } from "../../db/client";
import type { Group, Job, Proposal } from "../../db/generated/client";
import { readDescription, readKey, readWholeNumber, tidy } from "../../model/plan/cells";
import { PROJECT_FIELDS, SUPERVISOR_LIMITS, type ProjectValues } from "../../model/plan/consultation";
import type { AnswerTo, ShownProject } from "../../model/plan/consultation-forms";
import { labelOf } from "../../model/plan/plan";
import { readCell } from "../../model/plan/table-schema";
import { fact, quoted } from "../../wording/fact";
import { logAs, type Supervisor } from "./holder";

export interface Project extends ShownProject {
  /** What students see. Null for one that is not in the plan. */
  current: ProjectValues | null;
  /** What it would be, if what is proposed were approved. */
  proposed: ProjectValues;
  proposal: Pick<Proposal, "kind" | "status" | "note"> | null;
}

export function projectOf(job: Job | null, row: Proposal | null): Project {
  const current = job && { title: labelOf(job), description: job.description ?? "", places: job.capacity };
  // What was approved is in the plan, where the organiser may have changed it since.
  const asked = current && row?.status === "approved" ? null : row;
  const proposed = {
    title: asked?.title ?? current?.title ?? "",
    description: asked?.description ?? current?.description ?? "",
    places: asked?.places ?? current?.places ?? 1,
  };
  const proposal = row && { kind: row.kind, status: row.status, note: row.note };
  const stamp = stampOf([current, proposed, proposal]);
  return { jobId: job?.id ?? null, proposalId: row?.id ?? null, stamp, current, proposed, proposal };
}

export async function readProjects(tx: Transaction, { planId, id: groupId, key }: Group): Promise<Project[]> {
  const jobs = await tx.job.findMany({ where: { planId, group: key }, orderBy: { id: "asc" } });
  const proposals = await tx.proposal.findMany({ where: { planId, groupId }, orderBy: { id: "asc" } });
  const proposalOf = new Map(proposals.map((proposal) => [proposal.jobId, proposal]));
  return [
    ...jobs.map((job) => projectOf(job, proposalOf.get(job.id) ?? null)),
    ...proposals.filter(({ jobId }) => jobId === null).map((proposal) => projectOf(null, proposal)),
  ];
}

/** Another's project is refused in the same words as one that has changed. */
function findShown({ plan }: Supervisor, projects: Project[], shown: ShownProject): Project {
  const found = projects.find(({ jobId, proposalId }) => jobId === shown.jobId && proposalId === shown.proposalId);
  if (found?.stamp !== shown.stamp) throw new ConflictError(fact("supervisor.projectChanged", { kind: plan.kind }));
  return found;
}

function readValues({ title, description, places }: AnswerTo<"propose">, least: number): ProjectValues {
  const readPlaces = (cell: string): number | null => readWholeNumber(cell, least, fact("empty.default", { value: 1 }));
  return {
    title: readCell(fact("supervisor.titleNoun"), readKey, tidy(title).replace(/\s+/g, " ")),
    description: readCell(fact("supervisor.descriptionNoun"), readDescription, tidy(description)) ?? "",
    places: readCell(fact("supervisor.placesNoun"), readPlaces, tidy(places)) ?? 1,
  };
}

/** Proposes a new project, or other values for one. Values that are those of the plan take a proposal back. */
export async function proposeProject(
  tx: Transaction,
  supervisor: Supervisor,
  answer: AnswerTo<"propose">,
): Promise<void> {
  const projects = await readProjects(tx, supervisor.group);
  const project = answer.project && findShown(supervisor, projects, answer.project);
  const current = project?.current;
  const values = readValues(answer, current ? 0 : 1);
  const changed = PROJECT_FIELDS.filter((field) => values[field] !== current?.[field]);
  if (project && changed.length === 0) return discard(tx, supervisor, project);

  const isNamesake = (other: Project): boolean =>
    other !== project &&
    (other.current !== null || other.proposal?.status !== "approved") &&
    [other.current?.title, other.proposed.title].some((title) => title?.toLowerCase() === values.title.toLowerCase());
  if (changed.includes("title") && projects.some(isNamesake))
    throw new InputError(fact("supervisor.titleTaken", { title: quoted(values.title), kind: supervisor.plan.kind }));
  const changes = Object.fromEntries(changed.map((field) => [field, values[field]]));
  await replaceProposal(
    tx,
    supervisor,
    project,
    { kind: current ? "change" : "add", ...changes },
    current?.title ?? values.title,
  );
}

export async function proposeWithdrawal(tx: Transaction, supervisor: Supervisor, shown: ShownProject): Promise<void> {
  const project = findShown(supervisor, await readProjects(tx, supervisor.group), shown);
  if (!project.current) return discard(tx, supervisor, project);
  await replaceProposal(tx, supervisor, project, { kind: "withdraw" }, project.current.title);
}

/** Takes back a proposal that waits, or clears away one that has been decided. */
export async function discardProposal(tx: Transaction, supervisor: Supervisor, shown: ShownProject): Promise<void> {
  await discard(tx, supervisor, findShown(supervisor, await readProjects(tx, supervisor.group), shown));
}

async function discard(tx: Transaction, supervisor: Supervisor, project: Project): Promise<void> {
  if (project.proposalId === null) return;
  await tx.proposal.deleteMany({ where: { planId: supervisor.plan.id, id: project.proposalId } });
  const job = (project.current ?? project.proposed).title;
  if (project.proposal?.status === "waiting")
    await logAs(tx, supervisor, { code: "activity.supervisor.tookBack", params: { job } });
}

async function replaceProposal(
  tx: Transaction,
  supervisor: Supervisor,
  project: Project | null,
  proposal: Pick<Proposal, "kind"> & Partial<ProjectValues>,
  job: string,
): Promise<void> {
  const own = { planId: supervisor.plan.id, groupId: supervisor.group.id };
  const id = project?.proposalId ?? undefined;
  if (id !== undefined) await tx.proposal.deleteMany({ where: { ...own, id } });
  const most = SUPERVISOR_LIMITS.proposals;
  if ((await tx.proposal.count({ where: { ...own, status: { not: "approved" } } })) >= most)
    throw new InputError(fact("supervisor.tooManyProposals", { most }));
  await tx.proposal.createMany({ data: { ...own, id, jobId: project?.jobId, ...proposal } });
  await logAs(tx, supervisor, { code: "activity.supervisor.proposed", params: { what: proposal.kind, job } });
}
