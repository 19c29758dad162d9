"use client";

import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { ItemKind } from "@/lib/db/plan/items";
import { eraseWorker } from "@/lib/features/erasure/actions";
import { removeItem } from "@/lib/features/tables/actions";
import { Choice } from "../ui/choice";
import { DialogButton } from "../ui/dialog-button";
import { Form } from "../ui/form";

export const REMOVAL_LEADS: Record<ItemKind, string> = {
  workers:
    "Their choices, wishes, history, pins, forbids and private link go too, as does any rule for them alone. What is already past stays theirs.",
  jobs: "Any ticks, wishes, pins and forbids go too. Saved results stay as they are.",
};

export function RemoveItem({
  planId,
  table,
  id,
  name,
  label = name,
}: {
  planId: string;
  table: ItemKind;
  id: number;
  name: string;
  /** The name that they are shown by, with the key if that differs. */
  label?: string;
}): ReactNode {
  const submit = ({ erase }: Record<string, string>): ReturnType<typeof removeItem> =>
    erase ? eraseWorker({ planId, worker: name, workerId: id }) : removeItem({ planId, table, id });
  return (
    <DialogButton
      variant="quiet"
      aria-label={`Remove ${name}`}
      title={`Remove “${label}”?`}
      lead={REMOVAL_LEADS[table]}
      render={(close) => (
        <Form submit={submit} done={close} label="Remove" variant="danger">
          {table === "workers" && (
            <Choice
              type="checkbox"
              name="erase"
              label="Erase them from saved results too"
              hint="Their name and details go for good, and cannot be brought back. Without this, saved results stay as they are."
            />
          )}
        </Form>
      )}
    >
      <Trash2 />
    </DialogButton>
  );
}
