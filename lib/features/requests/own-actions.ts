/** What a worker does about requests from their private page. */
import type { Pass } from "../../base/access";
import { DAY_MINUTES, minutesOf, wallOf } from "../../base/calendar";
import { ConflictError, ForbiddenError, InputError } from "../../base/errors";
import { distinctBy } from "../../base/lists";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { editAsWorker, raiseRevision, type PlanRecord } from "../../db/plan/scope";
import { insertRequest, queueInboxMail, readRequests } from "../../db/request-rows";
import { spellsOf } from "../../model/plan/absence";
import type { OwnAction } from "../../model/plan/request-forms";
import { NOTHING_ASKED, PENDING, type Asked, type StaffRequest } from "../../model/plan/requests";
import { isOver, spellFact, spellText } from "../../model/plan/spells";
import { canMail } from "../../web/can-mail";
import { fact } from "../../wording/fact";
import { mailAboutRequest } from "../mail/request-mailings";
import { approveIfHarmless } from "./auto-approval";
import { actorOf, assertPending, closeRequest, findRequest } from "./closing";
import { askedShift, causesOf, claimsFor, ownStanding, refusalFor, shiftAt, swapsFor } from "./own-options";
import { askedOf, getOwnRequests, mayGiveBack, type OwnRequestsPage } from "./own-requests";
import { Places } from "./places";
import type { Standing } from "./standing";

type Of<Name extends OwnAction["action"]> = Extract<OwnAction, { action: Name }>;

/** Managers hear of a request that may approve itself only if it is still waiting after this long. */
const SECONDS_TO_APPROVE = 30;

export async function actOnRequests(pass: Pass, action: OwnAction): Promise<OwnRequestsPage> {
  const standing = await ownStanding(pass);
  if (action.action === "withdraw") await withdraw(pass, standing, action.id);
  else {
    const id = action.action === "answer" ? await answer(pass, standing, action) : await make(pass, standing, action);
    if (standing.record.approvesByItself) await approveIfHarmless(pass, id);
  }
  return getOwnRequests(pass);
}

async function make(
  pass: Pass,
  standing: Standing,
  action: Exclude<OwnAction, Of<"answer" | "withdraw">>,
): Promise<number> {
  if (!standing.published) throw new ForbiddenError(fact("requests.cause.unpublished"));
  const asked = "shift" in action ? await askedOfShift(pass, standing, action) : askedOff(pass, standing, action);
  return editAsWorker(pass, async (tx, plan) => {
    const pending = await readRequests(tx, plan.id, { workerId: pass.workerId, status: { in: PENDING } });
    if (pending.some((request) => subjectOf(request) === subjectOf(asked)))
      throw new ConflictError(fact("requests.already"));
    if (asked.offerId !== null && (await tx.request.count({ where: { id: asked.offerId, status: "open" } })) === 0)
      throw refusalFor("taken");
    const id = await insertRequest(tx, plan.id, asked);
    if (asked.kind === "swap") await mailAboutRequest(tx, plan.id, id, asked.askedIds);
    else if (asked.kind !== "offer") await tellManagers(tx, plan, id, asked);
    return id;
  });
}

/** A worker has one request at a time about a shift, or about the same days. */
const subjectOf = ({ kind, shift, spells }: Asked): string =>
  JSON.stringify(shift ? [kind === "claim", shift.identity, shift.start] : [kind, spells.map(spellText)]);

async function tellManagers(tx: Transaction, plan: PlanRecord, id: number, { shift }: Asked): Promise<void> {
  if (canMail()) await queueInboxMail(tx, plan.id, id, shift && plan.approvesByItself ? SECONDS_TO_APPROVE : 0);
}

