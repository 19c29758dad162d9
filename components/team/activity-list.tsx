import Link from "next/link";
import type { ReactNode } from "react";
import type { Page } from "@/lib/base/paging";
import type { ActivityEntry } from "@/lib/features/activity/activity-log";
import { resultPath } from "@/lib/web/paths";
import { word } from "@/lib/wording/word";
import { EmptyState } from "../ui/empty-state";
import { LocalTime } from "../ui/local-time";
import { Paged } from "../ui/paged";

export function ActivityList({
  entries,
  namesPlans,
}: {
  entries: Page<ActivityEntry>;
  namesPlans?: boolean;
}): ReactNode {
  if (entries.total === 0)
    return (
      <EmptyState title="Nothing yet" lead="Imports, pins, runs and publications are listed here as they happen." />
    );
  return (
    <Paged position={entries} noun="entries">
      <ul aria-label="Activity" className="card divide-y">
        {entries.items.map(({ id, actor, via, event, planId, planName, resultNumber, createdAt }) => (
          <li key={id} className="px-4 py-3">
            <p>
              <span className="font-medium">{actor}</span> {word(event)}
              {planId && resultNumber && (
                <>
                  {" · "}
                  <Link href={resultPath(planId, resultNumber)} prefetch={false} className="link">
                    result {resultNumber}
                  </Link>
                </>
              )}
            </p>
            <p className="text-xs text-muted">
              <LocalTime time={createdAt} />
              {namesPlans && planName && ` · ${planName}`}
              {via && ` · through the API token “${via}”`}
            </p>
          </li>
        ))}
      </ul>
    </Paged>
  );
}
