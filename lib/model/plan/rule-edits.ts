/** How wishes, history and rules follow a change to the plan. */
import { appendTo } from "../../base/lists";
import { pairText } from "./plan";
import type { RuleRows, RuleTable, RuleTables } from "./rule-rows";

const unordered = (list: string[]): string[] => list.map((entry) => entry.toLowerCase()).sort();

/**
 * Equal for two rows of which one is the other, with other figures. A must and a soft rule may stand side by side, and
 * so may a least and a most, so these are never taken for each other.
 */
export const SUBJECT_OF: { [Table in RuleTable]: (row: RuleRows[Table]) => string } = {
  wishes: pairText,
  history: ({ worker, start }) => `${start} ${worker}`,
  rules: ({ kind, workers, skills, types, days, per, least, most, then, weight }) =>
    JSON.stringify([
      kind,
      workers.toSorted(),
      [skills, types, days, then].map(unordered),
      per ?? "plan",
      [least, most, weight].map((figure) => figure === null),
    ]),
};

/** The `given` rows take the places of the earlier ones with their subject. The rest of them follow, in their order. */
export function mergedRows<Row>(earlier: Row[], given: Row[], subjectOf: (row: Row) => string): Row[] {
  if (earlier.length === 0 || given.length === 0) return [...earlier, ...given];
  const waiting = new Map<string, Row[]>();
  for (const row of given.toReversed()) appendTo(waiting, subjectOf(row), row);
  const updated = earlier.flatMap((row) => {
    const successors = waiting.get(subjectOf(row));
    return successors ? successors.splice(-1) : [row];
  });
  const placed = new Set(updated);
  return [...updated, ...given.filter((row) => !placed.has(row))];
}

/** A rule that names only those who go goes too, since with no names it would hold for everyone. So does a pair that loses one. */
export function withoutWorkers({ wishes, history, rules }: RuleTables, isGone: (key: string) => boolean): RuleTables {
  return {
    wishes: wishes.filter(({ worker }) => !isGone(worker)),
    history: history.filter(({ worker }) => !isGone(worker)),
    rules: rules.flatMap((rule) => {
      if (!rule.workers.some(isGone)) return [rule];
      const workers = rule.workers.filter((key) => !isGone(key));
      return workers.length >= (rule.kind === "together" ? 2 : 1) ? [{ ...rule, workers }] : [];
    }),
  };
}
