import type { SavedResult } from "@/lib/features/results/saved-results";
import { STEP_LIMITS } from "@/lib/model/result/steps";
import { count, listOf, PAIR, WORDS } from "@/lib/wording/words";

/** Why a result has no drawing of how it was found. */
export function tellNoDrawing({ report, origin }: Pick<SavedResult, "report" | "origin">): string {
  const { result, workers, jobs, rota } = report;
  const { worker, job } = WORDS[report.kind];
  if (origin === "imported") return "This result was imported, so Allot took no steps to find it.";
  const undrawable = [
    rota !== undefined && `times on its ${job.many}`,
    Boolean(result.groups?.some(({ capacity }) => capacity !== null)) && "a limit on a supervisor or another group",
    result.assignments.some(({ pinned }) => pinned) && "a pin",
    Boolean(result.closed?.length) && "a minimum",
  ].filter((part) => part !== false);
  if (undrawable.length > 0) return `This plan has ${listOf(undrawable)}, which the drawing cannot show.`;
  const size = `up to ${count(STEP_LIMITS.side, worker)}, ${count(STEP_LIMITS.side, job)} and ${count(STEP_LIMITS.pairs, PAIR)}`;
  return Math.max(workers.length, jobs.length) > STEP_LIMITS.side
    ? `This plan is too large to draw. A drawing holds ${size}.`
    : `Allot draws only a result that it has just searched for, in a plan with no minimums and ${size}.`;
}
