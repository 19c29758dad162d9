"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { dateOf, tellDay, WEEKDAYS } from "@/lib/base/calendar";
import { addPattern } from "@/lib/features/rota/actions";
import type { ShiftGrid } from "@/lib/features/shift-grid/shift-grid";
import { announceAdded } from "../rota/added";
import { WeekdayPicker } from "../rota/weekday-picker";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Field } from "../ui/field";
import { Form } from "../ui/form";

export function AddKind({ planId, days, today }: { planId: string } & Pick<ShiftGrid, "days" | "today">): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [weekdays, setWeekdays] = useState([...WEEKDAYS.keys()]);
  // Today's shift may be past its start already.
  const [first, last] = [Math.max(days[0], today + 1), days[days.length - 1]];
  if (first > last) return null;
  const submit = ({
    name,
    from,
    to,
    places,
    skills,
    type,
    break: pause,
  }: Record<string, string>): ReturnType<typeof addPattern> => {
    const shift = { name, from, to, weekdays, places, skills, type: type || name, break: pause };
    return addPattern({
      planId,
      pattern: { first: dateOf(first), last: dateOf(last), shifts: [shift] },
    });
  };
  return (
    <>
      <Button onClick={() => setOpen(true)}>
        <Plus /> Add a kind of shift
      </Button>
      {isOpen && (
        <Dialog
          title="Add a kind of shift"
          lead={`From ${tellDay(first)} to ${tellDay(last)}. Its row then lets you fill other weeks.`}
          onClose={() => setOpen(false)}
        >
          <Form
            label="Add the row"
            submit={submit}
            done={(added) => {
              announceAdded(added);
              setOpen(false);
            }}
          >
            <div className="grid grid-cols-2 gap-3">
              <Field label="Name" name="name" required />
              <Field label="Type" name="type" placeholder="As its name" />
              <Field label="Start" name="from" type="time" defaultValue="09:00" required />
              <Field label="End" name="to" type="time" defaultValue="17:00" required />
              <Field label="People needed" name="places" type="number" min={1} defaultValue={1} required />
              <Field label="Break, minutes" name="break" inputMode="numeric" placeholder="None" />
            </div>
            <Field label="Skills needed" name="skills" placeholder="None" />
            <WeekdayPicker picked={weekdays} onChange={setWeekdays} />
          </Form>
        </Dialog>
      )}
    </>
  );
}
