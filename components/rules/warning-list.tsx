import Link from "next/link";
import type { ReactNode } from "react";
import type { RuleWarning } from "@/lib/features/rules/warnings";
import { sourceFact } from "@/lib/rules/counting-words";
import type { Source } from "@/lib/rules/primitives/primitive";
import { planPath, rulePath } from "@/lib/web/paths";
import { word } from "@/lib/wording/word";
import { capitalise, type PlanKind } from "@/lib/wording/words";

function pathOf(planId: string, source: Source): string {
  if (typeof source === "number") return rulePath(planId, source + 1);
  return source === "rest" || source === "per_day"
    ? `${planPath(planId, "rules")}#rule-${source}`
    : planPath(planId, "workers");
}

interface Props {
  planId: string;
  kind: PlanKind;
  warnings: RuleWarning[];
  onFollow?: () => void;
}

export function WarningList({ planId, kind, warnings, onFollow }: Props): ReactNode {
  return (
    <ul aria-label="Warnings" className="space-y-2">
      {warnings.map(({ fact, sources }, at) => (
        <li key={at}>
          {word(fact, kind)}{" "}
          {sources.map((source) => (
            <Link
              key={source}
              href={pathOf(planId, source)}
              prefetch={false}
              onClick={onFollow}
              className="mr-2 inline-block font-medium underline underline-offset-2"
            >
              {capitalise(word(sourceFact(source), kind))}
            </Link>
          ))}
        </li>
      ))}
    </ul>
  );
}
