"use client";

import { useId, type ReactNode } from "react";
import { setShiftRules } from "@/lib/features/plans/actions";
import { Setting } from "../ui/setting";
import { useHydrated } from "../ui/use-hydrated";

export function ZoneSetting({ planId, zone }: { planId: string; zone: string }): ReactNode {
  const zonesId = useId();
  const zones = useHydrated() ? Intl.supportedValuesOf("timeZone") : [];
  return (
    <div className="card p-4">
      <Setting
        isWide
        label="Time zone"
        hint="Allot uses it to tell what has started, and when the clocks change."
        inputMode="text"
        list={zonesId}
        value={zone}
        save={(text, expected) => setShiftRules({ planId, zone: text, expected: { zone: expected } })}
      />
      <datalist id={zonesId}>
        {zones.map((each) => (
          <option key={each} value={each} />
        ))}
      </datalist>
    </div>
  );
}
