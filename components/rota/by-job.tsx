import { clsx } from "clsx";
import type { CSSProperties, ReactNode } from "react";
import { DAY_MINUTES, minutesOf } from "@/lib/base/calendar";
import { isTimed, labelOf } from "@/lib/model/plan/plan";
import { unsaidTypeOf } from "@/lib/model/result/type-tones";
import { tellColumn } from "@/lib/model/result/week-grid";
import type { Mark, WeekMarks } from "@/lib/model/result/week-marks";
import type { Slot } from "@/lib/model/result/weeks";
import { count, formatNumber } from "@/lib/wording/words";
import { EXTRA } from "../result/part";
import { Badge } from "../ui/badge";
import { Chip, DayCover, EXTRA_PLACE, takesExtra, toneOf, type WeekProps } from "./chip";
import { Marks } from "./marks";

export const MOST_NAMES = 40;
const COLUMNS = 96;
/** A short shift is drawn this many columns wide, to hold its names. */
const NARROWEST = 16;
const LATEST_MINUTE = 1.5 * DAY_MINUTES;

/** In minutes since its day began. */
function stretchOf({ job, day }: Slot): number[] {
  if (!isTimed(job) || day === null) return [];
  return [job.start, job.end].map((time) => Math.min(LATEST_MINUTE, minutesOf(time) - day * DAY_MINUTES));
}

/** A row a day, with time running across it. The grid gives shifts that overlap a lane each. */
export function ByJob({ slots, ...part }: WeekProps & { slots: Slot[] }): ReactNode {
  const { weeks, week } = part;
  const times = slots.flatMap(stretchOf);
  const first = Math.min(...times);
  const last = Math.max(...times);
  const placeOf = (slot: Slot): CSSProperties => {
    const [from, to] = stretchOf(slot).map((minute) => Math.round((COLUMNS * (minute - first)) / (last - first)));
    const span = from === undefined ? NARROWEST : Math.max(NARROWEST, to - from);
    const start = from === undefined ? "auto" : 1 + Math.min(from, COLUMNS - span);
    return { "--place": `${start} / span ${span}` } as CSSProperties;
  };
  const days = weeks.columnsIn(week).filter((day) => slots.some((slot) => slot.day === day));
  return (
    <ul aria-label="Rota by shift" className="card divide-y">
      {days.map((day) => (
        <li key={day} className="gap-3 p-3 md:flex">
          <h3 className="mb-2 w-28 shrink-0">
            <DayCover weeks={weeks} week={week} day={day} />
          </h3>
          <ul
            aria-label={tellColumn(day)}
            className="grid min-w-0 grow grid-flow-dense grid-cols-2 gap-y-1.5 md:grid-cols-96"
          >
            {slots
              .filter((slot) => slot.day === day)
              .map((slot) => (
                <li key={slot.job.key} style={placeOf(slot)} className="min-w-0 px-0.5 md:col-(--place)">
                  <ShiftCard {...part} slot={slot} />
                </li>
              ))}
          </ul>
        </li>
      ))}
    </ul>
  );
}

/** Those that name the shift, and those that stand on its day for one of its people. */
export const marksOf = ({ job, day, pairs }: Slot, marks: WeekMarks): Mark[] => [
  ...marks.on(job.key),
  ...pairs.flatMap(({ worker }) => marks.at(worker, day).filter((mark) => mark.job === undefined)),
];

function ShiftCard({ slot, ...part }: WeekProps & { slot: Slot }): ReactNode {
  const { job, title, clocks, pairs, open, extras } = slot;
  const { view, query, marks, isEditable, saved } = part;
  const tone = toneOf(part, slot);
  const type = unsaidTypeOf(job, title);
  return (
    <div
      data-job={job.key}
      data-tone={tone}
      className={clsx(
        "drop-target flex h-full flex-wrap content-start items-center gap-1 rounded-lg border border-l-4 px-2 py-1",
        tone !== undefined ? "*:[--color-sunken:var(--color-surface)]" : open > 0 ? "border-warn" : "border-l-accent",
      )}
    >
      <p className="mr-1 min-w-0 text-xs max-md:w-full">
        <bdi className="font-semibold">{title}</bdi> {type && <bdi>· {type} </bdi>}
        <span className="text-muted tabular-nums">{clocks}</span>
      </p>
      {pairs.slice(0, MOST_NAMES).map((pair) => (
        <Chip key={pair.worker} {...part} slot={slot} pair={pair}>
          <bdi>{labelOf(part.view.worker(pair.worker))}</bdi>
        </Chip>
      ))}
      {pairs.length > MOST_NAMES && (
        <p className="text-xs text-muted">and {formatNumber(pairs.length - MOST_NAMES)} more</p>
      )}
      {open > 0 && (
        <Chip {...part} slot={slot}>
          {formatNumber(open)} open
        </Chip>
      )}
      {extras > 0 && <Badge>+ {count(extras, EXTRA)}</Badge>}
      {isEditable && takesExtra(saved, slot) && (
        <Chip {...part} slot={slot} isExtra>
          {EXTRA_PLACE}
        </Chip>
      )}
      <Marks marks={marksOf(slot, marks)} where={labelOf(view.job(job.key))} view={view} query={query} />
    </div>
  );
}
