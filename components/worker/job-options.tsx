import Link from "next/link";
import type { ReactNode } from "react";
import { isChangeable } from "@/lib/features/results/load-result";
import type { WorkerPage, WorkerPart } from "@/lib/features/results/result-pages";
import type { Choices } from "@/lib/model/plan/choices";
import { labelOf } from "@/lib/model/plan/plan";
import { tellLoad } from "@/lib/model/result/key-figures";
import { mayEdit } from "@/lib/web/page";
import { workerPath, type Question } from "@/lib/web/paths";
import { capitalise } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { buttonStyle } from "../ui/button-style";
import { Name } from "../ui/name";
import { Paged } from "../ui/paged";
import { RuleMark } from "../ui/rule-mark";
import { SearchBox } from "../ui/search-box";
import { Section } from "../ui/section";

interface Props extends Pick<WorkerPage, "saved" | "names"> {
  part: WorkerPart;
  choices: Choices;
  /** The job that they are to leave. */
  from?: string;
}

type Option = [label: string, question: Omit<Question, "worker">];

/** Every job with what can be asked about it, the worker's own choices first. */
export async function JobOptions({
  saved,
  names,
  part: { member, pairs, jobs: page },
  choices: { ranks, rules },
  from,
}: Props): Promise<ReactNode> {
  const isEditor = isChangeable(saved) && (await mayEdit());
  const { words } = names;
  const worker = member.key;
  const own = new Set(pairs.map(({ job }) => job));
  const isMove = from !== undefined || (own.size > 0 && member.limit === 1);

  const optionsFor = (job: string): Option[] => {
    const why: Option = ["Why not?", { ask: "why", job }];
    if (!isEditor || saved.started.has(job)) return own.has(job) ? [] : [why];
    const rule = rules.get(job);
    const free: Option = [`Remove the ${rule}`, { ask: "free", job }];
    if (own.has(job))
      return [rule ? free : ["Keep this", { ask: "keep", job }], ["Not this one", { ask: "drop", job }]];
    return [why, rule ? free : [isMove ? "Move here" : "Place here", { ask: "move", job, from }]];
  };
  return (
    <Section
      title={from === undefined ? capitalise(words.job.many) : `Move from “${labelOf(names.job(from))}” to…`}
      lead={isEditor ? "You see what a change would do before it is saved." : undefined}
    >
      <div className="mb-3">
        <SearchBox label={`Search ${words.job.many}`} />
      </div>
      <Paged position={page} noun={words.job.many}>
        <ul className="card divide-y">
          {page.items.map(({ job: key, load }) => {
            const job = names.job(key);
            const rank = ranks.get(job.key);
            const rule = rules.get(job.key);
            return (
              <li key={job.key} className="flex flex-wrap items-center gap-2 px-4 py-2.5">
                <div className="min-w-0 grow basis-56">
                  <p className="font-medium">
                    {rule && <RuleMark rule={rule} />} <Name of={job} />{" "}
                    {own.has(job.key) && <Badge tone="good">Theirs</Badge>}
                  </p>
                  <p className="text-xs text-muted">
                    {rank ? `Choice ${rank}` : ranks.has(job.key) ? "Listed" : "Not listed"} ·{" "}
                    {tellLoad(load, job.limit)} taken
                    {job.group && ` · ${job.group}`}
                  </p>
                </div>
                {optionsFor(job.key).map(([label, question]) => (
                  <Link
                    key={label}
                    href={workerPath(saved.plan.id, saved.number, { worker, ...question })}
                    prefetch={false}
                    aria-label={`${label}: ${labelOf(job)}`}
                    className={buttonStyle()}
                  >
                    {label}
                  </Link>
                ))}
              </li>
            );
          })}
        </ul>
      </Paged>
    </Section>
  );
}
