/** Taking places first come, first served, by a private link. A place that is taken is a pin. */
import { LINK_ENDED } from "../../auth/link-pass";
import type { Pass } from "../../base/access";
import { Clock } from "../../base/clock";
import { ConflictError, ForbiddenError, UnknownCallerError } from "../../base/errors";
import { pageOf, type Page } from "../../base/paging";
import { database, type Transaction } from "../../db/client";
import { withLinkPermit } from "../../db/link-semaphore";
import { editAsGroup, type PlanRecord } from "../../db/plan/scope";
import { takesAnswers } from "../../model/plan/collection";
import { assertWithinLimit } from "../../model/plan/limits";
import { pairText } from "../../model/plan/plan";
import { shiftFact } from "../../model/plan/shift-words";
import type { Taking } from "../../model/plan/sign-up-forms";
import type { ObstacleKind } from "../../model/rota/obstacle-kinds";
import type { Staffing } from "../../rules/staffing";
import { fact, type Fact } from "../../wording/fact";
import { PHRASEBOOKS } from "../../wording/phrasebooks";
import { wordingOf } from "../../wording/wording";
import type { Offer } from "../collect/link-holder";
import { OFFERS_A_PAGE } from "../collect/offers";
import type { OfferRequest } from "../collect/offers";
import { readHeldPlaces, type HeldPlaces } from "./held-places";
import { readSignUp, recordChange } from "./stored-sign-up";

export interface OpenPlace extends Offer {
  left: number;
  /** Why they cannot take it as things stand. */
  barred: Fact | null;
}

export interface OwnPlaces {
  isOpen: boolean;
  /** Those to come. */
  taken: (Offer & { isPublished: boolean })[];
  open: Page<OpenPlace>;
}

/** The plan as one worker faces it. */
interface Outlook extends HeldPlaces {
  isOpen: boolean;
  /** Their position in the plan. */
  worker: number;
  /** The jobs that have not started, in order of time, each with its position in the plan. */
  toCome: { offer: Offer; job: number }[];
  /** The ids of the jobs that they have taken themselves. */
  own: Set<number>;
}

/** These turn only on their own shifts and time off. Any other might tell of a forbid, or of someone else. */
const TOLD: ObstacleKind[] = ["off", "overlap", "rest", "per_day", "hours", "max_jobs"];

export function getOwnPlaces(pass: Pass, request: OfferRequest): Promise<OwnPlaces> {
  const read = async (tx: Transaction): Promise<OwnPlaces> =>
    placesIn(await readOutlook(tx, await planOf(tx, pass), pass), request);
  return withLinkPermit(false, () => database().$transaction(read, { isolationLevel: "RepeatableRead" }));
}

/** Each has the plan alone, so of two who want the last place the second finds it gone. Asking twice changes nothing. */
export async function setOwnPlace(
  pass: Pass,
  { job: jobId, isTaken }: Taking,
  request: OfferRequest,
): Promise<OwnPlaces> {
  const { planId, workerId } = pass;
  const { workspaceId } = await withLinkPermit(true, () => planOf(database(), pass));
  return editAsGroup({ workspaceId, planId }, async (tx, plan) => {
    const outlook = await readOutlook(tx, plan, pass);
    if (!outlook.isOpen) throw new ForbiddenError(fact("places.closed"));
    const wanted = outlook.toCome.find(({ offer }) => offer.id === jobId);
    if (!wanted) throw new ConflictError(fact("places.gone"));
    if (outlook.own.has(jobId) === isTaken) return placesIn(outlook, request);

    const pair = { planId, workerId, jobId };
    if (isTaken) {
      take(outlook, wanted.job);
      assertWithinLimit("overrides", outlook.staffing.plan.overrides.length + 1);
      await tx.override.createMany({ data: { ...pair, rule: "pin" } });
      await tx.takenPlace.createMany({ data: pair, skipDuplicates: true });
      outlook.own.add(jobId);
    } else {
      giveBack(outlook, wanted.job);
      await tx.override.deleteMany({ where: pair });
      await tx.takenPlace.deleteMany({ where: pair });
      outlook.own.delete(jobId);
    }
    const code = isTaken ? "activity.tookPlace" : "activity.gaveBackPlace";
    await recordChange(tx, plan, { code, workerId, params: { job: shiftFact(wanted.offer) } });
    return placesIn(outlook, request);
  });
}

function take(outlook: Outlook, job: number): void {
  const { staffing, worker } = outlook;
  if (placesLeft(staffing, job) === 0) throw new ConflictError(fact("places.full"));
  const barred = barredFrom(outlook, job);
  if (barred) throw new ConflictError(barred);
  staffing.add(worker, job);
}

