import Link from "next/link";
import type { ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { tellKeyFigures } from "@/lib/model/result/key-figures";
import { headlineOf } from "@/lib/model/result/report";
import { entryPath } from "@/lib/web/paths";
import { count, WORDS } from "@/lib/wording/words";
import { WaitingLink } from "../requests/waiting-link";
import { Badge } from "../ui/badge";
import { ForEditors } from "../ui/editors";
import { LocalTime } from "../ui/local-time";
import { NeedsBadge } from "../ui/needs-badge";
import { PlanMenu } from "./plan-menu";

export function PlanList({ plans }: { plans: PlanOverview[] }): ReactNode {
  return (
    <ul aria-label="Your plans" className="card divide-y">
      {plans.map((plan) => (
        <li key={plan.id} className="flex items-center gap-2 pr-3">
          <Link
            href={entryPath(plan)}
            prefetch={false}
            className="group flex min-w-0 grow flex-wrap items-center gap-x-4 gap-y-1 rounded-xl p-4"
          >
            <span className="min-w-0 grow basis-64">
              <span className="block text-base font-semibold group-hover:text-accent">{plan.name}</span>
              <span className="text-muted">
                {count(plan.workers, WORDS[plan.kind].worker)}, {count(plan.jobs, WORDS[plan.kind].job)} ·{" "}
                <LocalTime time={plan.updatedAt} />
              </span>
              {plan.latest?.summary.score && (
                <span className="block text-xs text-muted">{tellKeyFigures(plan.latest.summary)}</span>
              )}
            </span>
            <span className="flex flex-wrap items-center gap-2 font-medium">
              {plan.latest ? headlineOf(plan.latest.summary) : <Badge>Not assigned yet</Badge>}
              {plan.latest && <NeedsBadge summary={plan.latest.summary} />}
              {plan.latest?.isCurrent === false && <Badge tone="warning">Out of date</Badge>}
            </span>
          </Link>
          <WaitingLink planId={plan.id} waiting={plan.requests} />
          <ForEditors>
            <PlanMenu planId={plan.id} name={plan.name} kind={plan.kind} />
          </ForEditors>
        </li>
      ))}
    </ul>
  );
}
