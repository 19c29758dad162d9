/** Who holds which published shift, and whether a request still fits that. No rule is looked at here. */
import { appendTo } from "../../base/lists";
import { isTimed, type Job, type KeyPair } from "../../model/plan/plan";
import type { ShiftHandle } from "../../model/plan/request-forms";
import {
  isAbsence,
  isPending,
  type Asked,
  type AskedShift,
  type StaffRequest,
  type StaleCause,
} from "../../model/plan/requests";
import { jobIdentityOf } from "../../model/plan/same-shift";
import type { HandEdit } from "../rota/hand-edit";
import type { Standing } from "./standing";

export type Shift = AskedShift & Pick<Job, "capacity">;

export class Places {
  /** Those that are still to come, and that the plan still has at the published times. The soonest first. */
  readonly shifts: Shift[];
  readonly ids: Map<string, number>;
  private readonly byIdentity: Map<string, Shift>;
  private readonly holders = new Map<string, string[]>();

  /** `pairs` take the place of the published ones. */
  constructor(
    private readonly standing: Standing,
    pairs: KeyPair[] = standing.published?.ground?.pairs ?? [],
  ) {
    const { published, present, now, keys } = standing;
    const today = new Map(present.jobs.map((job) => [job.key, job]));
    this.shifts = (published?.ground?.plan.jobs ?? [])
      .filter(isTimed)
      .flatMap((job): Shift[] => {
        const { key, name, start, end } = job;
        const same = today.get(key);
        if (job.hasStarted || start <= now || same?.start !== start || same.end !== end) return [];
        return [
          { identity: jobIdentityOf(job), key, name, start, end, capacity: Math.min(job.capacity, same.capacity) },
        ];
      })
      .sort((a, b) => a.start.localeCompare(b.start));
    this.byIdentity = new Map(this.shifts.map((shift) => [shift.identity, shift]));
    this.ids = new Map(Array.from(keys, ([id, key]) => [key, id]));
    for (const { worker, job } of pairs) appendTo(this.holders, job, worker);
  }

  holdersOf({ key }: Shift): string[] {
    return this.holders.get(key) ?? [];
  }

  openIn(shift: Shift): number {
    return shift.capacity - this.holdersOf(shift).length;
  }

  find({ identity, start, end }: ShiftHandle & { end?: string }): Shift | StaleCause {
    const { published, now } = this.standing;
    if (start <= now) return "started";
    if (!published?.ground) return published ? "outdated" : "unpublished";
    const shift = this.byIdentity.get(identity);
    return shift?.start === start && shift.end === (end ?? shift.end) ? shift : "changed";
  }

  /** The change to the rota that an offer, a swap or a claim asks for, or why there can be none. */
  editOf(asked: Asked): HandEdit | StaleCause {
    const { keys } = this.standing;
    const [shift, other] = [asked.shift, asked.other].map((each) => each && this.find(each));
    if (typeof shift === "string") return shift;
    if (typeof other === "string") return other;
    const worker = keys.get(asked.workerId);
    const ids = asked.colleagueId === null ? asked.askedIds : [asked.colleagueId];
    const colleagues = ids.flatMap((id) => keys.get(id) ?? []);
    if (!shift || worker === undefined || (ids.length > 0 && colleagues.length === 0)) return "left";

    const job = shift.key;
    const colleague = colleagues.find((key) => this.holdersOf(other ?? shift).includes(key));
    if (this.holdersOf(shift).includes(worker) === (asked.kind === "claim")) return "moved";
    if (asked.kind === "offer") return { worker, job, to: {} };
    if (other) return colleague === undefined ? "moved" : { worker, job, to: { worker: colleague, job: other.key } };
    const isFree = asked.offerId === null ? this.openIn(shift) > 0 : colleague !== undefined;
    return isFree ? { worker: colleague, job, to: { worker } } : "taken";
  }

  /** Shown as stale, if it is pending and no longer fits. */
  readonly judged = (request: StaffRequest): StaffRequest => {
    const edit = isPending(request) && !isAbsence(request) && this.editOf(request);
    return typeof edit === "string" ? { ...request, status: "stale", cause: edit } : request;
  };
}
