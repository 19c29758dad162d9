import Link from "next/link";
import type { ReactNode } from "react";
import type { Standing } from "@/lib/features/collect/collection-status";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { askFact, takesAnswers } from "@/lib/model/plan/collection";
import { resultPath } from "@/lib/web/paths";
import { word } from "@/lib/wording/word";
import { count, formatNumber, WORDS } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { ForEditors } from "../ui/editors";
import { AnswerBar, AnswerStatus } from "./answer-status";
import { CollectionButtons } from "./collection-buttons";
import { EndRoundButton } from "./round-buttons";

export function CollectionCard({
  plan,
  collection,
  round,
  answered,
  oversubscribed,
}: Standing & { plan: PlanOverview }): ReactNode {
  const { id, kind, isRota, unlisted, publishedResult } = plan;
  const workers = round?.asked ?? plan.workers;
  const { worker, job } = WORDS[kind];
  const isOpen = takesAnswers(collection);
  return (
    <section aria-label="Answers" className="card flex flex-wrap items-end gap-x-10 gap-y-4 p-5 sm:p-6">
      <div className="min-w-0 grow basis-80 space-y-2">
        {collection ? (
          <>
            <AnswerStatus asked={collection}>{round && <Badge>Round {round.number}</Badge>}</AnswerStatus>
            <h2 className="text-2xl font-semibold tracking-tight">
              {formatNumber(answered)} of {formatNumber(workers)} {answered === 1 ? "has" : "have"} answered.
            </h2>
            <AnswerBar answered={answered} total={workers} />
            <p className="text-muted">
              Each {worker.one} {round && "without a place "}is asked to {word(askFact(collection, kind), kind)}
              {round &&
                `, from the ${formatNumber(round.offered)} still open. The others keep their places from result ${round.resultNumber}`}
              .{" "}
              {oversubscribed > 0 && (
                <Link href="?view=demand" scroll={false} className="link">
                  {count(oversubscribed, job)} {oversubscribed === 1 ? "is" : "are"} oversubscribed.
                </Link>
              )}
            </p>
          </>
        ) : (
          <>
            <h2 className="text-lg font-semibold tracking-tight">Ask the {worker.many} themselves</h2>
            <p className="max-w-2xl text-muted">
              Each gets a private link that needs no account. On their phone they choose {job.many}
              {isRota && " and mark time off"}, and their answers go straight into this plan. Once you publish a result,
              the same link shows their part of it.
            </p>
          </>
        )}
        {publishedResult !== null && (
          <p>
            Their links show{" "}
            <Link href={resultPath(id, publishedResult)} prefetch={false} className="link">
              result {publishedResult}
            </Link>
            .
          </p>
        )}
      </div>
      <ForEditors>
        <CollectionButtons
          plan={{ id, kind, goal: plan.goal, isRota, unlisted, jobs: plan.jobs }}
          collection={collection}
          isOpen={isOpen}
        />
        {round && <EndRoundButton planId={id} round={round.number} />}
      </ForEditors>
    </section>
  );
}
