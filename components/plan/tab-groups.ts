import type { PlanOverview } from "@/lib/features/plans/plans";
import type { Step } from "@/lib/features/plans/progress";
import { planPath, resultPath } from "@/lib/web/paths";
import { capitalise, formatNumber, WORDS } from "@/lib/wording/words";

export interface Tab {
  label: string;
  href: string;
  count?: string;
  /** The tab also stands for every page whose path starts with this. */
  prefix?: string;
}

/** Those `aside` belong to no step. */
export type TabGroups = Record<Step | "aside", Tab[]>;

export const hasShifts = ({ isRota, kind }: PlanOverview): boolean => isRota || kind === "staff";

export const hasRankings = ({ kind, usesRankings }: PlanOverview): boolean => kind === "students" || usesRankings;

export const eligibilityLabel = ({ kind }: PlanOverview): string =>
  kind === "sessions" ? "Choices" : "Who can do what";

/** The tabs that apply to this kind of plan, as far as it has come. */
export function tabGroupsOf(plan: PlanOverview): TabGroups {
  const { id, kind, lastResult, requests } = plan;
  const { worker, job } = WORDS[kind];
  const isWorked = plan.isRota && kind !== "sessions";
  const tab = (label: string, page: Parameters<typeof planPath>[1], count?: number): Tab => ({
    label,
    href: planPath(id, page),
    count: count === undefined ? undefined : formatNumber(count),
  });
  return {
    setUp: [
      tab(capitalise(worker.many), "workers", plan.workers),
      kind === "sessions" ? tab("Workshops", "jobs") : tab(capitalise(job.many), "jobs", plan.jobs),
      { ...tab("Rules", "rules"), prefix: planPath(id, "goals") },
    ],
    collect: [
      tab(eligibilityLabel(plan), "eligibility"),
      ...(hasShifts(plan) ? [tab("Time off", "time-off")] : []),
      ...(kind === "students" ? [tab("Supervisors", "supervisors")] : []),
      ...(hasRankings(plan) ? [tab("Rankings", "rankings")] : []),
      tab("Collect", "collect"),
    ],
    assign:
      lastResult > 0
        ? [{ label: "Result", href: resultPath(id, lastResult), prefix: `${planPath(id, "results")}/` }]
        : [],
    publish: [
      ...(isWorked && plan.publications > 0 ? [tab("Requests", "requests", requests || undefined)] : []),
      ...(isWorked ? [tab("Hours", "hours")] : []),
    ],
    aside: [{ ...tab("History", "results"), prefix: planPath(id, "compare") }, tab("Activity", "activity")],
  };
}
