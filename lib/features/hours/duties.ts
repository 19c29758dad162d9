/** Who worked, or is to work, each shift that starts in a period. Nothing is read of the weeks around it. */
import { dayOf, type Span } from "../../base/calendar";
import { Clock } from "../../base/clock";
import { appendTo, remembered } from "../../base/lists";
import type { Transaction } from "../../db/client";
import type { Worker as WorkerRow } from "../../db/generated/client";
import type { PlanRecord } from "../../db/plan/scope";
import { withoutPostponed } from "../../db/plan/started-shifts";
import { identityOf } from "../../model/plan/identity";
import { isTimed, type Labelled } from "../../model/plan/plan";
import { isSameShift } from "../../model/plan/same-shift";
import { titleOf, UNTITLED } from "../../model/plan/shift-words";
import { recordFinder, type StartedShift } from "../../model/rota/past";
import { readHoldings, type RotaInForce } from "../rota/holders";
import { centsFor } from "./money";
import { timesIn, type DayRange } from "./period";

export interface Person extends Labelled, Pick<WorkerRow, "skills" | "hourlyCost" | "targetWeeklyHours"> {
  /** Null for someone who has left the plan. */
  id: number | null;
}

/** One person on one shift. */
export interface Duty extends Span {
  person: Person;
  /** Null for a row of the history table. */
  job: string | null;
  title: string;
  types: string[];
  breakMinutes: number;
  /** Elapsed, less the break. */
  minutes: number;
  /** Null for someone with no hourly cost. */
  cents: number | null;
  isWorked: boolean;
}

interface Staffed extends Omit<StartedShift, "identity"> {
  /** Set while the shift is still to come. */
  rota?: RotaInForce;
}

/** `rotas` are those that gave the shifts to come. */
export async function readDuties(
  tx: Transaction,
  plan: PlanRecord,
  workers: WorkerRow[],
  period: DayRange,
): Promise<{ duties: Duty[]; rotas: RotaInForce[] }> {
  const shifts = await readStaffed(tx, plan, period);
  const people = new Map<string, Person>(workers.map((worker) => [identityOf(worker), worker]));
  const gone = new Set(shifts.flatMap((shift) => shift.people.map(identityOf)).filter((each) => !people.has(each)));
  const removed = await tx.removed.findMany({
    where: { planId: plan.id, side: "workers", identity: { in: [...gone] } },
  });
  const lastKnown = new Map(removed.map((leaver) => [leaver.identity, leaver]));
  const personOf = (recorded: Labelled): Person =>
    remembered(people, identityOf(recorded), () => {
      const { key, name, hourlyCost } = lastKnown.get(identityOf(recorded)) ?? { ...recorded, hourlyCost: null };
      return { id: null, key, name, hourlyCost, skills: [], targetWeeklyHours: null };
    });

  const clock = new Clock(plan.zone);
  const dutyOf = (person: Person, shift: Omit<Staffed, "key" | "name" | "people">, job?: Labelled): Duty => {
    const { start, end, types = [] } = shift;
    const { from, to } = clock.intervalOf(shift);
    const breakMinutes = shift.breakMinutes ?? 0;
    const minutes = Math.max(0, to - from - breakMinutes);
    const cents = person.hourlyCost === null ? null : centsFor(minutes, person.hourlyCost);
    const title = job ? titleOf(job) : (types[0] ?? UNTITLED);
    return {
      person,
      job: job?.key ?? null,
      title,
      start,
      end,
      types,
      breakMinutes,
      minutes,
      cents,
      isWorked: !shift.rota,
    };
  };
  const duties = shifts
    .flatMap((shift) => shift.people.map((each) => dutyOf(personOf(each), shift, shift)))
    .filter(({ person, isWorked }) => isWorked || person.id !== null);

  // The history table may repeat what was recorded.
  const ofWorker = new Map<number | null, Duty[]>();
  for (const duty of duties) appendTo(ofWorker, duty.person.id, duty);
  const byId = new Map(workers.map((worker) => [worker.id, worker]));
  for (const row of await tx.pastShift.findMany({ where: { planId: plan.id, start: timesIn(period) } })) {
    const worker = byId.get(row.workerId);
    const isKnown = ofWorker.get(row.workerId)?.some(({ start, end }) => row.start < end && start < row.end);
    if (worker && !isKnown) duties.push(dutyOf(worker, row));
  }
  const rotas = new Map(shifts.flatMap(({ rota }) => (rota ? [[rota.number, rota] as const] : [])));
  return { duties, rotas: [...rotas.values()] };
}

async function readStaffed(tx: Transaction, plan: PlanRecord, period: DayRange): Promise<Staffed[]> {
  // A corrected start may lie up to a day from its record.
  const where = { planId: plan.id, start: timesIn({ first: period.first - 1, last: period.last + 1 }) };
  const jobs = (await tx.job.findMany({ where })).filter(isTimed);
  const rows = await withoutSlips(tx, plan, await tx.startedShift.findMany({ where }));
  const records = rows.map((row) => ({ ...row, people: row.people as unknown as StartedShift["people"] }));
  const recordOf = recordFinder(records);
  const matched = new Set(jobs.map(recordOf));
  const isInPeriod = ({ start }: Span): boolean => period.first <= dayOf(start) && dayOf(start) <= period.last;
  const own = jobs.filter(isInPeriod);
  const started = new Set(
    withoutPostponed(
      plan,
      own.map((job) => ({ ...job, identity: identityOf(job) })),
    ).map(({ id }) => id),
  );

  // A shift is recorded only at the next change after its start, and then by the final rota first.
  const unrecorded = own.filter((job) => started.has(job.id) && !recordOf(job));
  const worked = await readHoldings(tx, plan, unrecorded, ["final", "published", "latest"]);
  const toCome = await readHoldings(
    tx,
    plan,
    own.filter(({ id }) => !started.has(id)),
  );
  return [
    ...withoutPostponed(plan, records).filter((record) => !matched.has(record) && isInPeriod(record)),
    ...own.flatMap((job): Staffed | [] => {
      const people = started.has(job.id) && (recordOf(job) ?? worked.get(job))?.people;
      const holding = people ? { people } : toCome.get(job);
      return holding ? { ...job, ...holding } : [];
    }),
  ];
}

/** A shift that was mistyped into the past, has been only in drafts, and now has another date, was never worked. */
async function withoutSlips<Row extends { identity: string; start: string; draft: number | null }>(
  tx: Transaction,
  plan: PlanRecord,
  records: Row[],
): Promise<Row[]> {
  const settled = Math.max(plan.finalResult ?? 0, plan.publishedResult ?? 0);
  const isDoubtful = ({ draft }: Row): boolean => (draft ?? 0) > settled;
  const identities = { in: records.filter(isDoubtful).map(({ identity }) => identity) };
  if (identities.in.length === 0) return records;
  const jobs = await tx.job.findMany({
    where: {
      planId: plan.id,
      start: { not: null },
      OR: [{ identity: identities }, { identity: null, key: identities }],
    },
  });
  const jobOf = new Map(jobs.map((job) => [identityOf(job), job]));
  return records.filter((record) => !isDoubtful(record) || isSameShift(record, jobOf.get(record.identity) ?? record));
}
