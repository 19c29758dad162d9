import { InputError } from "./input-error";
import type { Plan } from "./plan";
import { quote } from "./words";

/** Why the plan can be stored but not assigned, if so. To ignore such a rule would give a result that breaks it. */
export function unsupportedRule({ jobs }: Plan): string | null {
  const timed = jobs.find(({ start }) => start !== null);
  if (timed) {
    return `${quote(timed.key)} has a start and an end, and Allot cannot assign jobs with times yet. Clear the start and end columns; overlaps are then not checked.`;
  }
  return null;
}

export function assertSupported(plan: Plan): void {
  const problem = unsupportedRule(plan);
  if (problem) throw new InputError(problem);
}
