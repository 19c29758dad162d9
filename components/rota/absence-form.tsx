"use client";

import { useState, type ReactNode } from "react";
import type { Absence } from "@/lib/plan/time/forms";
import type { Reply } from "@/lib/web/reply";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { Toggle } from "../ui/toggle";
import { DayRange } from "./day-range";
import { today } from "./today";
import { WeekdayPicker } from "./weekday-picker";

interface Props<Data> {
  add: (absence: Absence) => Promise<Reply<Data>>;
  done: (data: Data) => void;
}

export function AbsenceForm<Data>({ add, done }: Props<Data>): ReactNode {
  const [kind, setKind] = useState<"dates" | "weekly">("dates");
  const [first] = useState(today);
  const [weekdays, setWeekdays] = useState<number[]>([]);
  const submit = ({ first, last, from, to }: Record<string, string>): Promise<Reply<Data>> => {
    const hours = { from: from || undefined, to: to || undefined };
    return add(kind === "dates" ? { first, last, ...hours } : { weekdays, ...hours });
  };
  return (
    <Form label="Add time off" submit={submit} done={done}>
      <Toggle
        label="How often"
        options={{ dates: "On certain dates", weekly: "Every week" }}
        value={kind}
        onChange={setKind}
      />
      {kind === "dates" ? <DayRange first={first} /> : <WeekdayPicker picked={weekdays} onChange={setWeekdays} />}
      <div className="grid grid-cols-2 gap-3">
        <Field label="From" name="from" type="time" hint="Empty for the day’s start." />
        <Field label="Until" name="to" type="time" hint="Empty for the day’s end." />
      </div>
    </Form>
  );
}
