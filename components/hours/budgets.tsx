import Link from "next/link";
import type { ReactNode } from "react";
import type { Hours } from "@/lib/features/hours/hours";
import { planPath, rulePath } from "@/lib/web/paths";
import { word } from "@/lib/wording/word";
import { Badge } from "../ui/badge";
import { showMoney } from "./figures";

export function Budgets({ planId, budgets, kind }: { planId: string } & Pick<Hours, "budgets" | "kind">): ReactNode {
  if (budgets.length === 0)
    return (
      <p className="text-muted">
        There is no budget for these days. To set one, add a “Wage bill” rule under{" "}
        <Link href={planPath(planId, "rules")} className="link">
          Rules
        </Link>
        .
      </p>
    );
  return (
    <ul aria-label="Budgets" className="card divide-y">
      {budgets.map(({ rule, sentence, budgetCents, spentCents }) => (
        <li key={rule} className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-3">
          <span className="font-semibold tabular-nums">
            {showMoney(spentCents)} of a budget of {showMoney(budgetCents)}
          </span>
          <Badge tone={spentCents > budgetCents ? "danger" : "good"}>
            {showMoney(Math.abs(budgetCents - spentCents))} {spentCents > budgetCents ? "over" : "left"}
          </Badge>
          <Link href={rulePath(planId, rule)} className="link sm:ml-auto">
            {word(sentence, kind)}
          </Link>
        </li>
      ))}
    </ul>
  );
}
