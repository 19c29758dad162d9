/** The published model, stated plainly. It shares no code with the product, whose answers it checks. */
import type { Duty, Nurse, Ward } from "./format";

const SATURDAY = 5;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function runsIn(isWorking: boolean[]): { isWork: boolean; length: number }[] {
  const runs: { isWork: boolean; length: number }[] = [];
  for (const isWork of isWorking) {
    if (runs.at(-1)?.isWork === isWork) runs[runs.length - 1].length++;
    else runs.push({ isWork, length: 1 });
  }
  return runs;
}

function brokenBy({ days, types }: Ward, nurse: Nurse, duties: Duty[]): string[] {
  const worked = Array.from({ length: days }, (_, day) =>
    types.find(({ id }) => duties.some((duty) => duty.day === day && duty.type === id)),
  );
  const minutes = sum(worked.map((type) => type?.minutes ?? 0));
  const runs = runsIn(worked.map(Boolean));
  // The first run and the last may go on outside the horizon.
  const inner = runs.slice(1, -1);
  const weekends = new Set(duties.filter(({ day }) => day % 7 >= SATURDAY).map(({ day }) => Math.floor(day / 7)));
  const isBroken = {
    "one shift a day": worked.filter(Boolean).length !== duties.length,
    "shift rotation": worked.some((type, day) => type?.notBefore.some((id) => id === worked[day + 1]?.id)),
    "most shifts": types.some(
      ({ id }) => duties.filter(({ type }) => type === id).length > (nurse.mostShifts[id] ?? 0),
    ),
    "most minutes": minutes > nurse.mostMinutes,
    "least minutes": minutes < nurse.leastMinutes,
    "longest run": runs.some(({ isWork, length }) => isWork && length > nurse.longestRun),
    "shortest run": inner.some(({ isWork, length }) => isWork && length < nurse.shortestRun),
    "shortest break": inner.some(({ isWork, length }) => !isWork && length < nurse.shortestBreak),
    "most weekends": weekends.size > nurse.mostWeekends,
    "days off": nurse.daysOff.some((day) => worked[day]),
  };
  return Object.entries(isBroken).flatMap(([name, broken]) => (broken ? `${nurse.id}: ${name}` : []));
}

/** The hard constraints that a rota breaks, such as "A: days off". */
export function violationsOf(ward: Ward, rota: Duty[]): string[] {
  const dutiesOf = ({ id }: Nurse): Duty[] => rota.filter(({ nurse }) => nurse === id);
  return ward.staff.flatMap((nurse) => brokenBy(ward, nurse, dutiesOf(nurse)));
}

export function objectiveOf({ requests, cover }: Ward, rota: Duty[]): number {
  const onShift = new Map<string, string[]>();
  const staffOf = ({ day, type }: Omit<Duty, "nurse">): string[] => onShift.get(`${day} ${type}`) ?? [];
  for (const duty of rota) onShift.set(`${duty.day} ${duty.type}`, [...staffOf(duty), duty.nurse]);
  const refused = requests.filter((request) => staffOf(request).includes(request.nurse) !== request.isWanted);
  const misses = cover.map((shift) => {
    const over = staffOf(shift).length - shift.wanted;
    return over > 0 ? over * shift.overWeight : -over * shift.underWeight;
  });
  return sum(refused.map(({ weight }) => weight)) + sum(misses);
}
