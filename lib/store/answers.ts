/** All that a private link opens. Each query takes a `Pass`, and reaches that one worker's rows. */
import { createHash } from "node:crypto";
import type { Pass } from "../auth/link";
import { takesAnswers, tellRange, type Collection } from "../plan/collection";
import type { Answer } from "../plan/collection-forms";
import { ConflictError, ForbiddenError, InputError, UnknownCallerError } from "../plan/input-error";
import { assertWithinLimit } from "../plan/limits";
import { offsetOf, positionOf, type Page, type PageRequest } from "../plan/paging";
import { labelOf, type Job, type Worker } from "../plan/plan";
import { NO_SHARE, type Share } from "../plan/share";
import { skillsHeldBy } from "../plan/skills";
import type { Span } from "../plan/time/calendar";
import { Clock } from "../plan/time/clock";
import { bySpellStart, isWeekly } from "../plan/time/spells";
import { WORDS, type PlanKind } from "../plan/words";
import { database, type Transaction } from "./client";
import { readCollection } from "./collection";
import type { Link, Prisma } from "./generated/client";
import type { Stored } from "./items";
import { jobsMatching } from "./job-search";
import { editOwn, type PlanRecord } from "./scope";

export type Offer = Stored<Pick<Job, "key" | "name" | "description" | "group" | "start" | "end">>;

export interface OwnAnswer {
  /** Best first. */
  choices: Offer[];
  timeOff: Span[];
  stamp: string;
}

export interface OwnPage extends OwnAnswer {
  plan: string;
  kind: PlanKind;
  name: string;
  collection: Collection | null;
  isOpen: boolean;
  /** Whether they may be given a job that they did not choose. */
  isAnyJobPossible: boolean;
  answeredAt: string | null;
  published: { share: Share; descriptions: Record<string, string>; feedToken: string | null } | null;
}

export interface Feed {
  planId: string;
  name: string;
  worker: string;
  sequence: number;
  share: Share;
}

interface Holder {
  own: { planId: string; workerId: number };
  plan: PlanRecord;
  worker: Worker;
  link: Link;
  collection: Collection | null;
  /** On the plan's clock. What has started is history, which an answer neither shows nor changes. */
  now: string;
}

const OFFER = { id: true, key: true, name: true, description: true, group: true, start: true, end: true } as const;
const OFFERS_A_PAGE = 30;

export const LINK_ENDED = "This link does not work, or has been replaced. Ask the organiser for a new one.";

export function getOwnPage(pass: Pass): Promise<OwnPage> {
  return viewOwn(pass, pageOf);
}

export function listOffers(pass: Pass, { search, page }: PageRequest): Promise<Page<Offer>> {
  return viewOwn(pass, async (tx, holder) => {
    if (assertOpen(holder).ask === "nothing") return { ...positionOf(1, 0, OFFERS_A_PAGE), items: [] };
    const where = { AND: [await offeredTo(tx, holder), await jobsMatching(tx, holder.plan.id, search)] };
    const position = positionOf(page, await tx.job.count({ where }), OFFERS_A_PAGE);
    const orderBy = [{ start: "asc" as const }, { id: "asc" as const }];
    const items = await tx.job.findMany({
      where,
      select: OFFER,
      orderBy,
      skip: offsetOf(position),
      take: OFFERS_A_PAGE,
    });
    return { ...position, items };
  });
}

/** Empty while nothing is published, which clears a calendar. */
export function getFeed(pass: Pass): Promise<Feed> {
  return viewOwn(pass, async (_tx, holder) => {
    const { id, name, publications } = holder.plan;
    return { planId: id, name, worker: holder.worker.key, sequence: publications, share: shareOf(holder) ?? NO_SHARE };
  });
}

/** Replaces the worker's choices and time off, as far as they are asked for. */
export function saveAnswer(pass: Pass, answer: Answer): Promise<OwnPage> {
  return editOwn(pass, async (tx) => {
    const holder = await holderOf(tx, pass);
    const { ask, asksTimeOff } = assertOpen(holder);
    const before = await answerOf(tx, holder);
    if (before.stamp !== answer.stamp)
      throw new ConflictError(
        "Your answer was changed in another window or by the organiser, so this one was not saved. It is shown as it now stands.",
      );
    if (ask !== "nothing") await writeChoices(tx, holder, before.choices, [...new Set(answer.jobs)]);
    if (asksTimeOff) await writeTimeOff(tx, holder, before.timeOff, answer.timeOff);
    const link = await tx.link.update({ where: { planId_workerId: holder.own }, data: { answeredAt: new Date() } });
    const page = await pageOf(tx, { ...holder, link });
    // This comes last, since it is the one step at which workers wait for each other.
    if (page.stamp !== before.stamp)
      await tx.plan.update({ where: { id: pass.planId }, data: { revision: { increment: 1 } } });
    return page;
  });
}

function viewOwn<Value>(pass: Pass, view: (tx: Transaction, holder: Holder) => Promise<Value>): Promise<Value> {
  return database().$transaction(async (tx) => view(tx, await holderOf(tx, pass)), {
    isolationLevel: "RepeatableRead",
  });
}

async function holderOf(tx: Transaction, { planId, workerId }: Pass): Promise<Holder> {
  const own = { planId, workerId };
  const found = await tx.link.findUnique({
    where: { planId_workerId: own },
    include: { worker: { include: { plan: true } } },
  });
  if (!found?.token) throw new UnknownCallerError(LINK_ENDED);
  const { worker } = found;
  const now = new Clock(worker.plan.zone).now();
  return { own, plan: worker.plan, worker, link: found, collection: await readCollection(tx, planId), now };
}

