import { clean, groups, items, overrides, settings, spells } from "./list-tests";
import { bids, checkboxes, choices, lists, matrix, ownMatrix, pairs, unlabelledPairs } from "./pair-tests";
import { markedPeople, rankings } from "./ranking-sheets";
import { history, rules, wishes } from "./rule-sheets";
import type { Survey } from "./survey";
import type { Test, Verdict } from "./verdict";

/** The jobs that head an exported matrix may be called anything. */
const rankingsUnlessMatrix: Test = (survey) => !ownMatrix(survey) && rankings(survey);

/** The first test that finds its evidence wins, so those that need the most come first. */
const TESTS = [
  rules,
  wishes,
  history,
  rankingsUnlessMatrix,
  clean,
  ownMatrix,
  markedPeople,
  settings,
  overrides,
  choices,
  pairs,
  bids,
  checkboxes,
  spells,
  matrix,
  groups,
  unlabelledPairs,
  lists,
  items,
];
const OF_OTHER_TABLES: Test[] = [
  rules,
  wishes,
  history,
  rankingsUnlessMatrix,
  clean,
  markedPeople,
  settings,
  overrides,
  groups,
  items,
];

/** Undefined if no shape fits. */
export function shapeOf(survey: Survey): Verdict | undefined {
  const { stated } = survey.sheet;
  if (stated && stated !== "eligibility") return { shape: stated };
  for (const test of TESTS) {
    const verdict = !(stated && OF_OTHER_TABLES.includes(test)) && test(survey);
    if (verdict) return verdict;
  }
  return stated && { shape: "pairs" };
}
