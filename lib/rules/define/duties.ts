import { dayOf } from "../../base/calendar";
import { Clock } from "../../base/clock";
import type { Plan } from "../../model/plan/plan";
import { shiftsOf } from "../../model/rota/shifts";
import type { Duty } from "../primitives/primitive";

const UNTIMED: Duty = { day: NaN, from: NaN, to: NaN, minutes: 0 };

const dutyOf = (day: number, from: number, to: number, breakMinutes: number | null): Duty => ({
  day,
  from,
  to,
  minutes: Math.max(0, to - from - (breakMinutes ?? 0)),
});

/** The jobs, and then the rows of the history. A row of someone who is not in the plan has the owner -1. */
export function dutiesOf(
  plan: Pick<Plan, "jobs" | "history" | "shiftRules">,
  workerAt: ReadonlyMap<string, number>,
): Duty[] {
  const clock = new Clock(plan.shiftRules.zone);
  const planned = shiftsOf(plan).map((shift, job) =>
    shift ? dutyOf(shift.day, shift.from, shift.to, plan.jobs[job].breakMinutes) : UNTIMED,
  );
  const past = plan.history.map((shift) => {
    const { from, to } = clock.intervalOf(shift);
    return { ...dutyOf(dayOf(shift.start), from, to, shift.breakMinutes), owner: workerAt.get(shift.worker) ?? -1 };
  });
  return [...planned, ...past];
}
