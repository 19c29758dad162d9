import { useId, type ReactNode } from "react";
import type { Flag } from "@/lib/model/board/board";
import { formatNumber } from "@/lib/wording/words";
import { GRAVITY } from "../result/gravity";
import { MARKED } from "../result/spot";

interface Props {
  flag?: Flag;
  /** Whose cell it is, or which shift's, for someone who cannot see the grid. */
  where: string;
  isTabStop?: boolean;
}

/** What is wrong in one place. Its note is a native popover, so that a board with hundreds needs no state for them. */
export function Marks({ flag, where, isTabStop = true }: Props): ReactNode {
  const id = useId();
  if (!flag) return null;
  const { gravity, title, total, notes, isPointedAt } = flag;
  const { Icon, name } = GRAVITY[gravity];
  const text = total > 1 ? `${title} +${formatNumber(total - 1)}` : title;
  return (
    <>
      <button
        type="button"
        id={isPointedAt && MARKED}
        popoverTarget={id}
        tabIndex={isTabStop ? 0 : -1}
        aria-label={`${name}: ${text}, ${where}`}
        title={text}
        data-gravity={gravity}
        className="mark"
      >
        <Icon />
        <span className="min-w-0">{text}</span>
      </button>
      <div id={id} popover="auto" role="note" className="mark-note">
        {notes.map((note, at) => (
          <p key={at} data-gravity={note.gravity}>
            <strong>{GRAVITY[note.gravity].name}</strong> {note.text}
          </p>
        ))}
        {total > notes.length && (
          <p className="text-muted">And {formatNumber(total - notes.length)} more, listed below the board.</p>
        )}
      </div>
    </>
  );
}
