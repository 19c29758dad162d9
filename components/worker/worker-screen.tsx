import { CalendarDays } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { ERASED } from "@/lib/features/erasure/anonymise";
import { getChoices } from "@/lib/features/results/result-choices";
import { isChangeable, type SavedResult } from "@/lib/features/results/saved-results";
import { labelOf } from "@/lib/model/plan/plan";
import { requestFact, requestSchema } from "@/lib/model/result/pair-request";
import { viewOf } from "@/lib/model/result/view";
import { load } from "@/lib/web/page";
import { resultFilePath, resultPath } from "@/lib/web/paths";
import { textOf, type Query } from "@/lib/web/query";
import { word } from "@/lib/wording/word";
import { listOf } from "@/lib/wording/words";
import { Standing } from "../result/notices";
import { buttonStyle } from "../ui/button-style";
import { ForEditors } from "../ui/editors";
import { EmptyState } from "../ui/empty-state";
import { Name } from "../ui/name";
import { RequestPreview, WhyNotAnswer } from "./answers";
import { EraseButton } from "./erase-button";
import { JobOptions } from "./job-options";

const MOST_JOBS = 20;

/** One worker's part in a result: what they got, why not something else, and the changes that can be made. */
export async function WorkerScreen({ saved, query }: { saved: SavedResult; query: Query }): Promise<ReactNode> {
  const view = viewOf(saved.report);
  const [worker, ask, from] = ["worker", "ask", "from"].map((name) => textOf(query, name));
  const back = (
    <Link href={resultPath(saved.plan.id, saved.number)} className="link">
      Back to result {saved.number}
    </Link>
  );
  if (!saved.report.workers.some(({ key }) => key === worker)) {
    return (
      <EmptyState title={`This result has no such ${view.words.worker.one}`} lead="Pick a name from the result.">
        {back}
      </EmptyState>
    );
  }

  const own = view.result.assignments.filter((pair) => pair.worker === worker);
  const reason = view.result.unassigned.find((entry) => entry.worker === worker)?.reason;
  const held = own
    .slice(0, MOST_JOBS)
    .map(({ job, rank }) => `“${labelOf(view.job(job))}”${rank === null ? "" : ` (${view.choice(rank)})`}`);
  const choices = await load((access) => getChoices(access, saved, worker));
  const bestMissed = [...(choices?.ranks.keys() ?? [])].find((key) => !own.some((pair) => pair.job === key));
  const job = textOf(query, "job") || bestMissed;
  const request = requestSchema.safeParse({ ask, worker, job, from: from || undefined }).data;
  const id = { planId: saved.plan.id, number: saved.number, revision: saved.plan.revision };
  const mayChange = isChangeable(saved);
  const part = { saved, view, query };
  return (
    <div className="space-y-6">
      <div>
        {back}
        <h2 className="mt-3 text-xl font-semibold tracking-tight">
          <Name of={view.worker(worker)} />
        </h2>
        <p className="mt-1 max-w-3xl">
          {own.length > 0 ? `Has ${listOf(held, own.length)}.` : `Left out. ${reason && word(reason, view.kind)}`}
        </p>
        {view.summary.isRota && (
          <a
            href={`${resultFilePath(saved.plan.id, saved.number, "ics")}?${new URLSearchParams({ worker })}`}
            download
            className={buttonStyle("secondary", "mt-3")}
          >
            <CalendarDays /> Their calendar (ICS)
          </a>
        )}
      </div>
      {!mayChange && <Standing saved={saved} />}
      {mayChange && request && (
        <RequestPreview
          key={saved.plan.revision}
          of={id}
          title={`${word(requestFact(request, view))}?`}
          request={request}
          note={
            from && view.worker(worker).limit > 1
              ? `It also forbids the ${view.words.job.one} that they leave.`
              : undefined
          }
        />
      )}
      {choices && job !== undefined && ask === "why" && (
        <WhyNotAnswer
          of={id}
          title={`Why not “${labelOf(view.job(job))}”?`}
          pair={{ worker, job }}
          mayGrant={mayChange}
        />
      )}
      {choices && !view.worker(worker).hasLeft && (
        <JobOptions {...part} worker={worker} choices={choices} from={from || undefined} />
      )}
      {view.worker(worker).name?.startsWith(ERASED) !== true && (
        <ForEditors>
          <EraseButton of={id} worker={worker} name={labelOf(view.worker(worker))} />
        </ForEditors>
      )}
    </div>
  );
}
