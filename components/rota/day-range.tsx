"use client";

import { useState, type ReactNode } from "react";
import { dateOf } from "@/lib/base/calendar";
import { Field } from "../ui/field";
import { useWording } from "../ui/use-wording";

interface Props {
  first: number;
  last?: number;
  /** Hears whether the range has more than one day. */
  onSeveral?: (isSeveral: boolean) => void;
}

/** The form fields `first` and `last`. The last day follows the first if it would come before it. */
export function DayRange({ first, last = first, onSeveral }: Props): ReactNode {
  const { say } = useWording();
  const [days, keep] = useState({ first: dateOf(first), last: dateOf(last) });
  const setDays = (next: typeof days): void => {
    keep(next);
    onSeveral?.(next.first !== next.last);
  };
  return (
    <div className="grid grid-cols-2 gap-3">
      <Field
        label={say("absence.first")}
        name="first"
        type="date"
        required
        value={days.first}
        onChange={({ target: { value } }) =>
          setDays({ first: value, last: days.last < value || days.last === days.first ? value : days.last })
        }
      />
      <Field
        label={say("absence.last")}
        name="last"
        type="date"
        required
        value={days.last}
        onChange={({ target }) => setDays({ ...days, last: target.value })}
      />
    </div>
  );
}
