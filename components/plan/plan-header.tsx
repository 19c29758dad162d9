import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { progressOf } from "@/lib/features/plans/progress";
import { planPath } from "@/lib/web/paths";
import { capitalise, WORDS } from "@/lib/wording/words";
import { PlanMenu } from "../plans/plan-menu";
import { BackToPlans } from "../shell/back-to-plans";
import { Button } from "../ui/button";
import { ForEditors } from "../ui/editors";
import { Menu } from "../ui/menu";
import { AssignButton } from "./assign-button";
import { AssignOptions } from "./assign-options";
import { PlanTabs } from "./plan-tabs";
import { eligibilityLabel, hasRankings, hasShifts, tabGroupsOf } from "./tab-groups";

/** `warnings` stands beside the buttons. */
export function PlanHeader({ plan, warnings }: { plan: PlanOverview; warnings: ReactNode }): ReactNode {
  const { id, name, kind, lastResult } = plan;
  const { step } = progressOf(plan);
  const variant = step === "assign" ? "primary" : "secondary";
  const tables = {
    workers: capitalise(WORDS[kind].worker.many),
    jobs: capitalise(WORDS[kind].job.many),
    groups: "Group limits",
    eligibility: eligibilityLabel(plan),
    ...(hasRankings(plan) && { rankings: "Rankings" }),
    ...(hasShifts(plan) && { "time-off": "Time off" }),
    wishes: "Wishes",
    ...(hasShifts(plan) && kind !== "sessions" && { history: "Worked before" }),
    rules: "Rules",
    overrides: "Pins and forbids",
    settings: "Settings",
  };
  const imports = [
    { label: "Tables of the plan", href: planPath(id, "import") },
    { label: "An assignment", href: planPath(id, "import-assignment") },
  ];
  const exports = [
    { label: "The whole plan (XLSX)", download: `/api/plans/${id}/xlsx` },
    { label: "With its results, for another Allot", download: `/api/plans/${id}/file` },
    ...Object.entries(tables).map(([table, label]) => ({
      label: `${label} (CSV)`,
      download: `/api/plans/${id}/tables/${table}`,
    })),
    { label: "Choices as a matrix (CSV)", download: `/api/plans/${id}/tables/eligibility?layout=matrix` },
  ];
  return (
    <>
      <BackToPlans />
      <div className="mt-1 flex flex-wrap items-center gap-x-4 gap-y-3">
        <div className="flex min-w-0 grow basis-64 items-center gap-1">
          <h1 className="min-w-0 text-2xl font-semibold tracking-tight">{name}</h1>
          <span className="print:hidden">
            <ForEditors>
              <PlanMenu planId={id} name={name} kind={kind} />
            </ForEditors>
          </span>
        </div>
        <div className="flex grow flex-wrap gap-2 sm:grow-0 print:hidden">
          {warnings}
          <ForEditors>
            <Menu items={imports}>
              <Button>
                Import <ChevronDown />
              </Button>
            </Menu>
          </ForEditors>
          <Menu items={exports}>
            <Button>
              <span>
                Export <span className="max-sm:sr-only">plan</span>
              </span>
              <ChevronDown />
            </Button>
          </Menu>
          <ForEditors>
            <div className="flex grow gap-px sm:w-32">
              <AssignButton planId={id} variant={variant} className={lastResult > 0 ? "grow rounded-r-none" : "grow"}>
                Assign
              </AssignButton>
              {lastResult > 0 && (
                <AssignOptions
                  planId={id}
                  lastResult={lastResult}
                  finalResult={plan.finalResult}
                  publishedResult={plan.publishedResult}
                  isRota={plan.isRota}
                  variant={variant}
                />
              )}
            </div>
          </ForEditors>
        </div>
      </div>
      <PlanTabs groups={tabGroupsOf(plan)} step={step} />
    </>
  );
}
