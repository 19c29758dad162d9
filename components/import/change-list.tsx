import type { ReactNode } from "react";
import type { PlanChanges } from "@/lib/model/plan/diff";
import { count, listOf, OVERRIDE, PAIR, SPELL, type Words } from "@/lib/wording/words";

export function ChangeList({ changes, words }: { changes: PlanChanges; words: Words }): ReactNode {
  const nouns = {
    workers: words.worker,
    jobs: words.job,
    groups: words.group,
    pairs: PAIR,
    overrides: OVERRIDE,
    timeOff: SPELL,
    wishes: { one: "wish", many: "wishes" },
    history: { one: "shift of history", many: "shifts of history" },
    rules: { one: "rule", many: "rules" },
    rankings: { one: "ranking", many: "rankings" },
    settings: { one: "setting", many: "settings" },
  };
  const lines = (["removed", "changed", "added"] as const).flatMap((verb) =>
    (Object.keys(nouns) as (keyof PlanChanges)[])
      .map((table) => ({ verb, table, tally: changes[table][verb] }))
      .filter(({ tally }) => tally.count > 0),
  );
  if (lines.length === 0) return <p className="text-muted">The plan’s tables already say this.</p>;
  return (
    <ul aria-label="Changes" className="space-y-2">
      {lines.map(({ verb, table, tally }) => (
        <li key={`${table} ${verb}`}>
          <span className={verb === "removed" ? "font-medium text-danger" : "font-medium"}>
            {count(tally.count, nouns[table])} {verb}
          </span>
          <span className="block text-xs text-muted">{listOf(tally.examples, tally.count)}</span>
        </li>
      ))}
    </ul>
  );
}
