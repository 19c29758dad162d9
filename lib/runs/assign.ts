import type { Access } from "../auth/access";
import { InputError } from "../plan/input-error";
import { WORDS } from "../plan/words";
import { loadPlan } from "../store/content";
import { saveResult } from "../store/results";
import { inThread } from "./pool";

/** Loads the plan, solves it, and returns the number of the saved result. */
export async function assign(access: Access, planId: string): Promise<number> {
  const { record, plan } = await loadPlan(access, planId);
  const { worker, job } = WORDS[record.kind];
  if (plan.workers.length === 0 || plan.jobs.length === 0) {
    throw new InputError(
      `There is nothing to assign yet. Add at least one ${(plan.workers.length === 0 ? worker : job).one}, or import a file.`,
    );
  }
  const report = await inThread("solve", plan, record.kind);
  return saveResult(access, planId, record.revision, { origin: "solved", report });
}
