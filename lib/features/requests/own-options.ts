/** The swaps and the shifts that a worker may ask for: those for which every must still holds. */
import type { Pass } from "../../base/access";
import { minutesOf } from "../../base/calendar";
import { ConflictError } from "../../base/errors";
import { distinctBy } from "../../base/lists";
import { withSemaphore } from "../../base/semaphore";
import { spend } from "../../auth/rate-limits";
import { database } from "../../db/client";
import { LINK_WAIT_MS, withLinkPermit } from "../../db/link-semaphore";
import { readRequests } from "../../db/request-rows";
import { labelOf } from "../../model/plan/plan";
import type { ShiftHandle } from "../../model/plan/request-forms";
import {
  causeFact,
  NOTHING_ASKED,
  PENDING,
  type Asked,
  type AskedShift,
  type StaleCause,
} from "../../model/plan/requests";
import { titleOf } from "../../model/plan/shift-words";
import { Places, type Shift } from "./places";
import { inRequestThread } from "./request-tasks";
import { standingOf, type Standing } from "./standing";

export interface ShiftOption extends ShiftHandle {
  end: string;
  title: string;
  /** Whose it is. Null for an open place, and wherever names are hidden. */
  colleague: { id: number; name: string } | null;
}

/** A request that could be made. */
export type Candidate = Asked & { shift: AskedShift };

/** docs/requests.md states these. */
const MOST_TRIED = 2000;
const MOST_SHOWN = 300;

export const ownStanding = ({ planId }: Pass): Promise<Standing> => withLinkPermit(false, () => standingOf(planId));

export const refusalFor = (cause: StaleCause): Error => new ConflictError(causeFact(cause));

export const askedShift = ({ capacity: _, ...shift }: Shift): AskedShift => shift;

export function shiftAt(places: Places, handle: ShiftHandle): Shift {
  const shift = places.find(handle);
  if (typeof shift === "string") throw refusalFor(shift);
  return shift;
}

/** Why each may not be asked, or null where it may. A plan's staff have one thread between them. */
export async function causesOf(pass: Pass, standing: Standing, asked: Asked[]): Promise<(StaleCause | null)[]> {
  const places = new Places(standing);
  const found = asked.map((each) => places.editOf(each));
  const edits = found.filter((edit) => typeof edit !== "string");
  const ground = standing.published?.ground;
  let causes: (StaleCause | null)[] = [];
  if (ground && edits.length > 0) {
    await spend("shiftOptions", pass.planId, String(pass.workerId));
    const judge = (): Promise<typeof causes> => inRequestThread("refusalsOf", ground, edits);
    causes = await withSemaphore(`options ${pass.planId}`, 1, judge, { timeoutMs: LINK_WAIT_MS });
  }
  let at = 0;
  return found.map((edit) => (typeof edit === "string" ? edit : causes[at++]));
}

export function swapsFor({ workerId }: Pass, places: Places, own: Shift, others: Shift[]): Candidate[] {
  const swap = { ...NOTHING_ASKED, kind: "swap" as const, workerId, shift: askedShift(own) };
  const swapsWith = (other: Shift): Candidate[] =>
    places.holdersOf(other).flatMap((key) => {
      const colleagueId = places.ids.get(key) ?? workerId;
      return colleagueId === workerId ? [] : { ...swap, other: askedShift(other), colleagueId };
    });
  return others.filter((other) => other !== own).flatMap(swapsWith);
}

/** Of one shift's open place and offers, that with the fewest claims comes first. */
export async function claimsFor({ planId, workerId }: Pass, places: Places, shifts: Shift[]): Promise<Candidate[]> {
  const pending = await withLinkPermit(false, () =>
    readRequests(database(), planId, { kind: { in: ["offer", "claim"] }, status: { in: PENDING } }),
  );
  return shifts.flatMap((shift) => {
    const here = pending.filter(
      (request) => request.shift?.identity === shift.identity && request.shift.start === shift.start,
    );
    if (here.some((request) => request.workerId === workerId)) return [];
    const claim: Candidate = { ...NOTHING_ASKED, kind: "claim", workerId, shift: askedShift(shift) };
    const offers = here.filter(({ kind }) => kind === "offer");
    const rivals = ({ offerId }: Asked): number =>
      here.filter((request) => request.kind === "claim" && request.offerId === offerId).length /
      (offerId === null ? places.openIn(shift) : 1);
    return [
      ...(places.openIn(shift) > 0 ? [claim] : []),
      ...offers.map((offer) => ({ ...claim, offerId: offer.id, colleagueId: offer.workerId })),
    ].sort((a, b) => Math.floor(rivals(a)) - Math.floor(rivals(b)));
  });
}

/** The soonest first. With names hidden a shift is listed once, however many of its people could swap. */
async function optionsAmong(pass: Pass, standing: Standing, candidates: Candidate[]): Promise<ShiftOption[]> {
  const tried = candidates.slice(0, MOST_TRIED);
  const causes = await causesOf(pass, standing, tried);
  const { record, present, keys } = standing;
  const names = new Map(present.workers.map((worker) => [worker.key, labelOf(worker)]));
  const options = tried
    .filter((_, at) => causes[at] === null)
    .map(({ kind, shift: own, other, colleagueId: id }) => {
      const { identity, start, end } = other ?? own;
      const name = record.showsColleagues && id !== null && names.get(keys.get(id) ?? "");
      const option = { identity, start, end, title: titleOf(other ?? own), colleague: name ? { id, name } : null };
      return { option, text: `${identity} ${kind === "swap" && name ? id : ""}` };
    });
  // Of several alike, `distinctBy` keeps the last.
  return distinctBy(options.toReversed(), ({ text }) => text)
    .slice(-MOST_SHOWN)
    .map(({ option }) => option)
    .sort((a, b) => a.start.localeCompare(b.start) || (a.colleague?.name ?? "").localeCompare(b.colleague?.name ?? ""));
}

/** Those nearest in time to their own shift are tried first. */
export async function listSwaps(pass: Pass, handle: ShiftHandle): Promise<ShiftOption[]> {
  const standing = await ownStanding(pass);
  const places = new Places(standing);
  const own = shiftAt(places, handle);
  const distance = ({ start }: Shift): number => Math.abs(minutesOf(start) - minutesOf(own.start));
  const near = places.shifts.toSorted((a, b) => distance(a) - distance(b)).slice(0, MOST_TRIED);
  return optionsAmong(pass, standing, swapsFor(pass, places, own, near));
}

export async function listOpenShifts(pass: Pass): Promise<ShiftOption[]> {
  const standing = await ownStanding(pass);
  const places = new Places(standing);
  return optionsAmong(pass, standing, await claimsFor(pass, places, places.shifts));
}
