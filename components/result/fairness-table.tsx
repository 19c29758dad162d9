import { clsx } from "clsx";
import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import Link from "next/link";
import type { CSSProperties, ReactNode } from "react";
import { hoursIn, tellDate } from "@/lib/base/calendar";
import { pageOf } from "@/lib/base/paging";
import { labelOf } from "@/lib/model/plan/plan";
import {
  FAIRNESS_ORDERS,
  fairnessOf,
  hasFairness,
  MEASURES,
  sortedBy,
  type FairnessOrder,
  type Measure,
  type Tally,
} from "@/lib/model/result/fairness";
import { pageNumberOf, textOf } from "@/lib/web/query";
import { capitalise, formatNumber, listOfAlternatives } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import { linkWith } from "./link-with";
import type { RotaProps } from "./part";
import { WorkerLink } from "./worker-link";

const PARAMETERS = { order: "sort", page: "fairPage" };
const ROWS_A_PAGE = 30;
const LABELS: Record<Measure, string> = { shifts: "Shifts", minutes: "Hours", nights: "Nights", weekends: "Weekends" };
const EARLIER: Measure[] = ["minutes", "nights", "weekends"];
const NAME_COLUMN = "sticky left-0 z-10 px-3";

/** Each person's share of the work, and of what nobody wants. */
export function FairnessTable({ saved, view, query }: RotaProps): ReactNode {
  if (!hasFairness(view)) return null;
  const { rows, since, nightTypes } = fairnessOf(view);
  const asked = textOf(query, PARAMETERS.order);
  const isReversed = asked.startsWith("-");
  const order = FAIRNESS_ORDERS.find((each) => each === asked.replace(/^-/, "")) ?? "name";
  const page = pageOf(sortedBy(rows, order, isReversed), pageNumberOf(query, PARAMETERS.page), ROWS_A_PAGE);
  const hasWishes = rows.some(({ wishes }) => wishes);
  const earlier = since === undefined ? [] : EARLIER;
  const mostOf = (measure: Measure): number => rows.reduce((most, { now }) => Math.max(most, now[measure]), 1);
  const most = Object.fromEntries(MEASURES.map((measure) => [measure, mostOf(measure)]));

  const header = (by: FairnessOrder, label: string, className?: string): ReactNode => {
    const isRising = (by === "name") !== isReversed;
    const Icon = by !== order ? ChevronsUpDown : isRising ? ArrowUp : ArrowDown;
    const next = { [PARAMETERS.order]: by === order && !isReversed ? `-${by}` : by, [PARAMETERS.page]: "" };
    return (
      <th
        key={by}
        scope="col"
        aria-sort={by !== order ? undefined : isRising ? "ascending" : "descending"}
        className={clsx("px-3 py-1", className)}
      >
        <Link
          href={linkWith(query, next)}
          scroll={false}
          prefetch={false}
          className={clsx("flex items-center gap-1 rounded py-1 hover:text-ink", by === order && "text-ink")}
        >
          {by.startsWith("earlier") && <span className="sr-only">Earlier </span>}
          {label} <Icon className="size-3.5 print:hidden" />
        </Link>
      </th>
    );
  };
  const nights =
    nightTypes.length > 0
      ? `A night is a shift of the type ${listOfAlternatives(nightTypes)}.`
      : "A night is a shift with three hours or more between 23:00 and 06:00.";
  const targets = rows.some(({ targetMinutes }) => targetMinutes) ? ", and targets make no allowance for time off" : "";
  return (
    <Section id="fairness" title="Fairness" lead={`Hours leave out breaks${targets}. ${nights}`}>
      <Paged position={page} noun="people’s shares" parameter={PARAMETERS.page}>
        <div role="group" aria-label="Each person’s share" tabIndex={0} className="card scrolls-sideways">
          <table
            aria-label="Each person’s share"
            className={clsx("data-table shares", since !== undefined && "[&_tbody_td:nth-last-child(3)]:border-l")}
          >
            <thead>
              {since !== undefined && (
                <tr className="*:px-3 *:pb-0 *:font-semibold *:text-ink">
                  <td className={`${NAME_COLUMN} border-0 bg-sunken`} />
                  <th scope="colgroup" colSpan={MEASURES.length + Number(hasWishes)}>
                    This rota
                  </th>
                  <th scope="colgroup" colSpan={earlier.length} className="border-l">
                    Earlier, from {tellDate(since)}
                  </th>
                </tr>
              )}
              <tr>
                {header("name", capitalise(view.words.worker.one), NAME_COLUMN)}
                {MEASURES.map((measure) => header(measure, LABELS[measure]))}
                {hasWishes && header("wishes", "Wishes granted")}
                {earlier.map((measure, at) => header(`earlier-${measure}`, LABELS[measure], clsx(!at && "border-l")))}
              </tr>
            </thead>
            <tbody>
              {page.items.map(({ worker, now, earlier: before, targetMinutes, wishes, isSpare }) => (
                <tr key={worker.key}>
                  <th scope="row">
                    <WorkerLink saved={saved} of={worker}>
                      <bdi>{labelOf(worker)}</bdi>
                    </WorkerLink>
                    {worker.hasLeft && <small> has left</small>}
                  </th>
                  {isSpare ? (
                    <td colSpan={MEASURES.length} className="text-muted">
                      Not needed
                    </td>
                  ) : (
                    MEASURES.map((measure) =>
                      measure === "shifts"
                        ? cellOf(now, measure)
                        : cellOf(now, measure, most[measure], measure === "minutes" ? targetMinutes : undefined),
                    )
                  )}
                  {hasWishes && (
                    <td data-outlier={(wishes && 2 * wishes.granted < wishes.total) || undefined}>
                      {wishes && `${formatNumber(wishes.granted)} of ${formatNumber(wishes.total)}`}
                    </td>
                  )}
                  {earlier.map((measure) => cellOf(before, measure))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </Paged>
    </Section>
  );
}

/** `most` is what a full bar stands for, in a cell that has one. */
function cellOf(tally: Tally, measure: Measure, most?: number, target?: number): ReactNode {
  const value = tally[measure];
  const outlier = tally.outliers[measure];
  const bar = most && { "--share": `${Math.round((100 * value) / most)}%` };
  return (
    <td key={measure} data-outlier={outlier} {...(bar && { className: "barred", style: bar as CSSProperties })}>
      {formatNumber(measure === "minutes" ? hoursIn(value) : value)}
      {target !== undefined && <small>{` of ${formatNumber(hoursIn(target))}`}</small>}
      {outlier && (
        <>
          {" "}
          <Badge tone="warning">{capitalise(outlier)}</Badge>
        </>
      )}
    </td>
  );
}