function assertOpen({ collection }: Holder): Collection {
  if (collection && takesAnswers(collection)) return collection;
  throw new ForbiddenError("Answers are closed, so nothing was changed. Ask the organiser if yours must be.");
}

const shareOf = ({ plan, link }: Holder): Share | null =>
  plan.publishedResult === null ? null : ((link.share as Share | null) ?? NO_SHARE);

const toCome = ({ now }: Holder): Prisma.JobWhereInput => ({ OR: [{ start: null }, { start: { gt: now } }] });

/** A forbidden job is offered like any other, since a forbid is the organiser's own business. */
async function offeredTo(tx: Transaction, holder: Holder): Promise<Prisma.JobWhereInput> {
  const { planId } = holder.own;
  const asked = await tx.$queryRaw<{ skill: string }[]>`
    SELECT DISTINCT unnest("skills") AS "skill" FROM "Job" WHERE "planId" = ${planId}::uuid`;
  const isHeld = skillsHeldBy([holder.worker]);
  const lacking = asked.flatMap(({ skill }) => (isHeld(skill) ? [] : skill));
  return {
    planId,
    capacity: { gt: 0 },
    ...toCome(holder),
    ...(lacking.length > 0 && { NOT: { skills: { hasSome: lacking } } }),
  };
}

/** What is not asked for is not shown: the organiser may have written it. */
async function answerOf(tx: Transaction, holder: Holder): Promise<OwnAnswer> {
  const { own, collection, now } = holder;
  const pairs =
    collection && collection.ask !== "nothing"
      ? await tx.eligibility.findMany({
          where: { ...own, job: toCome(holder) },
          select: { rank: true, job: { select: OFFER } },
          orderBy: [{ rank: "asc" }, { job: { start: "asc" } }, { jobId: "asc" }],
        })
      : [];
  const spells = collection?.asksTimeOff
    ? await tx.timeOff.findMany({ where: own, select: { start: true, end: true }, orderBy: { end: "asc" } })
    : [];
  const timeOff = spells.filter((spell) => isWeekly(spell) || spell.end > now).sort(bySpellStart);
  const stamp = createHash("sha256")
    .update(JSON.stringify([pairs.map(({ rank, job }) => [job.id, rank]), timeOff, collection?.ask]))
    .digest("base64url");
  return { choices: pairs.map(({ job }) => job), timeOff, stamp };
}

async function pageOf(tx: Transaction, holder: Holder): Promise<OwnPage> {
  const { plan, worker, link, collection } = holder;
  const share = shareOf(holder);
  const keys = share?.jobs.map(({ key }) => key) ?? [];
  const described =
    keys.length === 0 ? [] : await tx.job.findMany({ where: { planId: plan.id, key: { in: keys } }, select: OFFER });
  const descriptions = Object.fromEntries(
    described.flatMap(({ key, description }) => (description ? [[key, description]] : [])),
  );
  return {
    ...(await answerOf(tx, holder)),
    plan: plan.name,
    kind: plan.kind,
    name: labelOf(worker),
    collection,
    isOpen: takesAnswers(collection),
    isAnyJobPossible: plan.unlisted === "allow",
    answeredAt: link.answeredAt?.toISOString() ?? null,
    published: share && { share, descriptions, feedToken: share.zone ? link.feedToken : null },
  };
}

async function writeChoices(tx: Transaction, holder: Holder, before: Offer[], ids: number[]): Promise<void> {
  const { own, plan } = holder;
  const { ask, least, most } = assertOpen(holder);
  const noun = WORDS[plan.kind].job;
  const offered = await offeredTo(tx, holder);
  const added = ids.filter((id) => !before.some((job) => job.id === id));
  if ((await tx.job.count({ where: { ...offered, id: { in: added } } })) < added.length)
    throw new InputError(`A ${noun.one} that you chose is no longer on offer. Reload the page, and choose again.`);
  // Nobody can choose more than they are offered.
  const isTooFew = ids.length < least && ids.length < (await tx.job.count({ where: offered }));
  if (isTooFew || ids.length > (most ?? Infinity))
    throw new InputError(`Choose ${tellRange({ least, most }, noun)}. You have chosen ${ids.length}.`);

  await tx.eligibility.deleteMany({ where: { ...own, jobId: { in: before.map(({ id }) => id) } } });
  // A tick is rank 1, as it is in a file.
  await tx.eligibility.createMany({
    data: ids.map((jobId, at) => ({ ...own, jobId, rank: ask === "rank" ? at + 1 : 1 })),
  });
}

async function writeTimeOff(tx: Transaction, { own, now }: Holder, before: Span[], spells: Span[]): Promise<void> {
  const past = spells.find((spell) => !isWeekly(spell) && spell.end <= now);
  if (past)
    throw new InputError(
      `Your time off from ${past.start.slice(0, 10)} is in the past. Remove it, and add it with the right date.`,
    );
  await tx.timeOff.deleteMany({ where: { OR: before.map((spell) => ({ ...own, ...spell })) } });
  await tx.timeOff.createMany({ data: spells.map((spell) => ({ ...own, ...spell })), skipDuplicates: true });
  if (spells.length > before.length)
    assertWithinLimit("timeOff", await tx.timeOff.count({ where: { planId: own.planId } }));
}
