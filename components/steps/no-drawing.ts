import type { Origin } from "@/lib/features/results/load-result";
import type { Traits } from "@/lib/model/result/overview";
import { STEP_LIMITS } from "@/lib/model/result/steps";
import { count, listOf, PAIR, type Words } from "@/lib/wording/words";

/** Why a result has no drawing of how it was found. */
export function tellNoDrawing(origin: Origin, traits: Traits, { worker, job }: Words): string {
  if (origin === "imported") return "This result was imported, so Allot took no steps to find it.";
  const undrawable = [
    traits.hasTimes && `times on its ${job.many}`,
    traits.hasGroupLimit && "a limit on a supervisor or another group",
    traits.hasPin && "a pin",
    traits.hasClosure && "a minimum",
  ].filter((part) => part !== false);
  if (undrawable.length > 0) return `This plan has ${listOf(undrawable)}, which the drawing cannot show.`;
  const size = `up to ${count(STEP_LIMITS.side, worker)}, ${count(STEP_LIMITS.side, job)} and ${count(STEP_LIMITS.pairs, PAIR)}`;
  return traits.longerSide > STEP_LIMITS.side
    ? `This plan is too large to draw. A drawing holds ${size}.`
    : `Allot draws only a result that it has just searched for, in a plan with no minimums and ${size}.`;
}