function askedOff({ workerId }: Pass, { now }: Standing, given: Of<"leave" | "sick" | "availability">): Asked {
  const { action: kind, note, ...days } = given;
  const spells = distinctBy(spellsOf(days), spellText);
  // Someone who was too ill to say so on the day may say it on the next.
  const since = kind === "sick" ? wallOf(minutesOf(now) - DAY_MINUTES) : now;
  if (spells.every((spell) => isOver(spell, since)))
    throw new InputError(fact("answer.pastTimeOff", { spell: spellFact(spells[0]) }));
  const typed = kind === "sick" ? spells.map((spell) => ({ ...spell, type: kind })) : spells;
  return { ...NOTHING_ASKED, kind, workerId, spells: typed, note };
}

async function askedOfShift(pass: Pass, standing: Standing, given: Of<"offer" | "swap" | "claim">): Promise<Asked> {
  const places = new Places(standing);
  const shift = shiftAt(places, given.shift);
  if (given.action === "offer") {
    const offer: Asked = { ...NOTHING_ASKED, kind: "offer", workerId: pass.workerId, shift: askedShift(shift) };
    const edit = places.editOf(offer);
    if (typeof edit === "string") throw refusalFor(edit);
    return offer;
  }
  let candidates: Asked[];
  if (given.action === "claim") candidates = await claimsFor(pass, places, [shift]);
  else {
    // With names hidden, asking for one colleague after another would show who works when.
    const wanted = standing.record.showsColleagues ? given.colleagueId : undefined;
    const swaps = swapsFor(pass, places, shift, [shiftAt(places, given.other)]);
    candidates = swaps.filter(({ colleagueId }) => colleagueId === (wanted ?? colleagueId));
  }
  const causes = await causesOf(pass, standing, candidates);
  const allowed = candidates.filter((_, at) => causes[at] === null);
  if (allowed.length === 0) throw refusalFor(causes[0] ?? (given.action === "claim" ? "taken" : "moved"));
  if (given.action === "claim") return allowed[0];
  return { ...allowed[0], colleagueId: null, askedIds: allowed.flatMap(({ colleagueId }) => colleagueId ?? []) };
}

/** Of several who are asked, the first to say yes has the swap. */
async function answer(pass: Pass, standing: Standing, { id, isYes }: Of<"answer">): Promise<number> {
  const { planId, workerId } = pass;
  const find = (tx: Transaction): Promise<StaffRequest> => findRequest(tx, planId, id, askedOf(pass));
  const [cause] = isYes
    ? await causesOf(pass, standing, [{ ...(await editAsWorker(pass, find)), colleagueId: workerId }])
    : [];
  await editAsWorker(pass, async (tx, plan) => {
    const request = await find(tx);
    if (isYes && !cause) {
      await tx.request.update({ where: { id }, data: { status: "waiting", colleagueId: workerId, askedIds: [] } });
      await logActivity(tx, actorOf(plan, null), planId, { code: "activity.request.agreed", workerId });
      return tellManagers(tx, plan, id, request);
    }
    const askedIds = request.askedIds.filter((each) => each !== workerId);
    if (askedIds.length > 0) await tx.request.update({ where: { id }, data: { askedIds } });
    else await closeRequest(tx, plan, null, request, cause ? { status: "stale", cause } : { status: "refused" });
  });
  if (cause) throw refusalFor(cause);
  return id;
}

/** Either side of a swap may withdraw, until it is approved. */
function withdraw(pass: Pass, { now }: Standing, id: number): Promise<void> {
  const { planId, workerId } = pass;
  return editAsWorker(pass, async (tx, plan) => {
    const request = await findRequest(tx, planId, id, { OR: [{ workerId }, { kind: "swap", colleagueId: workerId }] });
    if (mayGiveBack(request, now)) {
      const spells = request.spells.map((spell) => ({ first: "", last: "", ...spell }));
      const { count } = await tx.timeOff.deleteMany({ where: { planId, workerId, OR: spells } });
      if (count > 0) await raiseRevision(tx, planId);
    } else assertPending(request);
    await closeRequest(tx, plan, null, request, { status: request.workerId === workerId ? "withdrawn" : "refused" });
  });
}
