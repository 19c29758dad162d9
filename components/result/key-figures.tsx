import { clsx } from "clsx";
import type { ReactNode } from "react";
import { leftOutCountIn, openPlacesIn, tellMoney } from "@/lib/model/result/key-figures";
import type { Summary } from "@/lib/model/result/report";
import type { Score } from "@/lib/model/result/score";
import { formatNumber } from "@/lib/wording/words";

interface Figure {
  label: string;
  value: string;
  /** The section that tells more, if there is more to tell. */
  id?: string;
  colour?: string;
}

const fault = (label: string, amount: number, id: string, colour: string): Figure => ({
  label,
  value: formatNumber(amount),
  ...(amount > 0 && { id, colour }),
});

function figuresOf(summary: Summary, { needs, soft, wishes }: Score): Figure[] {
  const { extras, wages, severalJobs } = summary;
  const leftOut = leftOutCountIn(summary);
  const figures: (Figure | false)[] = [
    fault("Open places", openPlacesIn(summary), "open", severalJobs ? "text-warn" : ""),
    extras !== undefined && { label: "Extras placed", value: formatNumber(extras) },
    (leftOut > 0 || !severalJobs) && fault("Left out", leftOut, "left-out", "text-warn"),
    fault("Needs unmet", needs, "breaches", "text-danger"),
    fault("Soft rules broken", soft, "breaches", "text-warn"),
    wishes.total > 0 && {
      label: "Wishes granted",
      value: `${formatNumber(wishes.granted)} of ${formatNumber(wishes.total)}`,
      id: wishes.granted < wishes.total ? "wishes" : undefined,
    },
    wages !== undefined && { label: "Wage bill", value: tellMoney(wages) },
  ];
  return figures.filter((figure) => figure !== false);
}

/** What a manager asks first of a plan with rules. */
export function KeyFigures({ summary, score }: { summary: Summary; score: Score }): ReactNode {
  return (
    <dl className="flex w-full flex-wrap gap-2">
      {figuresOf(summary, score).map(({ label, value, id, colour }) => (
        <div
          key={label}
          className={clsx("relative grow basis-32 rounded-lg bg-page px-3.5 py-2.5", id && "hover:bg-sunken")}
        >
          <dt className="text-xs whitespace-nowrap text-muted">{label}</dt>
          <dd className={clsx("text-2xl font-semibold tracking-tight whitespace-nowrap tabular-nums", colour)}>
            {id ? (
              <a href={`#${id}`} aria-label={`${label}: ${value}`} className="rounded after:absolute after:inset-0">
                {value}
              </a>
            ) : (
              value
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}
