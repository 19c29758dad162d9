import type { ReactNode } from "react";
import type { Outcome } from "@/lib/features/imports/prepare-import";
import type { ChangedTable } from "@/lib/model/plan/diff";
import { count, listOf, OVERRIDE, PAIR, SPELL, type Words } from "@/lib/wording/words";
import type { ChangeKind } from "./changes-dialog";
import { ValueChanges } from "./value-changes";

interface Props {
  outcome: Outcome;
  words: Words;
  onOpen: (kind: ChangeKind) => void;
}

/** A count of each kind of change, with the first few. */
export function ChangeList({ outcome: { changes, firstChanged }, words, onOpen }: Props): ReactNode {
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
    (Object.keys(nouns) as ChangedTable[])
      .map((table) => ({ verb, table, tally: changes[table][verb] }))
      .filter(({ tally }) => tally.count > 0),
  );
  if (lines.length === 0) return <p className="text-muted">The plan’s tables already say this.</p>;
  return (
    <ul aria-label="Changes" className="space-y-2">
      {lines.map(({ verb, table, tally }) => {
        const title = `${count(tally.count, nouns[table])} ${verb}`;
        const changed = firstChanged.filter((change) => change.table === table);
        return (
          <li key={`${table} ${verb}`}>
            <span className="flex items-baseline justify-between gap-2">
              <span className={verb === "removed" ? "font-medium text-danger" : "font-medium"}>{title}</span>
              <button
                type="button"
                aria-label={`See all: ${title}`}
                onClick={() => onOpen({ table, verb, title })}
                className="shrink-0 cursor-pointer py-1 text-xs text-accent underline"
              >
                See all
              </button>
            </span>
            <span className="block space-y-1 text-xs text-muted">
              {verb === "changed"
                ? changed.map((change, at) => (
                    <span key={at} className="line-clamp-4">
                      <span className="text-ink">{change.label}</span> <ValueChanges change={change} />
                    </span>
                  ))
                : listOf(tally.examples, tally.count)}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
