import { Download } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { getCollection } from "@/lib/features/collect/collection-status";
import { takesAnswers } from "@/lib/model/plan/collection";
import {
  isBest,
  leftOutCountIn,
  openPlacesIn,
  plainVerdictOf,
  tellKeyFigures,
  tellMoney,
} from "@/lib/model/result/key-figures";
import type { Overview } from "@/lib/model/result/overview";
import { hasWeeks, headlineOf } from "@/lib/model/result/report";
import type { Attendance } from "@/lib/model/result/timetables";
import { canMail } from "@/lib/web/can-mail";
import { load } from "@/lib/web/page";
import { resultFilePath, resultPath, stepsPath } from "@/lib/web/paths";
import { word } from "@/lib/wording/word";
import { capitalise, formatNumber } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { ForEditors } from "../ui/editors";
import { LocalTime } from "../ui/local-time";
import { Menu } from "../ui/menu";
import { FinalButton } from "./final-button";
import { KeyFigures } from "./key-figures";
import { ORIGIN_LABELS } from "./origin";
import type { PartProps } from "./part";
import { PublishButton } from "./publish-button";
import { RankChart } from "./rank-chart";

function attendanceFigures({ pupils, empty }: Attendance, { ranks }: Overview): { label: string; value: string }[] {
  const firsts = ranks.profile.find(([rank]) => rank === 1);
  return [
    { label: "Pupils", value: formatNumber(pupils) },
    { label: "Empty slots", value: formatNumber(empty) },
    ...(firsts ? [{ label: "First choices", value: formatNumber(firsts[1]) }] : []),
  ];
}

export async function Headline({ saved, overview, lists, names: { words } }: PartProps): Promise<ReactNode> {
  const { plan, number, isCurrent } = saved;
  const collection = await load((access) => getCollection(access, plan.id));
  const { summary, aims } = overview;
  const { wages, attendance } = summary;
  // A spare seat is most of the penalty in a plan of sessions, and is no fault.
  const score = attendance ? undefined : summary.score;
  const figures = attendance
    ? attendanceFigures(attendance, overview)
    : [
        { label: `${capitalise(words.worker.many)} placed`, value: formatNumber(summary.placed) },
        { label: "Left out", value: formatNumber(leftOutCountIn(summary)) },
        { label: "Open places", value: formatNumber(openPlacesIn(summary)) },
        ...(wages === undefined ? [] : [{ label: "Wage bill", value: tellMoney(wages) }]),
      ];
  const csv = resultFilePath(saved.plan.id, saved.number, "csv");
  const xlsx = resultFilePath(saved.plan.id, saved.number, "xlsx");
  const rotaExports = [
    { label: "Weekly grid (XLSX)", download: `${xlsx}?layout=grid` },
    { label: "Weekly grid (CSV)", download: `${csv}?layout=grid` },
    { label: "Calendar (ICS)", download: resultFilePath(saved.plan.id, saved.number, "ics") },
  ];
  const print = `${resultPath(saved.plan.id, saved.number)}/print`;
  const sessionExports = [
    { label: "Timetables to print", href: print },
    { label: "Registers to print", href: `${print}?view=job` },
    { label: "Both in a workbook (XLSX)", download: xlsx },
    { label: "Timetables (CSV)", download: `${csv}?layout=timetables` },
    { label: "Registers (CSV)", download: `${csv}?layout=registers` },
    { label: "List (CSV)", download: csv },
    { label: "Calendar (ICS)", download: resultFilePath(saved.plan.id, saved.number, "ics") },
  ];
  const exports = [
    ...(summary.isRota ? rotaExports : []),
    { label: "Workbook (XLSX)", download: xlsx },
    { label: "List (CSV)", download: csv },
    ...(lists.groups.total > 0 ? [{ label: `By ${words.group.one} (CSV)`, download: `${csv}?layout=groups` }] : []),
    { label: "Matrix (CSV)", download: `${csv}?layout=matrix` },
    { label: "Page to print", href: print },
    { label: "Report for a board", href: `${resultPath(saved.plan.id, saved.number)}/report` },
  ];
  const actions = (
    <div className="flex flex-wrap gap-2 print:hidden">
      <ForEditors>
        <PublishButton
          planId={plan.id}
          number={number}
          kind={plan.kind}
          published={plan.publishedResult}
          isCurrent={isCurrent}
          isRota={Boolean(summary.isRota)}
          canMail={canMail()}
          takesAnswers={takesAnswers(collection)}
          figures={summary.score && `${headlineOf(summary)}. ${tellKeyFigures(summary)}`}
          needs={summary.score?.needs ?? 0}
        />
        <FinalButton planId={plan.id} number={number} final={plan.finalResult} />
      </ForEditors>
      <Menu items={attendance ? sessionExports : exports}>
        <Button>
          <Download /> Export result
        </Button>
      </Menu>
    </div>
  );
  // Few rotas with rules are ever proven the best, so a gap there is no cause for a warning.
  const verdictColour = isBest(summary) ? "text-accent" : summary.score ? "text-muted" : "text-warn";
  return (
    <section aria-label="Summary" className="card flex flex-wrap gap-x-10 gap-y-6 p-5 sm:p-6">
      <div className="min-w-0 grow basis-96">
        <p className="flex flex-wrap items-center gap-x-2 text-muted">
          <span>
            Result {saved.number} · <LocalTime time={saved.createdAt} />
            {aims && ` · Lottery seed ${aims.seed}`}
          </span>
          <Badge tone={saved.isPublished ? "good" : "plain"}>
            {saved.isPublished ? "Published" : saved.isFinal ? "Not published" : "Draft"}
          </Badge>
          {saved.isFinal && <Badge tone="good">Final</Badge>}
          {saved.origin !== "solved" && <Badge>{ORIGIN_LABELS[saved.origin]}</Badge>}
          {saved.origin === "imported" && saved.note && <span className="truncate">from {word(saved.note)}</span>}
        </p>
        <h2 className="mt-2">
          <span className="block text-3xl font-semibold tracking-tight sm:text-4xl">{headlineOf(summary)}.</span>{" "}
          <span className={`mt-1 block text-lg font-medium ${verdictColour}`}>{plainVerdictOf(summary)}</span>
        </h2>
        {score && (
          <p className="mt-1.5 flex gap-4 print:hidden">
            <a href="#score" className="link">
              How it is scored
            </a>
            {hasWeeks(summary) && (
              <a href="#fairness" className="link">
                Is it fair?
              </a>
            )}
          </p>
        )}
        {!summary.score && isBest(summary) && (
          <p className="mt-1.5 flex gap-4 print:hidden">
            <a href="#proof" className="link">
              See the proof
            </a>
            {overview.hasSteps && (
              <Link href={stepsPath(saved.plan.id, saved.number)} prefetch={false} className="link">
                How it was found
              </Link>
            )}
          </p>
        )}
        {!score && (
          <div className="mt-5 flex flex-wrap items-end justify-between gap-5">
            <dl className="flex gap-6 sm:gap-8">
              {figures.map(({ label, value }) => (
                <div key={label}>
                  <dt className="text-xs text-muted">{label}</dt>
                  <dd className="text-xl font-semibold tabular-nums">{value}</dd>
                </div>
              ))}
            </dl>
            {actions}
          </div>
        )}
      </div>
      {score && <div className="max-lg:order-last">{actions}</div>}
      {score && <KeyFigures summary={summary} score={score} />}
      <RankChart overview={overview} planId={saved.plan.id} />
    </section>
  );
}
