"use client";

import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { addTimeOff } from "@/app/plans/[planId]/rota-actions";
import { listSome } from "@/lib/plan/words";
import { Dialog } from "../ui/dialog";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { Toggle } from "../ui/toggle";
import { DayRange } from "./day-range";
import { today } from "./today";
import { WeekdayPicker } from "./weekday-picker";

interface Props {
  planId: string;
  workerId: number;
  name: string;
  onClose: () => void;
}

const MOST_NAMED = 3;

export function TimeOffDialog({ planId, workerId, name, onClose }: Props): ReactNode {
  const [kind, setKind] = useState<"dates" | "weekly">("dates");
  const [first] = useState(today);
  const [weekdays, setWeekdays] = useState<number[]>([]);
  const submit = ({ first, last, from, to }: Record<string, string>): ReturnType<typeof addTimeOff> => {
    const hours = { from: from || undefined, to: to || undefined };
    return addTimeOff({
      planId,
      workerId,
      absence: kind === "dates" ? { first, last, ...hours } : { weekdays, ...hours },
    });
  };
  const done = (unpinned: string[]): void => {
    const shifts = listSome(unpinned, MOST_NAMED, (shift) => `“${shift}”`);
    if (unpinned.length > 0) toast.info(`${name} is no longer pinned to ${shifts}.`, { duration: 15_000 });
    onClose();
  };
  return (
    <Dialog title={`Time off for ${name}`} onClose={onClose}>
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
    </Dialog>
  );
}
