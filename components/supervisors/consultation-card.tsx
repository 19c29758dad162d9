import Link from "next/link";
import type { ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import type { SupervisorList } from "@/lib/features/supervisors/supervisor-list";
import { takesAnswers } from "@/lib/model/plan/collection";
import { partsAsked, partsFact } from "@/lib/model/plan/consultation";
import { resultPath } from "@/lib/web/paths";
import { word } from "@/lib/wording/word";
import { count, formatNumber, WORDS } from "@/lib/wording/words";
import { AnswerBar, AnswerStatus } from "../collect/answer-status";
import { ForEditors } from "../ui/editors";
import { ConsultationButtons } from "./consultation-form";

export function ConsultationCard({ plan, list }: { plan: PlanOverview; list: SupervisorList }): ReactNode {
  const { id, kind, publishedResult } = plan;
  const { asked, supervisors, silent, proposals } = list;
  const { group, job, worker } = WORDS[kind];
  const isOpen = takesAnswers(asked);
  const parts = partsAsked(asked);
  const answered = supervisors - silent;
  return (
    <section aria-label="Answers" className="card flex flex-wrap items-end gap-x-10 gap-y-4 p-5 sm:p-6">
      <div className="min-w-0 grow basis-80 space-y-2">
        {asked && <AnswerStatus asked={asked} />}
        {parts.length > 0 ? (
          <>
            <h2 className="text-2xl font-semibold tracking-tight">
              {formatNumber(answered)} of {formatNumber(supervisors)} {answered === 1 ? "is" : "are"} done.
            </h2>
            <AnswerBar answered={answered} total={supervisors} />
            <p className="text-muted">
              Each {group.one} is asked to {word(partsFact(parts, "their"), kind)}.
            </p>
          </>
        ) : asked ? (
          <h2 className="text-lg font-semibold tracking-tight">They can see who chose their {job.many}</h2>
        ) : (
          <>
            <h2 className="text-lg font-semibold tracking-tight">Ask the {group.many} themselves</h2>
            <p className="max-w-2xl text-muted">
              Each gets a private link that needs no account. There they propose {job.many} for you to approve, give
              their limit and rank their applicants. Once you publish a result, the same link shows their {worker.many}.
            </p>
          </>
        )}
        {proposals > 0 && (
          <p>
            <Link href="?view=proposals" scroll={false} className="link">
              {count(proposals, { one: "proposal waits", many: "proposals wait" })} for a decision.
            </Link>
          </p>
        )}
        {publishedResult !== null && (
          <p>
            Their links show their {worker.many} in{" "}
            <Link href={resultPath(id, publishedResult)} prefetch={false} className="link">
              result {publishedResult}
            </Link>
            .
          </p>
        )}
      </div>
      <ForEditors>
        <ConsultationButtons planId={id} kind={kind} asked={asked} isOpen={isOpen} />
      </ForEditors>
    </section>
  );
}
