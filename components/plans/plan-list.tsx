import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { concernsOf, progressOf, type PlanState } from "@/lib/features/plans/progress";
import { isSample } from "@/lib/features/plans/samples";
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

const STATES: Record<PlanState, { children: string; tone?: ComponentProps<typeof Badge>["tone"] }> = {
  settingUp: { children: "Setting up" },
  collecting: { children: "Collecting" },
  ready: { children: "Ready to assign" },
  outOfDate: { children: "Out of date", tone: "warning" },
  draft: { children: "Draft" },
  settled: { children: "Settled draft" },
  newerDraft: { children: "Newer draft", tone: "warning" },
  published: { children: "Published", tone: "good" },
};

/** Samples come last. */
export function PlanList({ plans }: { plans: PlanOverview[] }): ReactNode {
  return (
    <ul aria-label="Your plans" className="card divide-y">
      {plans
        .toSorted((a, b) => Number(isSample(a)) - Number(isSample(b)))
        .map((plan) => (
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
                  <LocalTime time={plan.updatedAt} /> {isSample(plan) && <Badge>Sample</Badge>}
                </span>
                {plan.latest?.summary.score && (
                  <span className="block text-xs text-muted">{tellKeyFigures(plan.latest.summary)}</span>
                )}
              </span>
              <span className="flex flex-wrap items-center gap-2 font-medium">
                {plan.latest && headlineOf(plan.latest.summary)}
                {plan.latest && <NeedsBadge summary={plan.latest.summary} />}
                <Badge {...STATES[progressOf(plan).state]} />
                {/* Requests have a link of their own. */}
                {concernsOf(plan).map(
                  ({ about, text }) =>
                    about !== "requests" && (
                      <Badge key={about} tone="warning">
                        {text}
                      </Badge>
                    ),
                )}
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
