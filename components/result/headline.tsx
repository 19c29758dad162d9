import Link from "next/link";
import type { ReactNode } from "react";
import { isBest, leftOutCountIn, openPlacesIn, tellMoney } from "@/lib/model/result/key-figures";
import type { Overview } from "@/lib/model/result/overview";
import { hasWeeks, headlineOf } from "@/lib/model/result/report";
import { isFullSuccess, shownVerdictOf } from "@/lib/model/result/success";
import type { Attendance } from "@/lib/model/result/timetables";
import { stepsPath } from "@/lib/web/paths";
import { word } from "@/lib/wording/word";
import { capitalise, formatNumber } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { LocalTime } from "../ui/local-time";
import { KeyFigures } from "./key-figures";
import { ORIGIN_LABELS } from "./origin";
import type { PartProps } from "./part";
import { RankChart } from "./rank-chart";
import { ResultActions } from "./result-actions";
import { StatusBadge } from "./status-badge";

function attendanceFigures({ pupils, empty }: Attendance, { ranks }: Overview): { label: string; value: string }[] {
  const firsts = ranks.profile.find(([rank]) => rank === 1);
  return [
    { label: "Pupils", value: formatNumber(pupils) },
    { label: "Empty slots", value: formatNumber(empty) },
    ...(firsts ? [{ label: "First choices", value: formatNumber(firsts[1]) }] : []),
  ];
}

export function Headline(part: PartProps): ReactNode {
  const { saved, overview } = part;
  const { words } = part.names;
  const { summary, aims, kind } = overview;
  const { wages, attendance } = summary;
  // A spare seat is most of the penalty in a plan of sessions, and is no fault.
  const score = attendance ? undefined : summary.score;
  const isSuccess = isFullSuccess(summary, kind);
  const [leftOut, open] = [leftOutCountIn(summary), openPlacesIn(summary)];
  const figures = attendance
    ? attendanceFigures(attendance, overview)
    : [
        { label: `${capitalise(words.worker.many)} placed`, value: formatNumber(summary.placed) },
        ...(isSuccess && leftOut === 0 ? [] : [{ label: "Left out", value: formatNumber(leftOut) }]),
        ...(isSuccess && open === 0
          ? []
          : [{ label: isSuccess ? "Spare places" : "Open places", value: formatNumber(open) }]),
        ...(wages === undefined ? [] : [{ label: "Wage bill", value: tellMoney(wages) }]),
      ];
  // A rota has its verdict and its actions above the board.
  const isBelowBoard = hasWeeks(summary);
  const actions = !isBelowBoard && <ResultActions {...part} />;
  // Few rotas with rules are ever proven the best, so a gap there is no cause for a warning.
  const verdictColour = isBest(summary) ? "text-accent" : summary.score ? "text-muted" : "text-warn";
  return (
    <section
      aria-label={isBelowBoard ? "Figures" : "Summary"}
      className="card flex flex-wrap gap-x-10 gap-y-6 p-5 sm:p-6"
    >
      <div className="min-w-0 grow basis-96">
        <p className="flex flex-wrap items-center gap-x-2 text-muted">
          <span>
            Result {saved.number} · <LocalTime time={saved.createdAt} />
            {aims && kind !== "staff" && !isBelowBoard && ` · Lottery seed ${aims.seed}`}
          </span>
          {!isBelowBoard && <StatusBadge of={saved} />}
          {saved.origin !== "solved" && <Badge>{ORIGIN_LABELS[saved.origin]}</Badge>}
          {saved.origin === "imported" && saved.note && <span className="truncate">from {word(saved.note)}</span>}
        </p>
        {!isBelowBoard && (
          <h2 className="mt-2">
            <span className="block text-3xl font-semibold tracking-tight sm:text-4xl">{headlineOf(summary)}.</span>{" "}
            <span className={`mt-1 block text-lg font-medium ${verdictColour}`}>{shownVerdictOf(summary, kind)}</span>
          </h2>
        )}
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
      {score && actions && <div className="max-lg:order-last">{actions}</div>}
      {score && <KeyFigures summary={summary} score={score} />}
      <RankChart overview={overview} planId={saved.plan.id} />
    </section>
  );
}
