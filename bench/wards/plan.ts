/** A published ward as an ordinary plan, whose penalty is the published objective. */
import { dateOf, DAY_MINUTES, dayOf, wallOf } from "../../lib/base/calendar";
import { JOB_TABLE, WORKER_TABLE } from "../../lib/model/plan/fields";
import { emptyPlan, type Job, type KeyPair, type Plan } from "../../lib/model/plan/plan";
import { EXTRA_COST, type PlanRule } from "../../lib/model/plan/rule-rows";
import type { Cover, Duty, Nurse, Ward } from "./format";

const MONDAY = dayOf("2027-01-04");
/** The format has no times of day. Shifts that all start together cannot overlap those of the next day. */
const START_MINUTE = 6 * 60;

const keyOf = ({ day, type }: Omit<Duty, "nurse">): string => `${dateOf(MONDAY + day)} ${type}`;

export const dutiesOf = (pairs: readonly KeyPair[]): Duty[] =>
  pairs.map(({ worker, job }) => {
    const [date, ...type] = job.split(" ");
    return { nurse: worker, day: dayOf(date) - MONDAY, type: type.join(" ") };
  });

function rule(kind: string, given: Partial<PlanRule>): PlanRule {
  const lists = { workers: [], skills: [], types: [], days: [], then: [] };
  return { kind, ...lists, per: null, least: null, most: null, weight: null, ...given };
}

const typesOf = ({ mostShifts }: Nurse): string[] => Object.keys(mostShifts).filter((type) => mostShifts[type] > 0);

function contractOf(nurse: Nurse, days: number): PlanRule[] {
  const limited = typesOf(nurse).filter((type) => nurse.mostShifts[type] < days);
  const dates = nurse.daysOff.map((day) => dateOf(MONDAY + day));
  return [
    ...limited.map((type) => rule("jobs", { types: [type], most: nurse.mostShifts[type] })),
    rule("hours", { least: nurse.leastMinutes / 60, most: nurse.mostMinutes / 60 }),
    rule("days-in-a-row", { least: nurse.shortestRun, most: nurse.longestRun }),
    rule("days-off-in-a-row", { least: nurse.shortestBreak }),
    rule("weekends", { most: nurse.mostWeekends }),
    ...(dates.length > 0 ? [rule("jobs", { days: dates, most: 0 })] : []),
  ].map((each) => ({ ...each, workers: [nurse.id] }));
}

function jobOf({ types, staff }: Ward, shift: Cover): Job {
  const type = types.find(({ id }) => id === shift.type);
  if (!type) throw new Error(`SECTION_COVER names the unknown shift "${shift.type}".`);
  if (shift.overWeight !== EXTRA_COST) throw new Error(`A plan's weight for over can only be ${EXTRA_COST}.`);
  const start = (MONDAY + shift.day) * DAY_MINUTES + START_MINUTE;
  return {
    ...JOB_TABLE.blank(keyOf(shift)),
    capacity: shift.wanted,
    extra: staff.length,
    weight: shift.underWeight,
    types: [type.id],
    skills: [type.id],
    start: wallOf(start),
    end: wallOf(start + type.minutes),
  };
}

export function planOf(ward: Ward, timeLimit: number): Plan {
  const empty = emptyPlan();
  const rotations = ward.types.filter(({ notBefore }) => notBefore.length > 0);
  return {
    ...empty,
    workers: ward.staff.map((nurse) => ({ ...WORKER_TABLE.blank(nurse.id), skills: typesOf(nurse) })),
    jobs: ward.cover.map((shift) => jobOf(ward, shift)),
    wishes: ward.requests.map((request) => ({
      worker: request.nurse,
      job: keyOf(request),
      wish: request.isWanted ? "want" : "avoid",
      weight: request.weight,
    })),
    rules: [
      ...rotations.map(({ id, notBefore }) => rule("not-after", { types: [id], then: notBefore })),
      ...ward.staff.flatMap((nurse) => contractOf(nurse, ward.days)),
    ],
    unlisted: "allow",
    shiftRules: { zone: "UTC", rest: 0, perDay: 1 },
    aims: { ...empty.aims, balance: false, timeLimit },
  };
}
