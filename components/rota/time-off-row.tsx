"use client";

import { Plus, Repeat, Thermometer, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { removeTimeOff } from "@/lib/features/tables/actions";
import type { Absences } from "@/lib/features/tables/time-off";
import { labelOf } from "@/lib/model/plan/plan";
import { isWeekly, spellText, tellSpell } from "@/lib/model/plan/spells";
import { capitalise } from "@/lib/wording/words";
import { Button } from "../ui/button";
import { ForEditors, useEditable } from "../ui/editors";
import { Name } from "../ui/name";
import { useAction } from "../ui/use-action";
import { TimeOffDialog } from "./time-off-dialog";

export function TimeOffRow({ planId, entry }: { planId: string; entry: Absences }): ReactNode {
  const { run, pending } = useAction();
  const isEditable = useEditable();
  const [isAdding, setAdding] = useState(false);
  const workerId = entry.id;
  const name = labelOf(entry);
  return (
    <li className="flex items-center gap-3 py-2 pr-2 pl-4">
      <div className="flex min-w-0 grow flex-wrap items-center gap-1.5">
        <p className="w-full font-medium sm:w-1/4">
          <Name of={entry} />
        </p>
        {entry.spells.map((spell) => (
          <span key={spellText(spell)} className="flex items-center gap-1.5 rounded-md bg-sunken pl-2">
            {isWeekly(spell) && <Repeat className="size-3.5 shrink-0 text-muted" />}
            {spell.type === "sick" && (
              <span className="flex shrink-0 items-center gap-1 font-medium text-danger">
                <Thermometer className="size-3.5" /> Sick
              </span>
            )}
            {capitalise(tellSpell(spell))}
            <button
              type="button"
              aria-label={`Remove: ${name} is off ${spell.type ? "sick " : ""}${tellSpell(spell)}`}
              disabled={!isEditable || pending}
              onClick={() => run(() => removeTimeOff({ planId, workerId, ...spell }))}
              className="rounded-md p-1.5 text-muted hover:text-danger"
            >
              <X className="size-4" />
            </button>
          </span>
        ))}
      </div>
      <ForEditors>
        <Button aria-label={`Add time off for ${name}`} onClick={() => setAdding(true)}>
          <Plus /> Add
        </Button>
      </ForEditors>
      {isAdding && <TimeOffDialog planId={planId} workerId={workerId} name={name} onClose={() => setAdding(false)} />}
    </li>
  );
}
