/** A worker's own requests, and the swaps that they are asked for. Each query takes a `Pass`. */
import type { Pass } from "../../base/access";
import { database } from "../../db/client";
import { withLinkPermit } from "../../db/link-semaphore";
import { readRequests, type RequestFilter } from "../../db/request-rows";
import type { ShiftHandle } from "../../model/plan/request-forms";
import {
  isPending,
  PENDING,
  seenBy,
  type RequestKind,
  type RequestStatus,
  type SeenRequest,
  type StaffRequest,
} from "../../model/plan/requests";
import { isOver, isWeekly } from "../../model/plan/spells";
import { ownStanding } from "./own-options";
import { Places } from "./places";

export interface OwnRequest extends SeenRequest {
  id: number;
  kind: RequestKind;
  status: RequestStatus;
  /** The shift of theirs that it would take from them. */
  shift: ShiftHandle | null;
  mayWithdraw: boolean;
}

export interface OwnRequestsPage {
  /** On the plan's clock. */
  now: string;
  approvesByItself: boolean;
  /** Those that are pending, and then the latest. */
  requests: OwnRequest[];
}

const MOST_CLOSED = 20;

export const askedOf = ({ workerId }: Pass): RequestFilter => ({ status: "open", askedIds: { has: workerId } });

/** Approved time off can be given back, which takes no shift from anyone. What has been taken is history. */
export const mayGiveBack = ({ kind, status, spells }: StaffRequest, now: string): boolean =>
  status === "approved" &&
  (kind === "leave" || kind === "availability") &&
  spells.every((spell) => (isWeekly(spell) ? !isOver(spell, now) : spell.start > now));

export async function getOwnRequests(pass: Pass): Promise<OwnRequestsPage> {
  const { planId, workerId } = pass;
  const standing = await ownStanding(pass);
  const { now, record } = standing;
  const theirs = [{ workerId }, { kind: "swap" as const, colleagueId: workerId }];
  const read = (where: RequestFilter, take: number): Promise<StaffRequest[]> =>
    withLinkPermit(false, () => readRequests(database(), planId, where, { orderBy: { id: "desc" }, take }));
  const pending = await read({ status: { in: PENDING }, OR: [...theirs, askedOf(pass)] }, 10 * MOST_CLOSED);
  const closed = await read({ status: { notIn: PENDING }, OR: theirs }, 10 * MOST_CLOSED);
  const shown = closed.filter((request, at) => at < MOST_CLOSED || mayGiveBack(request, now));

  const places = new Places(standing);
  const requests = [...pending, ...shown].flatMap((stored): OwnRequest[] => {
    const isAsked = stored.workerId !== workerId && stored.status === "open";
    const request = places.judged(isAsked ? { ...stored, colleagueId: workerId } : stored);
    if (isAsked && !isPending(request)) return [];
    const { id, kind, status } = request;
    const seen = seenBy(request, workerId, record.showsColleagues);
    const shift = kind === "claim" ? null : seen.isOwn ? request.shift : request.other;
    const mayWithdraw = isPending(stored) ? !isAsked : mayGiveBack(stored, now);
    return [
      { ...seen, id, kind, status, mayWithdraw, shift: shift && { identity: shift.identity, start: shift.start } },
    ];
  });
  return { now, approvesByItself: record.approvesByItself, requests };
}
