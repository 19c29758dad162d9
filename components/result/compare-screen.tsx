import Link from "next/link";
import type { ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { getResult } from "@/lib/features/results/saved-results";
import { rankFiguresOf, ranksFact } from "@/lib/model/result/figures";
import { tellKeyFigures } from "@/lib/model/result/key-figures";
import { moveCountFact } from "@/lib/model/result/move-words";
import { comparedWith } from "@/lib/model/result/moves";
import { headlineOf } from "@/lib/model/result/report";
import { viewOf } from "@/lib/model/result/view";
import { load } from "@/lib/web/page";
import { resultPath } from "@/lib/web/paths";
import { textOf, type Query } from "@/lib/web/query";
import { word } from "@/lib/wording/word";
import { EmptyState } from "../ui/empty-state";
import { LocalTime } from "../ui/local-time";
import { Section } from "../ui/section";
import { CompareForm } from "./compare-form";
import { MoveList, movePageOf } from "./moves";
import { RankBars } from "./rank-bars";
import { StatusBadge } from "./status-badge";

export async function CompareScreen({
  plan: { id, lastResult },
  query,
}: {
  plan: PlanOverview;
  query: Query;
}): Promise<ReactNode> {
  if (lastResult === 0)
    return <EmptyState title="No results yet" lead="Press Assign. Any two results can then be compared." />;
  const from = Number(textOf(query, "from") || Math.max(1, lastResult - 1));
  const to = Number(textOf(query, "to") || lastResult);
  const both = await Promise.all([from, to].map((number) => load((access) => getResult(access, id, number))));
  const change = viewOf(comparedWith(both[1].report, both[0].report));
  const views = both.map(({ report }) => viewOf(report));
  const profiles = both.map(({ report }) => rankFiguresOf(report.result.assignments).profile);
  return (
    <div className="space-y-6">
      <CompareForm planId={id} from={from} to={to} last={lastResult} />
      <div className="grid gap-3 sm:grid-cols-2">
        {both.map(({ number, createdAt, summary, isFinal, isPublished }, at) => (
          <div key={at} className="card p-5">
            <p className="text-muted">
              <Link href={resultPath(id, number)} prefetch={false} className="link">
                Result {number}
              </Link>{" "}
              · <LocalTime time={createdAt} /> <StatusBadge of={{ isPublished, isFinal }} />
            </p>
            <h2 className="mt-1 text-xl font-semibold tracking-tight">{headlineOf(summary)}.</h2>
            <p className="mt-1">{[tellKeyFigures(summary), word(ranksFact(views[at]))].join(" ").trim()}</p>
            <RankBars emptyRank={views[at].report.emptyRank} profile={profiles[at]} beside={profiles} />
          </div>
        ))}
      </div>
      <Section
        title="Who moved"
        lead={word(moveCountFact(change.result.kept, change.result.moves?.length ?? 0), change.kind)}
      >
        <MoveList page={movePageOf(change.result.moves ?? [], change, query)} names={change} />
      </Section>
    </div>
  );
}
