import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { planPath, resultPath } from "@/lib/web/paths";
import { capitalise, formatNumber, WORDS } from "@/lib/wording/words";
import { PlanMenu } from "../plans/plan-menu";
import { BackToPlans } from "../shell/back-to-plans";
import { Button } from "../ui/button";
import { ForEditors } from "../ui/editors";
import { Menu } from "../ui/menu";
import { AssignButton } from "./assign-button";
import { AssignOptions } from "./assign-options";
import { PlanTabs } from "./plan-tabs";

/** `warnings` stands beside the buttons. */
export function PlanHeader({ plan, warnings }: { plan: PlanOverview; warnings: ReactNode }): ReactNode {
  const { id, name, kind, lastResult, finalResult } = plan;
  const workers = capitalise(WORDS[kind].worker.many);
  const jobs = capitalise(WORDS[kind].job.many);
  const tables = {
    workers,
    jobs,
    groups: "Group limits",
    eligibility: kind === "sessions" ? "Choices" : "Who can do what",
    rankings: "Rankings",
    "time-off": "Time off",
    wishes: "Wishes",
    history: "Worked before",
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
    ...Object.entries(tables)
      .filter(([table]) => kind !== "sessions" || table !== "history")
      .map(([table, label]) => ({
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
              <AssignButton planId={id} variant="primary" className={lastResult > 0 ? "grow rounded-r-none" : "grow"}>
                Assign
              </AssignButton>
              {lastResult > 0 && (
                <AssignOptions planId={id} lastResult={lastResult} finalResult={finalResult} isRota={plan.isRota} />
              )}
            </div>
          </ForEditors>
        </div>
      </div>
      <PlanTabs
        tabs={[
          { label: workers, href: planPath(id, "workers"), count: formatNumber(plan.workers) },
          kind === "sessions"
            ? { label: "Workshops", href: planPath(id, "jobs") }
            : { label: jobs, href: planPath(id, "jobs"), count: formatNumber(plan.jobs) },
          ...(plan.isRota || kind === "staff" ? [{ label: "Time off", href: planPath(id, "time-off") }] : []),
          ...(kind === "students" ? [{ label: "Supervisors", href: planPath(id, "supervisors") }] : []),
          { label: tables.eligibility, href: planPath(id, "eligibility") },
          ...(kind === "students" || plan.usesRankings
            ? [{ label: tables.rankings, href: planPath(id, "rankings") }]
            : []),
          { label: "Collect", href: planPath(id, "collect") },
          ...(plan.isRota && kind !== "sessions" && plan.publications > 0
            ? [
                {
                  label: "Requests",
                  href: planPath(id, "requests"),
                  count: plan.requests > 0 ? formatNumber(plan.requests) : undefined,
                },
              ]
            : []),
          { label: "Rules", href: planPath(id, "rules"), prefix: planPath(id, "goals") },
          ...(lastResult > 0
            ? [{ label: "Result", href: resultPath(id, lastResult), prefix: `${planPath(id, "results")}/` }]
            : []),
          ...(plan.isRota && kind !== "sessions" ? [{ label: "Hours", href: planPath(id, "hours") }] : []),
          { label: "History", href: planPath(id, "results"), prefix: planPath(id, "compare") },
          { label: "Activity", href: planPath(id, "activity") },
        ]}
      />
    </>
  );
}
