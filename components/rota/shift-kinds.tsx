"use client";

import { Tags } from "lucide-react";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { listShiftKinds, setShiftKinds } from "@/lib/features/rota/actions";
import type { KindColumn, ShiftKind, ShiftKinds } from "@/lib/features/rota/shift-kinds";
import { count, formatNumber, SHIFT } from "@/lib/wording/words";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Field } from "../ui/field";
import { Form } from "../ui/form";
import { useAction } from "../ui/use-action";

type Typed = Partial<Record<KindColumn, string>>;

const FIELDS = [
  { column: "type", label: "Type", placeholder: "None" },
  { column: "break", label: "Break, minutes", placeholder: "None", inputMode: "numeric" },
  { column: "weight", label: "Cost if left open", placeholder: "100", inputMode: "decimal" },
  { column: "extra", label: "Extra places", placeholder: "None", inputMode: "numeric" },
] as const;

export function ShiftKindsButton({ planId }: { planId: string }): ReactNode {
  const [listed, setListed] = useState<ShiftKinds | null>(null);
  const { run, pending } = useAction();
  return (
    <>
      <Button pending={pending} onClick={() => run(() => listShiftKinds({ planId }), { done: setListed })}>
        <Tags /> Types and breaks
      </Button>
      {listed && <KindsDialog planId={planId} {...listed} onClose={() => setListed(null)} />}
    </>
  );
}

/** Shifts with no type yet are offered their name. */
const suggested = ({ title, isNamed, cells }: ShiftKind): Typed =>
  isNamed && cells.type === "" ? { type: title } : {};

function KindsDialog({
  planId,
  kinds,
  total,
  onClose,
}: ShiftKinds & { planId: string; onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState(() => kinds.map(suggested));
  const changes = kinds.map(({ title, cells: shown }, at) => ({ title, shown, cells: typed[at] }));
  return (
    <Dialog
      isWide
      title="Types and breaks"
      lead="Set them for all the shifts of a name. Rules and wishes pick shifts by type, and no count of hours includes a break."
      onClose={onClose}
    >
      <Form
        label="Save"
        submit={() => setShiftKinds({ planId, changes })}
        conflicted={onClose}
        done={(changed) => {
          if (changed > 0) toast.success(`Changed ${count(changed, SHIFT)}.`);
          onClose();
        }}
      >
        {kinds.map(({ title, shifts, cells }, at) => (
          <div key={title} role="group" aria-label={title} className="space-y-2 rounded-lg bg-sunken p-3">
            <p className="break-words">
              <span className="font-semibold">{title}</span>{" "}
              <span className="text-muted">· {count(shifts, SHIFT)}</span>
            </p>
            <div className="grid grid-cols-2 items-end gap-3 sm:grid-cols-4">
              {FIELDS.map(({ column, placeholder, ...field }) => (
                <Field
                  key={column}
                  {...field}
                  autoComplete="off"
                  placeholder={cells[column] === null && !(column in typed[at]) ? "Various" : placeholder}
                  value={typed[at][column] ?? cells[column] ?? ""}
                  onChange={({ target }) => setTyped(typed.with(at, { ...typed[at], [column]: target.value }))}
                />
              ))}
            </div>
          </div>
        ))}
        <p className="text-xs text-muted">
          Where not every place can be filled, those that cost most are filled first. Extra places take people beyond
          those needed.
          {total > kinds.length &&
            ` These are the commonest of ${formatNumber(total)} names. Change the rest in the table.`}
        </p>
      </Form>
    </Dialog>
  );
}
