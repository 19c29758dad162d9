"use client";

import { useId, useState, type ReactNode } from "react";
import { toast } from "sonner";
import { expectedOf } from "@/lib/base/expected-values";
import { setMixing } from "@/lib/features/sessions/actions";
import type { Mixing } from "@/lib/features/sessions/mixing";
import { listSome } from "@/lib/wording/words";
import { Choice } from "../ui/choice";
import { useEditable } from "../ui/editors";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { Notice } from "../ui/notice";

const MOST_NAMED = 5;

export function MixForm({ planId, mixing }: { planId: string; mixing: Mixing }): ReactNode {
  const { columns, unmixed, most, isStrict } = mixing;
  const id = useId();
  const [column, setColumn] = useState(mixing.column);
  const isEditable = useEditable();
  const names = [...new Set([...columns.map(({ name }) => name), mixing.column])].filter(Boolean);
  if (names.length === 0)
    return (
      <p className="card p-4 text-muted">
        Import your list of pupils with a column for their class, and keep that column.
      </p>
    );
  const expected = expectedOf({ column: mixing.column, most, isStrict });
  return (
    <fieldset disabled={!isEditable} className="card min-w-0 p-4">
      <Form
        label="Save the mix"
        variant="secondary"
        submit={(values) =>
          setMixing({ planId, column, most: values.most ?? "", isStrict: "isStrict" in values, expected })
        }
        done={() => toast.success("The mix is saved.")}
      >
        {unmixed.length > 0 && (
          <Notice tone="warning">
            There is no limit yet for {listSome(unmixed, MOST_NAMED, String)}. Save again to add it.
          </Notice>
        )}
        <div>
          <label htmlFor={id} className="mb-1.5 block font-medium">
            Mix by
          </label>
          <select id={id} value={column} onChange={({ target }) => setColumn(target.value)} className="input">
            <option value="">Do not mix</option>
            {names.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </div>
        {column && (
          <>
            <Field
              label={`Most from one ${column.toLowerCase()} in a session`}
              name="most"
              defaultValue={most}
              inputMode="numeric"
              required
            />
            <Choice
              type="checkbox"
              name="isStrict"
              defaultChecked={isStrict}
              label="Even if a pupil then has an empty slot"
              hint="Otherwise the limit gives way to fill a slot, and the result says where."
            />
          </>
        )}
      </Form>
    </fieldset>
  );
}
