"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { clockOf, dateOf, dayOf, tellSpan } from "@/lib/base/calendar";
import { addSlots, moveSlot, removeSlot } from "@/lib/features/sessions/actions";
import type { Programme } from "@/lib/features/sessions/programme";
import { DialogButton } from "../ui/dialog-button";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { Toggle } from "../ui/toggle";
import { Removal } from "./removal";
import { TextArea } from "../ui/text-area";
import { TickList } from "./tick-list";

interface AddProps {
  planId: string;
  /** Those that have a slot already. Any other runs in the new ones. */
  workshops: string[];
}

const FIGURES_ALONE = /(?<![\d:-])\d\d?([/.-])\d\d?\1\d{2,4}/;

function NewSlots({ planId, workshops, close }: AddProps & { close: () => void }): ReactNode {
  const [ticked, setTicked] = useState(workshops);
  const [text, setText] = useState("");
  const [order, setOrder] = useState<"dmy" | "mdy">("dmy");
  const year = new Date().getFullYear() + 1;
  return (
    <Form label="Add" submit={() => addSlots({ planId, text, order, workshops: ticked })} done={close}>
      <TextArea
        label="Slots"
        rows={6}
        required
        value={text}
        onChange={({ target }) => setText(target.value)}
        placeholder={`5 July ${year} 09:00-10:30\n11:00-12:30\n6 July ${year} 09:00-10:30`}
        hint="One to a line. Times alone are on the day above. You can paste a sheet’s columns of date, start and end."
      />
      {FIGURES_ALONE.test(text) && (
        <Toggle
          label="Order of dates"
          options={{ dmy: "Day first", mdy: "Month first" }}
          value={order}
          onChange={setOrder}
        />
      )}
      {workshops.length > 0 && (
        <TickList
          legend="Workshops that run then"
          hint="Choices that pupils have made hold for the new sessions too."
          options={workshops.map((name) => [name, name])}
          ticked={ticked}
          onChange={setTicked}
        />
      )}
    </Form>
  );
}

export function AddSlots(props: AddProps): ReactNode {
  return (
    <DialogButton
      variant={props.workshops.length === 0 ? "primary" : undefined}
      title="Add slots"
      render={(close) => <NewSlots {...props} close={close} />}
    >
      <Plus /> Add slots
    </DialogButton>
  );
}

export function EditSlot({ planId, slot }: { planId: string; slot: Programme["slots"][number] }): ReactNode {
  const form = (close: () => void): ReactNode => (
    <Removal
      label="Remove this slot"
      warning="Its sessions and their pins go too. Pupils keep their choices."
      remove={() => removeSlot({ planId, slot: slot.key })}
      done={close}
    >
      <Form
        label="Save"
        submit={({ date, from, to }) => moveSlot({ planId, slot: slot.key, date, from, to })}
        done={close}
        conflicted={close}
      >
        <Field label="Day" name="date" type="date" defaultValue={dateOf(dayOf(slot.start))} required />
        <div className="grid grid-cols-2 gap-3">
          <Field label="Starts" name="from" type="time" defaultValue={clockOf(slot.start)} required />
          <Field label="Ends" name="to" type="time" defaultValue={clockOf(slot.end)} required />
        </div>
      </Form>
    </Removal>
  );
  return (
    <DialogButton aria-label={`Edit ${tellSpan(slot)}`} title={tellSpan(slot)} render={form}>
      Edit
    </DialogButton>
  );
}
