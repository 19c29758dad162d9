/** The choices of a private link's holder: what their page shows, and what an answer may put in its place. */
import { InputError } from "../../base/errors";
import { intList } from "../../db/bulk";
import type { Statements } from "../../db/direct";
import type { Stored } from "../../db/plan/items";
import { writeList } from "../../db/plan/stored-pairs";
import { rangeFact, type Collection } from "../../model/plan/collection";
import { isRestriction } from "../../model/plan/kept-columns";
import { NO_RANK, type Job } from "../../model/plan/plan";
import { qualifies } from "../../model/plan/skills";
import { fact } from "../../wording/fact";
import type { Choice, Holder, Offer } from "./link-holder";
import { pageOfOffers } from "./offers";
import { chosenWorkshops, openWorkshops, readWorkshops, workshopsBySession } from "./workshop-offers";

/** For each choice in turn, the jobs that it stands for. */
interface Wanted {
  choices: number[][];
  /** The shifts among these and the earlier choices that have started. */
  started: Set<number>;
}

const hasStarted = ({ start }: Pick<Offer, "start">, holder: Holder): boolean =>
  start !== null && start <= holder.now();

/** A test of whether a job is meant for them, whatever skills it needs. */
function isMeantFor({ worker }: Holder): (job: Pick<Job, "skills">) => boolean {
  const canDo = qualifies(worker);
  return ({ skills }) => canDo({ skills: skills.filter(isRestriction) });
}

/** Those of `choices` that are still to come and are meant for them. */
export async function shownChoices(
  tx: Statements,
  holder: Holder,
  choices: Choice[],
): Promise<(Offer & Pick<Choice, "rank">)[]> {
  const shown = choices.filter((job) => !hasStarted(job, holder)).filter(isMeantFor(holder));
  if (holder.plan.kind !== "sessions" || shown.length === 0) return shown.map(({ skills: _, ...choice }) => choice);
  return chosenWorkshops(await readWorkshops(tx, holder.own.planId), shown);
}

/** A shift that has started since the page was opened stays as it was, and the rest of the answer is saved. */
export async function writeChoices(
  tx: Statements,
  holder: Holder,
  { ask, least, most }: Collection,
  ids: number[],
): Promise<void> {
  const { kind } = holder.plan;
  if (ids.some((id) => holder.fullJobs.includes(id))) throw new InputError(fact("answer.notOffered", { kind }));
  const { choices, started } = await (kind === "sessions" ? wantedWorkshops : wantedJobs)(tx, holder, ids);
  const wanted = choices.map((jobs) => jobs.filter((id) => !started.has(id))).filter((jobs) => jobs.length > 0);
  // Nobody can choose more than they are offered.
  const isTooFew =
    choices.length < least && wanted.length < (await pageOfOffers(tx, holder, { search: "", page: 1 })).total;
  if (isTooFew || wanted.length > (most ?? Infinity))
    throw new InputError(
      fact("answer.wrongCount", { kind, range: rangeFact({ least, most }, kind), chosen: choices.length }),
    );

  const kept = holder.choices.filter(({ id }) => started.has(id)).map(({ id, rank }) => [id, rank ?? NO_RANK] as const);
  // A tick is rank 1, as it is in a file.
  const given = wanted.flatMap((jobs, at) => jobs.map((id) => [id, ask === "rank" ? at + 1 : 1] as const));
  await writeList(tx, holder.own, new Map([...kept, ...given]));
}

const startedAmong = (jobs: Pick<Offer, "id" | "start">[], holder: Holder): Set<number> =>
  new Set([...jobs, ...holder.choices].flatMap((job) => (hasStarted(job, holder) ? job.id : [])));

/** What their page showed as chosen may stay, though it is no longer offered. */
const earlierIds = (holder: Holder): Set<number> =>
  new Set(holder.choices.filter(isMeantFor(holder)).map(({ id }) => id));

async function wantedJobs(tx: Statements, holder: Holder, ids: number[]): Promise<Wanted> {
  const before = earlierIds(holder);
  const jobs = await tx.$queryRaw<Stored<Pick<Job, "start" | "capacity" | "skills">>[]>`
    -- chosen_jobs
    SELECT "id", "start", "capacity", "skills" FROM "Job" WHERE "planId" = ${holder.own.planId}::uuid AND "id" = ANY (${intList(ids)}::text::int[])`;
  const canDo = qualifies(holder.worker);
  if (jobs.length < ids.length || jobs.some((job) => !before.has(job.id) && (job.capacity === 0 || !canDo(job))))
    throw new InputError(fact("answer.notOffered", { kind: holder.plan.kind }));
  return { choices: ids.map((id) => [id]), started: startedAmong(jobs, holder) };
}

async function wantedWorkshops(tx: Statements, holder: Holder, ids: number[]): Promise<Wanted> {
  const before = earlierIds(holder);
  const workshops = await readWorkshops(tx, holder.own.planId);
  const bySession = workshopsBySession(workshops);
  const open = new Set(openWorkshops(workshops, holder));
  const chosen = [...new Set(ids.map((id) => bySession.get(id)))].map((workshop) => {
    if (workshop && (open.has(workshop) || workshop.sessions.some(({ id }) => before.has(id))))
      return workshop.sessions;
    throw new InputError(fact("columns.workshopNotOffered"));
  });
  return {
    choices: chosen.map((sessions) => sessions.map(({ id }) => id)),
    started: startedAmong(chosen.flat(), holder),
  };
}
