"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { tellSpan } from "@/lib/base/calendar";
import { addWorkshops, changeWorkshop, removeWorkshop } from "@/lib/features/sessions/actions";
import type { Programme, WorkshopRow } from "@/lib/features/sessions/programme";
import { count, WORDS } from "@/lib/wording/words";
import { AudienceFields } from "../items/audience-fields";
import { DialogButton } from "../ui/dialog-button";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { Removal } from "./removal";
import { TextArea } from "../ui/text-area";
import { TickList } from "./tick-list";

interface Props extends Pick<Programme, "slots" | "columns"> {
  planId: string;
}

interface Ticks {
  value: string[];
  onChange: (value: string[]) => void;
}

function Audience({ columns, value: skills, onChange }: Pick<Props, "columns"> & Ticks): ReactNode {
  if (columns.length === 0)
    return (
      <p className="text-muted">To keep a workshop for some years or classes, import your pupils with that column.</p>
    );
  return (
    <details open={skills.length > 0 || undefined} className="space-y-3">
      <summary className="w-fit rounded font-medium">Who it is for</summary>
      <AudienceFields columns={columns} skills={skills} onChange={onChange} />
    </details>
  );
}

function RunsIn({ slots, value, onChange }: Pick<Props, "slots"> & Ticks): ReactNode {
  const options = slots.map((slot): [string, string] => [slot.key, tellSpan(slot)]);
  return slots.length > 0 && <TickList legend="Runs in" options={options} ticked={value} onChange={onChange} />;
}

function NewWorkshops({ planId, slots, columns, close }: Props & { close: () => void }): ReactNode {
  const [ticked, setTicked] = useState(slots.map(({ key }) => key));
  const [skills, setSkills] = useState<string[]>([]);
  return (
    <Form
      label="Add"
      submit={({ text, places }) => addWorkshops({ planId, text, places, skills, slots: ticked })}
      done={close}
    >
      <TextArea
        label="Workshops"
        name="text"
        rows={6}
        required
        placeholder={"Clay\nDrums, 12\nRobots, 16, Build one and race it"}
        hint="One to a line: its name, and if you like its places and a description. You can paste those three columns from a sheet."
      />
      <Field
        label="Places in each session"
        name="places"
        defaultValue="20"
        inputMode="numeric"
        hint="For those that give none."
      />
      <RunsIn slots={slots} value={ticked} onChange={setTicked} />
      <Audience columns={columns} value={skills} onChange={setSkills} />
    </Form>
  );
}

export function AddWorkshops({ isFirst, ...props }: Props & { isFirst?: boolean }): ReactNode {
  return (
    <DialogButton
      variant={isFirst ? "primary" : undefined}
      title="Add workshops"
      render={(close) => <NewWorkshops {...props} close={close} />}
    >
      <Plus /> Add workshops
    </DialogButton>
  );
}

function WorkshopForm({
  planId,
  slots,
  columns,
  workshop,
  close,
}: Props & { workshop: WorkshopRow; close: () => void }): ReactNode {
  const [first] = useState(workshop);
  const running = Object.keys(first.places);
  const [ticked, setTicked] = useState(running);
  const [skills, setSkills] = useState(first.skills);
  const shown = { name: first.name, capacity: String(first.capacity ?? ""), description: first.description ?? "" };
  const submit = (values: Record<string, string>): ReturnType<typeof changeWorkshop> => {
    const typed = Object.entries(shown).flatMap(([name, value]) =>
      values[name].replaceAll("\r\n", "\n") === value ? [] : [[name, values[name]]],
    );
    const change = {
      ...(Object.fromEntries(typed) as Partial<typeof shown>),
      ...(skills !== first.skills && { skills }),
      add: ticked.filter((slot) => !running.includes(slot)),
      remove: running.filter((slot) => !ticked.includes(slot)),
    };
    return changeWorkshop({ planId, workshop: first.name, change });
  };
  return (
    <Removal
      label="Remove this workshop"
      warning={`Its sessions and their pins go too${first.chosen > 0 ? `, and it leaves the choices of ${count(first.chosen, WORDS.sessions.worker)}` : ""}.`}
      remove={() => removeWorkshop({ planId, workshop: first.name })}
      done={close}
    >
      <Form label="Save" submit={submit} done={close} conflicted={close}>
        <Field label="Name" name="name" defaultValue={shown.name} required autoComplete="off" />
        <Field
          label="Places in each session"
          name="capacity"
          defaultValue={shown.capacity}
          inputMode="numeric"
          hint={first.capacity === null ? "Its sessions differ. Leave this empty to keep them so." : undefined}
        />
        <TextArea
          label="Description"
          name="description"
          rows={3}
          defaultValue={shown.description}
          hint="Pupils read this as they choose."
        />
        <RunsIn slots={slots} value={ticked} onChange={setTicked} />
        <Audience columns={columns} value={skills} onChange={setSkills} />
      </Form>
    </Removal>
  );
}

export function EditWorkshop(props: Props & { workshop: WorkshopRow }): ReactNode {
  const { name } = props.workshop;
  return (
    <DialogButton
      aria-label={`Edit ${name}`}
      title={name}
      render={(close) => <WorkshopForm {...props} close={close} />}
    >
      Edit
    </DialogButton>
  );
}
