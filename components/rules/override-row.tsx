"use client";

import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { expectedOf } from "@/lib/base/expected-values";
import { changePair } from "@/lib/features/tables/actions";
import type { OverrideEntry } from "@/lib/features/tables/limits-and-pins";
import { labelOf } from "@/lib/model/plan/plan";
import { withTimes } from "@/lib/model/plan/shift-words";
import { Button } from "../ui/button";
import { ForEditors } from "../ui/editors";
import { Name } from "../ui/name";
import { RuleMark } from "../ui/rule-mark";
import { useAction } from "../ui/use-action";

export function OverrideRow({ planId, entry }: { planId: string; entry: OverrideEntry }): ReactNode {
  const { worker, workerId, jobId, rule } = entry;
  const job = withTimes(entry.job);
  const { run, pending } = useAction();
  return (
    <li className="flex items-center gap-2.5 py-1.5 pr-1.5 pl-4">
      <RuleMark rule={rule} />
      <p className="min-w-0 grow">
        <Name of={worker} /> <span className="text-muted">{rule === "pin" ? "always gets" : "never gets"}</span>{" "}
        <Name of={job} />
      </p>
      <ForEditors>
        <Button
          variant="quiet"
          aria-label={`Remove the ${rule} of ${labelOf(worker)} and ${labelOf(job)}`}
          pending={pending}
          onClick={() => run(() => changePair({ planId, workerId, jobId, rule: null, expected: expectedOf({ rule }) }))}
        >
          <Trash2 />
        </Button>
      </ForEditors>
    </li>
  );
}
