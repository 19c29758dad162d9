import { clsx } from "clsx";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { labelOf, pairText } from "@/lib/model/plan/plan";
import type { Assignment } from "@/lib/model/result/result";
import { tellColumn } from "@/lib/model/result/week-grid";
import type { WeekMarks } from "@/lib/model/result/week-marks";
import type { Slot, Weeks } from "@/lib/model/result/weeks";
import { count, formatNumber } from "@/lib/wording/words";
import { EXTRA, type RotaProps } from "../result/part";
import { RuleMark } from "../ui/rule-mark";

/** What each part of the board is given. */
export interface WeekProps extends RotaProps {
  weeks: Weeks;
  week: number;
  /** The pairs that this result added to the one before it. */
  fresh: Set<string>;
  isEditable: boolean;
  marks: WeekMarks;
  /** The colour of each type of shift. */
  tones: Map<string, number>;
}

interface Props extends WeekProps {
  slot: Slot;
  /** None for the shift's open places. */
  pair?: Assignment;
  /** Set where it offers a place beyond the shift's own. */
  isExtra?: boolean;
  tone?: number;
  children: ReactNode;
}

export const EXTRA_PLACE = "Extra place";

/** Whether it is full, and may have one more. */
export const takesExtra = ({ started }: WeekProps["saved"], { job, open, extras }: Slot): boolean =>
  open === 0 && extras < (job.extra ?? 0) && !started.has(job.key);

/** A place on a shift. `Editor` finds it by its data attributes, so that the board itself needs no script. */
export function Chip({ saved, isEditable, view, fresh, slot, pair, isExtra, tone, children }: Props): ReactNode {
  const { job, open } = slot;
  const isFresh = pair && fresh.has(pairText(pair));
  const hasStarted = saved.started.has(job.key);
  const isPinned = pair?.pinned && !hasStarted;
  const label = `${pair ? labelOf(view.worker(pair.worker)) : isExtra ? EXTRA_PLACE : `${formatNumber(open)} open`}: ${labelOf(view.job(job.key))}`;
  const handle = {
    role: "button",
    tabIndex: 0,
    draggable: !hasStarted,
    "aria-label": [label, hasStarted && "started", isPinned && "pinned", isFresh && "changed"]
      .filter(Boolean)
      .join(", "),
    "data-label": label,
    "data-job": job.key,
    "data-worker": pair?.worker,
    "data-pinned": isPinned || undefined,
    "data-extra": pair && takesExtra(saved, slot) ? `${EXTRA_PLACE}: ${labelOf(view.job(job.key))}` : undefined,
    "data-started": hasStarted || undefined,
  };
  return (
    <div
      {...(isEditable && handle)}
      data-tone={tone}
      className={clsx(
        "drop-target flex items-start gap-1 rounded-md border px-1.5 py-1 text-xs",
        isEditable && [hasStarted ? "cursor-pointer" : "cursor-grab", tone === undefined && "hover:border-edge"],
        !pair && ["border-dashed", isExtra ? "border-edge text-muted" : "border-warn bg-warn-soft text-warn"],
        pair && tone === undefined && (isFresh ? "border-accent bg-accent-soft" : "bg-sunken"),
        tone !== undefined && ["pl-1", isFresh && "ring-2 ring-accent"],
      )}
    >
      <span className="min-w-0 grow">{children}</span>
      {isPinned && <RuleMark rule="pin" />}
      {pair && hasStarted && (
        <Check role="img" aria-hidden={false} aria-label="started" className="size-3.5 shrink-0 text-muted" />
      )}
    </div>
  );
}

/** A day's name, and how many of its places are filled. */
export function DayCover({ weeks, week, day }: Pick<WeekProps, "weeks" | "week"> & { day: number | null }): ReactNode {
  const slots = weeks.slotsIn(week).filter((slot) => slot.day === day);
  const filled = slots.reduce((sum, { pairs, extras }) => sum + pairs.length - extras, 0);
  const extras = slots.reduce((sum, slot) => sum + slot.extras, 0);
  const open = slots.reduce((sum, slot) => sum + slot.open, 0);
  return (
    <>
      <span className="block text-sm font-semibold text-ink">{tellColumn(day)}</span>{" "}
      <span className={clsx("text-xs", open > 0 ? "font-semibold text-warn" : "font-normal text-muted")}>
        {slots.length === 0 ? "No shifts" : `${formatNumber(filled)} of ${formatNumber(filled + open)} filled`}
      </span>
      {extras > 0 && <span className="block text-xs font-normal text-muted"> + {count(extras, EXTRA)}</span>}
    </>
  );
}

export const toneOf = ({ tones }: WeekProps, { job }: Slot): number | undefined => job.types && tones.get(job.types[0]);
