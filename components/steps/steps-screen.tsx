import Link from "next/link";
import type { ReactNode } from "react";
import { STEP_LIMITS } from "@/lib/plan/steps";
import { viewOf } from "@/lib/plan/view";
import { count, PAIR } from "@/lib/plan/words";
import type { SavedResult } from "@/lib/store/results";
import { resultPath } from "@/lib/web/paths";
import { EmptyState } from "../ui/empty-state";
import { Section } from "../ui/section";
import { drawingOf } from "./drawing";
import { framesOf } from "./frames";
import { Stepper } from "./stepper";

export function StepsScreen({ saved: { plan, number, report } }: { saved: SavedResult }): ReactNode {
  const view = viewOf(report);
  const { steps, result } = report;
  const { worker, job } = view.words;
  return (
    <div className="space-y-4">
      <Section
        title="How it was found"
        lead="The Hopcroft–Karp algorithm, a step at a time. Use the buttons or the arrow keys. A filled circle has no room left."
      >
        {steps && result.proof ? (
          <Stepper drawing={drawingOf(steps, view)} frames={framesOf(steps, result.proof, view)} />
        ) : (
          <EmptyState
            title="This result has no drawing"
            lead={`Allot draws the results that it finds itself, for plans of up to ${count(STEP_LIMITS.side, worker)}, ${count(STEP_LIMITS.side, job)} and ${count(STEP_LIMITS.pairs, PAIR)}, with no group limits, pins or minimums.`}
          />
        )}
      </Section>
      <Link href={resultPath(plan.id, number)} className="link">
        Back to result {number}
      </Link>
    </div>
  );
}
