"use client";

import { useId, type ReactNode } from "react";
import { setShiftRules } from "@/lib/features/plans/actions";
import type { ShiftRules } from "@/lib/model/plan/plan";
import { Setting } from "../ui/setting";
import { useHydrated } from "../ui/use-hydrated";

export function ShiftRulesForm({ planId, rules }: { planId: string; rules: ShiftRules }): ReactNode {
  const zonesId = useId();
  const zones = useHydrated() ? Intl.supportedValuesOf("timeZone") : [];
  return (
    <div className="card divide-y *:p-4">
      <Setting
        label="Hours of rest"
        hint="The least time between two shifts of one person."
        value={String(rules.rest)}
        save={(rest, expected) => setShiftRules({ planId, rest, expected: { rest: expected } })}
      />
      <Setting
        label="Most shifts a day"
        hint="A shift counts on the day that it starts."
        placeholder="No limit"
        value={String(rules.perDay ?? "")}
        save={(perDay, expected) => setShiftRules({ planId, perDay, expected: { perDay: expected } })}
      />
      <div>
        <Setting
          isWide
          label="Time zone"
          hint="Says when the clocks change, and which shifts have started."
          inputMode="text"
          list={zonesId}
          value={rules.zone ?? ""}
          save={(zone, expected) => setShiftRules({ planId, zone, expected: { zone: expected } })}
        />
        <datalist id={zonesId}>
          {zones.map((zone) => (
            <option key={zone} value={zone} />
          ))}
        </datalist>
      </div>
    </div>
  );
}
