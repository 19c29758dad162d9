import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import { fact } from "../../wording/fact";
import { addMonth, type MonthDates } from "../rota/next-month";
import { getRun } from "../runs/runs";
import { startRun } from "../runs/start-run";

export interface StartedMonth {
  /** False if the month was there already. Nothing is then done. */
  isAdded: boolean;
  /** Of the saved result. Null if there is none yet. */
  number: number | null;
}

/** Adds the month's shifts, and assigns them. */
export async function startNextMonth(access: Access, planId: string, dates: MonthDates): Promise<StartedMonth> {
  const run = await getRun(access, planId);
  if (!(await addMonth(access, planId, dates, run !== null && !run.ending))) return { isAdded: false, number: null };
  try {
    return { isAdded: true, number: await startRun(access, planId, { kind: "newWeeks", from: dates.first }) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(fact("nextMonth.unassigned", { fault: error.fact })) : error;
  }
}
