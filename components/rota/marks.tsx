import { useId, type ReactNode } from "react";
import { GRAVITIES, type Gravity, type Mark } from "@/lib/model/result/week-marks";
import { kindNamed } from "@/lib/rules/kinds";
import { word } from "@/lib/wording/word";
import { formatNumber, type PlanKind } from "@/lib/wording/words";
import { GRAVITY } from "../result/gravity";
import type { RotaProps } from "../result/part";
import { isPointedAt, MARKED } from "../result/spot";

export const MOST_NOTES = 4;

export const gravestOf = (marks: Mark[]): Gravity | undefined =>
  GRAVITIES.find((gravity) => marks.some((mark) => mark.gravity === gravity));

/** Such as: 1 day too many. A breach that has no such count goes by the kind of its rule. */
function titleOf({ kind, worker, job, reason }: Mark, planKind: PlanKind): string {
  if (kind === undefined) return "Wish";
  const isCounted = reason.code === "breach.counted" && (worker ?? job) !== undefined && reason.params?.unit !== "gap";
  return isCounted ? word({ ...reason, code: "breach.by" }, planKind) : (kindNamed(kind)?.title ?? kind);
}

interface Props extends Pick<RotaProps, "view" | "query"> {
  marks: Mark[];
  /** Whose cell it is, or which shift's, for someone who cannot see the grid. */
  where: string;
}

/** What is wrong in one place. Its note is a native popover, so that a board with hundreds needs no script for them. */
export function Marks({ marks, where, view, query }: Props): ReactNode {
  const id = useId();
  const gravity = gravestOf(marks);
  if (!gravity) return null;
  const pointed = marks.find((mark) => isPointedAt(query, mark));
  const byGravity = GRAVITIES.flatMap((each) => marks.filter((mark) => mark.gravity === each));
  const notes = [...new Set([pointed ?? byGravity[0], ...byGravity])].slice(0, MOST_NOTES);
  const { Icon, name } = GRAVITY[gravity];
  return (
    <>
      <button type="button" id={pointed && MARKED} popoverTarget={id} data-gravity={gravity} className="mark">
        <Icon />
        <span className="sr-only">{name}: </span>
        <span className="min-w-0">{titleOf(byGravity[0], view.kind)}</span>
        {marks.length > 1 && <span className="shrink-0"> +{formatNumber(marks.length - 1)}</span>}
        <span className="sr-only">, {where}</span>
      </button>
      <div id={id} popover="auto" role="note" className="mark-note">
        {notes.map((mark, at) => (
          <p key={at} data-gravity={mark.gravity}>
            <strong>{GRAVITY[mark.gravity].name}</strong> {word(mark.reason, view.kind)}
          </p>
        ))}
        {marks.length > notes.length && (
          <p className="text-muted">And {formatNumber(marks.length - notes.length)} more, listed below the board.</p>
        )}
      </div>
    </>
  );
}
