"use client";

import { Pencil, Trash2, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { removeItems } from "@/lib/features/tables/actions";
import type { ShownRow } from "@/lib/model/plan/row-changes";
import { count, listOf } from "@/lib/wording/words";
import { Button } from "../ui/button";
import { DialogButton } from "../ui/dialog-button";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { Select } from "../ui/select";
import { REMOVAL_LEADS } from "./remove-item";
import { changeOf } from "./row-change";
import { saveRows, type ShownTable } from "./save-rows";

interface Props {
  shown: ShownTable;
  /** Those that are selected. */
  rows: ShownRow[];
}

const MOST_NAMED = 5;

/** What can be done to the selected rows. It stays in view while the table scrolls. */
export function SelectionBar({ shown, rows, onClear }: Props & { onClear: () => void }): ReactNode {
  const { planId, table, noun, columns } = shown;
  const counted = count(rows.length, noun);
  const keyed = rows.map(({ id, cells }) => ({ id, key: cells[columns[0].name] ?? "" }));
  const named = keyed.slice(0, MOST_NAMED).map(({ key }) => key);
  if (rows.length > MOST_NAMED) named.push(`${rows.length - MOST_NAMED} more`);
  const remove = async (): ReturnType<typeof removeItems> => {
    const reply = await removeItems({ planId, table, rows: keyed });
    if (reply.ok) toast.success(`Removed ${counted}`);
    return reply;
  };
  return (
    <div
      role="group"
      aria-label="Selected rows"
      className="card sticky bottom-3 z-10 flex w-fit flex-wrap items-center gap-2 p-2 pl-4 shadow-lg"
    >
      <span role="status" className="mr-2 font-medium">
        {rows.length} selected
      </span>
      <DialogButton
        title={`Set a column for ${counted}`}
        render={(close) => <SetColumnForm shown={shown} rows={rows} onClose={close} />}
      >
        <Pencil /> Set a column
      </DialogButton>
      <DialogButton
        aria-label="Remove selected"
        title={`Remove ${counted}?`}
        lead={`${listOf(named)}. ${REMOVAL_LEADS[table]}`}
        render={() => <Form submit={remove} done={onClear} label="Remove" variant="danger" />}
      >
        <Trash2 /> <span className="max-sm:hidden">Remove selected</span>
      </DialogButton>
      <Button variant="quiet" aria-label="Select none" onClick={onClear}>
        <X />
      </Button>
    </div>
  );
}

function SetColumnForm({ shown, rows, onClose }: Props & { onClose: () => void }): ReactNode {
  const [key, ...others] = shown.columns;
  const [name, setName] = useState(others[0].name);
  const column = others.find((each) => each.name === name) ?? others[0];
  const submit = ({ text }: Record<string, string>): ReturnType<typeof saveRows> =>
    saveRows(
      shown,
      rows.map((row) => changeOf(row, key, [column], [text])),
    );
  return (
    <Form label="Set for all" submit={submit} done={onClose}>
      <Select
        label="Column"
        value={column.name}
        options={Object.fromEntries(others.map((each) => [each.name, each.label]))}
        onChange={setName}
      />
      <Field
        label="Value"
        name="text"
        autoComplete="off"
        placeholder={column.placeholder}
        hint="It replaces what each has now. Leave it empty to clear the column."
      />
    </Form>
  );
}
