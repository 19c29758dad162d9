import Link from "next/link";
import type { ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { getWorkshopGrid } from "@/lib/features/sessions/workshop-choices";
import { load } from "@/lib/web/page";
import { planPath } from "@/lib/web/paths";
import { COLUMNS, pageRequestOf, textOf, type Query } from "@/lib/web/query";
import { GridView } from "../eligibility/eligibility-screen";
import { PairGrid } from "../eligibility/pair-grid";
import { LastImport } from "../import/last-import";
import { UnlistedToggle } from "../plan/unlisted-toggle";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";
import { Paged } from "../ui/paged";
import { SearchBox } from "../ui/search-box";
import { ViewSwitch } from "../ui/view-switch";

interface Props {
  plan: PlanOverview;
  query: Query;
}

/** Ranks belong to workshops, and pins and forbids to single sessions. */
export function ChoicesScreen({ plan, query }: Props): ReactNode {
  const view = textOf(query, "view") === "sessions" ? "sessions" : "workshops";
  const [table, noun] = plan.jobs === 0 ? (["jobs", "workshops"] as const) : (["workers", "pupils"] as const);
  return (
    <div className="space-y-4">
      <LastImport planId={plan.id} />
      {plan.workers === 0 || plan.jobs === 0 ? (
        <EmptyState
          title={`Add ${noun} first`}
          lead="Then type their choices here, import a form’s answers, or ask them under Collect."
        >
          <Link href={planPath(plan.id, table)} className={buttonStyle()}>
            Add {noun}
          </Link>
        </EmptyState>
      ) : (
        <>
          <UnlistedToggle planId={plan.id} unlisted={plan.unlisted} kind={plan.kind} />
          <div className="flex flex-wrap justify-end gap-2">
            <div className="mr-auto">
              <ViewSwitch
                label="Columns"
                views={{ workshops: "Rank workshops", sessions: "Pin to sessions" }}
                current={view}
              />
            </div>
            <SearchBox label="Search pupils" />
            <SearchBox label="Search workshops" names={COLUMNS} />
          </div>
          {view === "sessions" ? <GridView plan={plan} query={query} /> : <WorkshopGrid plan={plan} query={query} />}
        </>
      )}
    </div>
  );
}

async function WorkshopGrid({ plan, query }: Props): Promise<ReactNode> {
  const { workers, jobs, pairs } = await load((access) =>
    getWorkshopGrid(access, plan.id, pageRequestOf(query), pageRequestOf(query, COLUMNS)),
  );
  return (
    <Paged position={workers} noun="pupils">
      <Paged position={jobs} noun="workshops" parameter={COLUMNS.page}>
        <PairGrid
          planId={plan.id}
          kind={plan.kind}
          unlisted={plan.unlisted}
          workers={workers.items}
          jobs={jobs.items}
          pairs={pairs}
        />
      </Paged>
    </Paged>
  );
}
