import type { ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { concernsOf, progressOf } from "@/lib/features/plans/progress";
import { planPath, resultPath } from "@/lib/web/paths";
import { Badge } from "../ui/badge";
import { ForEditors } from "../ui/editors";
import { NextLink } from "./next-link";

/** Where the plan stands, and the way on. A rota's board says that in a line of its own, and needs the height. */
export function PlanGuide({ plan }: { plan: PlanOverview }): ReactNode {
  const { text, next } = progressOf(plan);
  return (
    <ForEditors>
      <section
        aria-label="Progress"
        className="mt-3 flex min-h-9 items-center gap-3 print:hidden [body:has(.rota-board)_&]:hidden"
      >
        <p className="flex min-w-0 grow flex-wrap items-center gap-x-2 gap-y-1 text-muted">
          {text}{" "}
          {concernsOf(plan).map((concern) => (
            <Badge key={concern.about} tone="warning">
              {concern.text}
            </Badge>
          ))}
        </p>
        {next && (
          <NextLink href={typeof next.to === "number" ? resultPath(plan.id, next.to) : planPath(plan.id, next.to)}>
            {next.label}
          </NextLink>
        )}
      </section>
    </ForEditors>
  );
}
