import Link from "next/link";
import type { ReactNode } from "react";
import type { SavedResult } from "@/lib/features/results/load-result";
import { traitsOf } from "@/lib/model/result/overview";
import { viewOf } from "@/lib/model/result/view";
import { resultPath } from "@/lib/web/paths";
import { WORDS } from "@/lib/wording/words";
import { EmptyState } from "../ui/empty-state";
import { Section } from "../ui/section";
import { drawingOf } from "./drawing";
import { framesOf } from "./frames";
import { tellNoDrawing } from "./no-drawing";
import { Stepper } from "./stepper";

export function StepsScreen({ saved }: { saved: SavedResult }): ReactNode {
  const { plan, number, report } = saved;
  const view = viewOf(report);
  const { steps, result } = report;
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
            lead={tellNoDrawing(saved.origin, traitsOf(saved.report), WORDS[saved.report.kind])}
          />
        )}
      </Section>
      <Link href={resultPath(plan.id, number)} className="link">
        Back to result {number}
      </Link>
    </div>
  );
}