/** Another pin may keep a rule only thanks to this one, as a trainee's does with a senior's. */
function giveBack(outlook: Outlook, job: number): void {
  const { staffing, worker } = outlook;
  const countFaults = (): number => [...staffing.judge.faults()].length;
  const before = countFaults();
  staffing.remove(worker, job);
  if (isPublished(outlook, job) || countFaults() > before) throw new ConflictError(fact("places.notOwn"));
}

const placesLeft = (staffing: Staffing, job: number): number =>
  staffing.hasGroupRoom(job) ? Math.max(0, staffing.openIn(job)) : 0;

const isPublished = ({ staffing, published, worker }: Outlook, job: number): boolean =>
  published.has(pairText(staffing.judge.keysOf([worker, job])));

function barredFrom({ staffing, worker }: Outlook, job: number): Fact | null {
  const kind = staffing.jobsOf[worker].has(job) ? "rule" : staffing.obstacleTo(worker, job)?.kind;
  return kind ? fact("places.barred", { why: TOLD.includes(kind) ? kind : "rule" }) : null;
}

function placesIn(outlook: Outlook, { search, page, language = "en" }: OfferRequest): OwnPlaces {
  const { staffing, worker, toCome, own, isOpen } = outlook;
  const wording = wordingOf(PHRASEBOOKS[language]);
  const words = search.toLowerCase().split(/[ ,]+/).filter(Boolean);
  const isFound = (offer: Offer): boolean => {
    const text = `${wording.word(shiftFact(offer))} ${offer.group ?? ""} ${offer.description ?? ""}`.toLowerCase();
    // A bare number is in the text of nearly any time, so it must stand alone.
    return words.every((word) => (/^\d+$/.test(word) ? text.split(/\.?[ ,]+/) : text).includes(word));
  };
  const offered = (isOpen ? toCome : []).filter(
    ({ offer, job }) =>
      !own.has(offer.id) &&
      !isPublished(outlook, job) &&
      placesLeft(staffing, job) > 0 &&
      staffing.missingSkills(worker, job).length === 0 &&
      (words.length === 0 || isFound(offer)),
  );
  const { items, ...position } = pageOf(offered, page, OFFERS_A_PAGE);
  return {
    isOpen,
    taken: toCome.flatMap(({ offer, job }) =>
      own.has(offer.id) ? { ...offer, isPublished: isPublished(outlook, job) } : [],
    ),
    open: {
      ...position,
      items: items.map(({ offer, job }) => ({
        ...offer,
        left: placesLeft(staffing, job),
        barred: barredFrom(outlook, job),
      })),
    },
  };
}

function linkEnded(): never {
  throw new UnknownCallerError(LINK_ENDED);
}

const planOf = async (tx: Transaction, { planId }: Pass): Promise<PlanRecord> =>
  (await tx.plan.findUnique({ where: { id: planId } })) ?? linkEnded();

async function readOutlook(tx: Transaction, plan: PlanRecord, { planId, workerId }: Pass): Promise<Outlook> {
  const signUp = await readSignUp(tx, planId);
  const [row] = await tx.$queryRaw<{ key: string; own: number[]; offers: Offer[] }[]>`
    SELECT "key",
      ARRAY(SELECT "jobId" FROM "TakenPlace" JOIN "Override" USING ("planId", "workerId", "jobId")
        WHERE "planId" = link."planId" AND "workerId" = link."workerId" AND "rule" = 'pin') AS "own",
      (SELECT coalesce(json_agg(offer ORDER BY "start", "id"), '[]') FROM (
        SELECT "id", "key", "name", "description", "group", "start", "end" FROM "Job"
        WHERE "planId" = link."planId" AND ("start" IS NULL OR "start" > ${new Clock(plan.zone).now()})) AS offer) AS "offers"
    FROM "Link" AS link JOIN "Worker" AS worker ON worker."planId" = link."planId" AND worker."id" = "workerId"
    WHERE link."planId" = ${planId}::uuid AND "workerId" = ${workerId} AND "token" IS NOT NULL`;
  if (!row) linkEnded();
  const held = await readHeldPlaces(tx, plan);
  const { workerAt, jobAt } = held.staffing;
  return {
    ...held,
    isOpen: signUp !== null && signUp.settings.isFirstCome && takesAnswers(signUp.settings),
    worker: workerAt.get(row.key) ?? linkEnded(),
    toCome: row.offers.map((offer) => ({ offer, job: jobAt.get(offer.key) ?? -1 })),
    own: new Set(row.own),
  };
}
