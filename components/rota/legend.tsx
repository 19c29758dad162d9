import type { ReactNode } from "react";
import { GRAVITIES } from "@/lib/model/result/week-marks";
import { formatNumber } from "@/lib/wording/words";
import { GRAVITY } from "../result/gravity";
import type { WeekProps } from "./chip";

const MOST_TYPES = 12;

/** What this week's colours and marks mean. */
export function Legend({ weeks, week, tones, marks }: WeekProps): ReactNode {
  const types = [...new Set(weeks.slotsIn(week).flatMap(({ job }) => job.types?.slice(0, 1) ?? []))];
  if (types.length + marks.gravities.size === 0) return null;
  return (
    <ul aria-label="Key" className="mb-2 flex flex-wrap items-center gap-x-4 gap-y-1 px-1 text-xs text-muted">
      {types.slice(0, MOST_TYPES).map((type) => (
        <li key={type} className="flex items-center gap-1.5">
          <span data-tone={tones.get(type)} className="size-3.5 rounded-sm border" />
          <bdi>{type}</bdi>
        </li>
      ))}
      {types.length > MOST_TYPES && <li>and {formatNumber(types.length - MOST_TYPES)} more types</li>}
      {GRAVITIES.filter((gravity) => marks.gravities.has(gravity)).map((gravity, at) => {
        const { Icon, name } = GRAVITY[gravity];
        return (
          <li
            key={gravity}
            data-gravity={gravity}
            className={`flex items-center gap-1 ${at === 0 ? "sm:ml-auto" : ""}`}
          >
            <Icon className="size-3.5 text-(--gravity)" /> {name}
          </li>
        );
      })}
    </ul>
  );
}
