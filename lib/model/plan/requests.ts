/** What a worker asks of a published rota, and how it reads to each who may see it. */
import type { Span } from "../../base/calendar";
import { fact, list, type Fact } from "../../wording/fact";
import { labelOf, type Labelled } from "./plan";
import { shiftFact } from "./shift-words";
import { spellFact, type Spell } from "./spells";

export const REQUEST_KINDS = ["leave", "availability", "sick", "offer", "swap", "claim"] as const;
export type RequestKind = (typeof REQUEST_KINDS)[number];

/** `open` waits for a colleague, and `waiting` for a manager. A colleague refuses, and a manager declines. */
export const REQUEST_STATUSES = ["open", "waiting", "approved", "declined", "refused", "withdrawn", "stale"] as const;
export type RequestStatus = (typeof REQUEST_STATUSES)[number];

export const PENDING: RequestStatus[] = ["open", "waiting"];

/** Why a request cannot be granted. These are stored, and say nothing of any one person, so any worker may read them. */
export type StaleCause =
  "started" | "changed" | "moved" | "taken" | "left" | "offerEnded" | "rule" | "need" | "unpublished" | "outdated";

/** docs/requests.md states these. */
export const REQUEST_LIMITS = { pending: 50, aDay: 100, note: 500 };

/** A shift as it was when it was asked about. It is found again by its identity. */
export interface AskedShift extends Span, Labelled {
  identity: string;
}

/** In a swap, `shift` is the worker's own and `other` the colleague's. A claim's colleague is whoever offered the shift. */
export interface Asked {
  kind: RequestKind;
  workerId: number;
  spells: Spell[];
  shift: AskedShift | null;
  other: AskedShift | null;
  askedIds: number[];
  colleagueId: number | null;
  offerId: number | null;
  note: string;
}

export const NOTHING_ASKED = {
  spells: [],
  shift: null,
  other: null,
  askedIds: [],
  colleagueId: null,
  offerId: null,
  note: "",
} satisfies Partial<Asked>;

/** With today's names. */
export interface StaffRequest extends Asked {
  id: number;
  status: RequestStatus;
  worker: Labelled;
  /** Null for one who has left the plan, and while several are asked. */
  colleague: Labelled | null;
  reason: string;
  cause: StaleCause | null;
  resultNumber: number | null;
  isAutomatic: boolean;
  createdAt: Date;
}

export const isPending = ({ status }: Pick<StaffRequest, "status">): boolean => PENDING.includes(status);

export const isAbsence = ({ spells }: Asked): boolean => spells.length > 0;

export const causeFact = (cause: StaleCause): Fact => fact(`requests.cause.${cause}`);

const MOST_SPELLS = 8;

function termsOf({ spells, shift, other }: Asked): Record<"spells" | "shift" | "other", Fact | null> {
  const told = list(spells.slice(0, MOST_SPELLS).map(spellFact), spells.length);
  return { spells: fact("text", { text: told }), shift: shift && plainShift(shift), other: other && plainShift(other) };
}

/** A shift's key is of no use to the reader, and an organiser may have put anything in it. */
const plainShift = (shift: AskedShift): Fact => shiftFact({ ...shift, key: labelOf(shift) });

/** As a manager reads it. */
export function requestFact(request: StaffRequest): Fact {
  const { kind, worker, colleague } = request;
  const people = { worker: labelOf(worker), colleague: colleague && labelOf(colleague), isNamed: colleague !== null };
  return fact(`requests.asks.${kind}`, { ...termsOf(request), ...people });
}

export function stateFact({ kind, status, cause, isAutomatic }: StaffRequest): Fact {
  if (status === "stale") return fact("requests.state.stale", { cause: causeFact(cause ?? "changed") });
  return fact(`requests.state.${status}`, { what: kind, isAutomatic });
}

/** All that a worker is told of a request. */
export interface SeenRequest {
  text: Fact;
  state: Fact;
  /** The manager's own words, which are for the one who asked. */
  reason: string;
  isOwn: boolean;
  needsAnswer: boolean;
}

/** `workerId` made the request, or is asked to swap in it. */
export function seenBy(request: StaffRequest, workerId: number, showsColleagues: boolean): SeenRequest {
  const isOwn = request.workerId === workerId;
  const other = isOwn ? request.colleague : request.worker;
  const colleague = showsColleagues && other ? labelOf(other) : null;
  const params = { ...termsOf(request), colleague, isNamed: colleague !== null };
  const needsAnswer = !isOwn && request.status === "open";
  return {
    text: fact(isOwn ? `requests.own.${request.kind}` : "requests.own.asked", params),
    state: needsAnswer ? fact("requests.state.yourTurn") : stateFact(request),
    reason: isOwn ? request.reason : "",
    isOwn,
    needsAnswer,
  };
}
