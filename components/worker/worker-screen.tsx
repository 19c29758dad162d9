import { CalendarDays } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { ERASED } from "@/lib/features/erasure/anonymise";
import { isChangeable } from "@/lib/features/results/load-result";
import { getWorkerPage } from "@/lib/features/results/result-pages";
import { labelOf } from "@/lib/model/plan/plan";
import { requestFact, requestSchema } from "@/lib/model/result/pair-request";
import { load } from "@/lib/web/page";
import { resultFilePath, resultPath } from "@/lib/web/paths";
import { pageRequestOf, textOf, type Query } from "@/lib/web/query";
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
import { Shortfalls } from "./shortfalls";

const MOST_JOBS = 20;

interface Props {
  planId: string;
  number: number;
  query: Query;
}

/** One worker's part in a result: what they got, why not something else, and the changes that can be made. */
export async function WorkerScreen({ planId, number, query }: Props): Promise<ReactNode> {
  const [worker, ask, from] = ["worker", "ask", "from"].map((name) => textOf(query, name));
  const wanted = { ...pageRequestOf(query), worker, jobs: [textOf(query, "job"), from] };
  const { saved, overview, names, part } = await load((access) => getWorkerPage(access, planId, number, wanted));
  const back = (
    <Link href={resultPath(saved.plan.id, saved.number)} className="link">
      Back to result {saved.number}
    </Link>
  );
  if (!part) {
    return (
      <EmptyState title={`This result has no such ${names.words.worker.one}`} lead="Pick a name from the result.">
        {back}
      </EmptyState>
    );
  }

  const { member, pairs: own, reason, choices } = part;
  const held = own
    .slice(0, MOST_JOBS)
    .map(({ job, rank }) => `“${labelOf(names.job(job))}”${rank === null ? "" : ` (${names.choice(rank)})`}`);
  const bestMissed = [...(choices?.ranks.keys() ?? [])].find((key) => !own.some((pair) => pair.job === key));
  const job = textOf(query, "job") || bestMissed;
  const request = requestSchema.safeParse({ ask, worker, job, from: from || undefined }).data;
  const id = { planId: saved.plan.id, number: saved.number, revision: saved.plan.revision };
  const mayChange = isChangeable(saved);
  return (
    <div className="space-y-6">
      <div>
        {back}
        <h2 className="mt-3 text-xl font-semibold tracking-tight">
          <Name of={member} />
        </h2>
        <p className="mt-1 max-w-3xl">
          {own.length > 0
            ? `Has ${listOf(held, own.length)}.`
            : part.isSpare
              ? "Not needed in this result."
              : `Left out. ${reason && word(reason, names.kind)}`}
        </p>
        {overview.summary.isRota && (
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
          title={`${word(requestFact(request, names))}?`}
          request={request}
          note={from && member.limit > 1 ? `It also forbids the ${names.words.job.one} that they leave.` : undefined}
        />
      )}
      {choices && job !== undefined && ask === "why" && (
        <WhyNotAnswer
          of={id}
          title={`Why not “${labelOf(names.job(job))}”?`}
          pair={{ worker, job }}
          mayGrant={mayChange}
        />
      )}
      <Shortfalls saved={saved} overview={overview} names={names} part={part} />
      {choices && !member.hasLeft && (
        <JobOptions saved={saved} names={names} part={part} choices={choices} from={from || undefined} />
      )}
      {member.name?.startsWith(ERASED) !== true && (
        <ForEditors>
          <EraseButton of={id} worker={worker} name={labelOf(member)} />
        </ForEditors>
      )}
    </div>
  );
}
