import type { ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { textOf, type Query } from "@/lib/web/query";
import { Section } from "../ui/section";
import { ViewSwitch } from "../ui/view-switch";
import { GoalOutcomes } from "./goal-outcomes";

export function GoalsScreen({ plan, query }: { plan: PlanOverview; query: Query }): ReactNode {
  const usual = plan.isRota && plan.lastResult > 0 ? plan.lastResult : plan.finalResult;
  const keep = textOf(query, "view") === "fresh" ? null : usual;
  return (
    <Section
      title="Compare the goals"
      lead="See what Assign would give with each goal, and who gains or loses. Nothing is saved until you use one."
    >
      {usual !== null && (
        <div className="mb-3 flex">
          <ViewSwitch
            label="Starting point"
            views={{ keep: `Keeping result ${usual}`, fresh: "Starting afresh" }}
            current={keep === null ? "fresh" : "keep"}
          />
        </div>
      )}
      <GoalOutcomes planId={plan.id} kind={plan.kind} current={plan.goal} keep={keep} />
    </Section>
  );
}
