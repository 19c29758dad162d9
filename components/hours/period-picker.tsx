import { clsx } from "clsx";
import Form from "next/form";
import Link from "next/link";
import type { ReactNode } from "react";
import { datesOf, periodAround, type DayRange } from "@/lib/features/hours/period";
import { Button } from "../ui/button";
import { buttonStyle } from "../ui/button-style";
import { Field } from "../ui/field";

export function PeriodPicker({ today, period }: { today: number; period: DayRange }): ReactNode {
  const picks = (["week", "month"] as const).flatMap((per) => {
    const present = periodAround(per, today);
    return [
      { label: `This ${per}`, ...datesOf(present) },
      { label: `Last ${per}`, ...datesOf(periodAround(per, present.first - 1)) },
    ];
  });
  const shown = datesOf(period);
  return (
    <div className="flex flex-wrap items-end gap-x-6 gap-y-3 print:hidden">
      <Form key={`${shown.first} ${shown.last}`} action="" className="flex flex-wrap items-end gap-2">
        <Field label="First day" name="first" type="date" defaultValue={shown.first} required />
        <Field label="Last day" name="last" type="date" defaultValue={shown.last} required />
        <Button type="submit">Show</Button>
      </Form>
      <nav aria-label="Periods" className="flex flex-wrap gap-1">
        {picks.map(({ label, first, last }) => {
          const isShown = first === shown.first && last === shown.last;
          return (
            <Link
              key={label}
              href={{ query: { first, last } }}
              prefetch={false}
              aria-current={isShown ? "true" : undefined}
              className={buttonStyle("quiet", clsx(isShown && "bg-accent-soft"))}
            >
              {label}
            </Link>
          );
        })}
      </nav>
    </div>
  );
}
