import { Check, Pin } from "lucide-react";
import type { ReactNode } from "react";
import type { BoardPerson, BoardShift } from "@/lib/model/board/board";
import { spotOf } from "./board-memory";

interface Props {
  shift: BoardShift;
  /** Its position on the board. */
  at: number;
  /** None for places that nobody has, which `who` then names. */
  person?: BoardPerson;
  who?: string;
  tone?: number;
  isEditable: boolean;
  isTabStop?: boolean;
  children: ReactNode;
}

export const EXTRA_PLACE = "Extra place";

/** A place on a shift. A page has hundreds, so the board finds it by its data attributes and it has no handlers. */
export function Chip({ shift, at, person, who, tone, isEditable, isTabStop = true, children }: Props): ReactNode {
  const { key, hasStarted } = shift;
  const isDrafted = person?.drafted.includes(at);
  const isPinned = person?.pinned.includes(at) && !hasStarted;
  const label = `${person?.name ?? who}: ${shift.label}`;
  const states = [hasStarted && "started", isPinned && "pinned", isDrafted && "changed"];
  const handle = {
    role: "button",
    tabIndex: isTabStop ? 0 : -1,
    "data-spot": spotOf(key, person?.key),
    "data-label": label,
    "data-job": key,
    "data-worker": person?.key,
    "data-pinned": isPinned || undefined,
  };
  return (
    <div
      {...(isEditable ? handle : { role: "img" })}
      aria-label={[label, ...states].filter(Boolean).join(", ")}
      title={shift.label}
      data-tone={tone}
      data-started={hasStarted}
      data-drafted={isDrafted || undefined}
      data-open={person ? undefined : who === EXTRA_PLACE ? "extra" : "place"}
      className="chip drop-target"
    >
      {children}
      {isPinned && <Pin />}
      {person && hasStarted && <Check />}
    </div>
  );
}

/** A shift that is published, and that the draft takes away. */
export function RemovedChip({ who, shift, children }: Pick<Props, "who" | "shift" | "children">): ReactNode {
  const label = `Removed, not yet published. ${who}: ${shift.label}`;
  return (
    <div role="img" aria-label={label} title={label} data-removed className="chip">
      {children}
    </div>
  );
}
