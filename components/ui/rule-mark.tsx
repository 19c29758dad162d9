import { Ban, Pin } from "lucide-react";
import type { ReactNode } from "react";
import type { Rule } from "@/lib/model/plan/plan";

export const RULE_LABELS: Record<Rule, string> = { pin: "pinned", forbid: "forbidden" };

export function RuleMark({ rule }: { rule: Rule }): ReactNode {
  const [Icon, colour] = rule === "pin" ? [Pin, "text-accent"] : [Ban, "text-danger"];
  return (
    <Icon
      role="img"
      aria-hidden={false}
      aria-label={RULE_LABELS[rule]}
      className={`inline size-3.5 shrink-0 ${colour}`}
    />
  );
}
