"use client";

import { useOptimistic, type ReactNode } from "react";
import { setRequestSettings } from "@/lib/features/requests/actions";
import type { RequestSettings } from "@/lib/features/requests/inbox";
import { Choice } from "../ui/choice";
import { useEditable } from "../ui/editors";
import { useAction } from "../ui/use-action";

const TEXTS = {
  showsColleagues: {
    label: "Staff see their colleagues’ names",
    hint: "With this off, they choose a swap by its shift, and are never told whose it is.",
  },
  approvesByItself: {
    label: "Approve swaps and claims that break nothing",
    hint: "They are published at once. Time off, and whatever bends a soft rule or lifts a pin, still comes to you.",
  },
};

export function RequestSwitches({ planId, settings }: { planId: string; settings: RequestSettings }): ReactNode {
  const { run } = useAction();
  const [shown, show] = useOptimistic(settings);
  const isEditable = useEditable();
  return (
    <div className="card grid gap-4 p-4 md:grid-cols-2">
      {(Object.keys(TEXTS) as (keyof RequestSettings)[]).map((name) => (
        <Choice
          key={name}
          type="checkbox"
          {...TEXTS[name]}
          disabled={!isEditable}
          checked={shown[name]}
          onChange={({ target: { checked } }) =>
            run(() => setRequestSettings({ planId, [name]: checked }), {
              before: () => show({ ...shown, [name]: checked }),
            })
          }
        />
      ))}
    </div>
  );
}
