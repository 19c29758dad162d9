import Link from "next/link";
import type { ReactNode } from "react";
import type { RankerId } from "@/lib/db/plan/stored-rankings";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { listRankers, type RankerPage } from "@/lib/features/rankings/ranking-pages";
import { countsRankings, GOAL_WORDS } from "@/lib/model/plan/aims";
import { priorityNoun } from "@/lib/model/plan/ranking-fields";
import { load } from "@/lib/web/page";
import { planPath } from "@/lib/web/paths";
import { pageRequestOf, textOf, type Query } from "@/lib/web/query";
import { capitalise, formatNumber, WORDS } from "@/lib/wording/words";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";
import { Name } from "../ui/name";
import { Notice } from "../ui/notice";
import { Paged } from "../ui/paged";
import { SearchBox } from "../ui/search-box";
import { Table } from "../ui/table";
import { ViewSwitch } from "../ui/view-switch";
import { RankingScreen } from "./ranking-screen";

function rankerIn(query: Query): RankerId | undefined {
  const [jobId, groupId] = ["job", "group"].map((name) => Number(/^\d{1,9}$/.exec(textOf(query, name))?.[0]));
  return jobId ? { jobId } : groupId ? { groupId } : undefined;
}

export async function RankingsScreen({ plan, query }: { plan: PlanOverview; query: Query }): Promise<ReactNode> {
  const ranker = rankerIn(query);
  if (ranker) return <RankingScreen plan={plan} ranker={ranker} query={query} />;
  const { worker, job, group } = WORDS[plan.kind];
  const asked = (["job", "group"] as const).find((side) => side === textOf(query, "view"));
  const page = await load((access) => listRankers(access, plan.id, asked, pageRequestOf(query)));
  if (plan.workers === 0 || plan.jobs === 0) {
    const [table, noun] = plan.workers === 0 ? (["workers", worker] as const) : (["jobs", job] as const);
    return (
      <EmptyState
        title={`No ${noun.many} yet`}
        lead={`Add them first, and then say how each ${job.one} ranks its applicants.`}
      >
        <Link href={planPath(plan.id, table)} className={buttonStyle()}>
          Add {noun.many}
        </Link>
      </EmptyState>
    );
  }
  const { side, hasGroups } = page;
  const noun = side === "job" ? job : group;
  return (
    <div className="space-y-3">
      <p className="text-muted">
        How {hasGroups ? `${group.many} and ${job.many}` : job.many} rank their applicants. {capitalise(worker.many)}{" "}
        never see this.
        {hasGroups && ` A ${group.one}’s ranking holds for each of their ${job.many} that has none of its own.`}
      </p>
      <Effect plan={plan} page={page} />
      <div className="flex flex-wrap items-center justify-between gap-2">
        {hasGroups && (
          <ViewSwitch
            label="Who ranks"
            views={{ group: capitalise(group.many), job: capitalise(job.many) }}
            current={side}
          />
        )}
        <SearchBox label={`Search ${noun.many}`} />
      </div>
      <Paged position={page} noun={noun.many}>
        <Table label="Rankings" headers={[capitalise(noun.one), "Applicants", "Ranked"]}>
          {page.items.map((entry) => (
            <tr key={entry.id}>
              <td>
                <Link href={`?${side}=${entry.id}`} prefetch={false} className="link">
                  <Name of={entry} />
                </Link>
              </td>
              <td className="tabular-nums">
                {formatNumber(plan.unlisted === "allow" ? plan.workers : entry.applicants)}
              </td>
              <td className="tabular-nums">
                {entry.ranked > 0 ? (
                  formatNumber(entry.ranked)
                ) : (
                  <span className="text-muted">{entry.group === null ? "Nobody" : `As ${entry.group}`}</span>
                )}
              </td>
            </tr>
          ))}
        </Table>
      </Paged>
    </div>
  );
}

/** Says so where the rankings do not count, or where something else stands in for them. */
function Effect({ plan, page }: { plan: PlanOverview; page: RankerPage }): ReactNode {
  const words = WORDS[plan.kind];
  const isCounted = countsRankings(plan.goal);
  if (!page.hasRankings && page.hasPriorities && isCounted)
    return (
      <Notice tone="info">
        Nobody has ranked yet, so every {words.job.one} ranks by {priorityNoun(words).one}. Once anyone has, a{" "}
        {words.job.one} with no ranking treats all its applicants alike.
      </Notice>
    );
  if (isCounted) return null;
  const change = (
    <Link href={planPath(plan.id, "rules")} className={buttonStyle()}>
      Change the goal
    </Link>
  );
  return (
    <Notice tone="info" action={change}>
      Rankings count under the goals “{GOAL_WORDS.mutual.title}” and “{GOAL_WORDS.stable.title}”. This plan’s goal is “
      {GOAL_WORDS[plan.goal].title}”.
    </Notice>
  );
}
