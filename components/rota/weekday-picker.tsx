import type { ReactNode } from "react";
import { shortWeekdayFact, weekdayFact, WEEKDAYS } from "@/lib/base/calendar";
import { useWording } from "../ui/use-wording";

interface Props {
  /** 0 is Monday. */
  picked: number[];
  onChange: (picked: number[]) => void;
}

export function WeekdayPicker({ picked, onChange }: Props): ReactNode {
  const { say, word } = useWording();
  return (
    <div role="group" aria-label={say("absence.weekdays")} className="grid grid-cols-7 gap-1">
      {WEEKDAYS.map((name, day) => (
        <label
          key={name}
          className="relative flex h-9 items-center justify-center rounded-lg border border-edge text-xs font-medium text-muted outline-offset-2 outline-accent has-checked:border-accent has-checked:bg-accent has-checked:text-on-accent has-focus-visible:outline-2"
        >
          <input
            type="checkbox"
            aria-label={word(weekdayFact(day))}
            checked={picked.includes(day)}
            onChange={({ target }) =>
              onChange(target.checked ? [...picked, day] : picked.filter((other) => other !== day))
            }
            className="absolute inset-0 size-full cursor-pointer opacity-0"
          />
          {word(shortWeekdayFact(day))}
        </label>
      ))}
    </div>
  );
}
