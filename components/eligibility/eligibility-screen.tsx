import Link from "next/link";
import type { ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { getPairGrid, getPairList, GRID_COLUMNS } from "@/lib/features/tables/pairs";
import { withTimes } from "@/lib/model/plan/shift-words";
import { load } from "@/lib/web/page";
import { planPath } from "@/lib/web/paths";
import { COLUMNS, pageRequestOf, textOf, type Query } from "@/lib/web/query";
import { WORDS } from "@/lib/wording/words";
import { LastImport } from "../import/last-import";
import { UnlistedToggle } from "../plan/unlisted-toggle";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";
import { Paged } from "../ui/paged";
import { SearchBox } from "../ui/search-box";
import { ViewSwitch } from "../ui/view-switch";
import { PairGrid } from "./pair-grid";
import { PairList } from "./pair-list";

interface Props {
  plan: PlanOverview;
  query: Query;
}

export function EligibilityScreen({ plan, query }: Props): ReactNode {
  const { worker, job } = WORDS[plan.kind];
  if (plan.workers === 0 || plan.jobs === 0) {
    const [table, noun] = plan.workers === 0 ? (["workers", worker] as const) : (["jobs", job] as const);
    return (
      <div className="space-y-4">
        <LastImport planId={plan.id} />
        <EmptyState
          title={`Add ${noun.many} first`}
          lead={`Once the plan has ${worker.many} and ${job.many}, you tick here who can do what.`}
        >
          <Link href={planPath(plan.id, table)} className={buttonStyle()}>
            Add {noun.many}
          </Link>
        </EmptyState>
      </div>
    );
  }

  const asked = textOf(query, "view");
  const view = asked === "grid" || asked === "list" ? asked : plan.jobs > GRID_COLUMNS ? "list" : "grid";
  return (
    <div className="space-y-4">
      <LastImport planId={plan.id} />
      <UnlistedToggle planId={plan.id} unlisted={plan.unlisted} kind={plan.kind} />
      <div className="flex flex-wrap justify-end gap-2">
        <div className="mr-auto">
          <ViewSwitch label="Layout" views={{ grid: "Grid", list: "List" }} current={view} />
        </div>
        <SearchBox label={`Search ${worker.many}`} />
        {view === "grid" && <SearchBox label={`Search ${job.many}`} names={COLUMNS} />}
      </div>
      {view === "grid" ? <GridView plan={plan} query={query} /> : <ListView plan={plan} query={query} />}
    </div>
  );
}

export async function GridView({ plan, query }: Props): Promise<ReactNode> {
  const { worker, job } = WORDS[plan.kind];
  const { workers, jobs, pairs, rules } = await load((access) =>
    getPairGrid(access, plan.id, pageRequestOf(query), pageRequestOf(query, COLUMNS)),
  );
  return (
    <Paged position={workers} noun={worker.many}>
      <Paged position={jobs} noun={job.many} parameter={COLUMNS.page}>
        <PairGrid
          planId={plan.id}
          kind={plan.kind}
          unlisted={plan.unlisted}
          workers={workers.items}
          jobs={jobs.items.map(withTimes)}
          pairs={pairs}
          rules={rules}
        />
      </Paged>
    </Paged>
  );
}

async function ListView({ plan, query }: Props): Promise<ReactNode> {
  const { workers, pairs, rules } = await load((access) => getPairList(access, plan.id, pageRequestOf(query)));
  return (
    <Paged position={workers} noun={WORDS[plan.kind].worker.many}>
      <PairList
        planId={plan.id}
        kind={plan.kind}
        unlisted={plan.unlisted}
        workers={workers.items}
        pairs={pairs.map(withTimes)}
        rules={rules.map(withTimes)}
      />
    </Paged>
  );
}
