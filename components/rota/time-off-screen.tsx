import Link from "next/link";
import type { ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { listTimeOff } from "@/lib/features/tables/time-off";
import { load } from "@/lib/web/page";
import { planPath } from "@/lib/web/paths";
import { pageRequestOf, type Query } from "@/lib/web/query";
import { WORDS } from "@/lib/wording/words";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";
import { Paged } from "../ui/paged";
import { SearchBox } from "../ui/search-box";
import { TimeOffRow } from "./time-off-row";

export async function TimeOffScreen({ plan, query }: { plan: PlanOverview; query: Query }): Promise<ReactNode> {
  const { worker, job } = WORDS[plan.kind];
  const page = await load((access) => listTimeOff(access, plan.id, pageRequestOf(query)));
  if (plan.workers === 0) {
    return (
      <EmptyState title={`No ${worker.many} yet`} lead="Add them first, and then say when each is away.">
        <Link href={planPath(plan.id, "workers")} className={buttonStyle()}>
          Add {worker.many}
        </Link>
      </EmptyState>
    );
  }
  return (
    <div className="space-y-3">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p className="text-muted">Nobody is given a {job.one} that overlaps their time off.</p>
        <SearchBox label={`Search ${worker.many}`} />
      </div>
      <Paged position={page} noun={worker.many}>
        <ul aria-label="Time off" className="card divide-y">
          {page.items.map((entry) => (
            <TimeOffRow key={entry.id} planId={plan.id} entry={entry} />
          ))}
        </ul>
      </Paged>
    </div>
  );
}
