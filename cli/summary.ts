import { labelOf } from "../lib/model/plan/plan";
import { describeMove, tellMoves } from "../lib/model/result/move-words";
import { headlineOf, tellUnproven, verdictOf, type Report } from "../lib/model/result/report";
import type { Move } from "../lib/model/result/result";
import { viewOf, type View } from "../lib/model/result/view";
import { formatNumber, listOf } from "../lib/wording/words";

const MOST_LISTED = 20;

/** Users' text, unable to steer a terminal. */
export const plain = (text: string): string => text.replace(/\p{Cc}/gu, " ");

export function moveLines(moves: Move[], view: View): string[] {
  const lines = moves.slice(0, MOST_LISTED).map((move) => plain(`  ${describeMove(move, view)}`));
  const more = moves.length - lines.length;
  return more > 0 ? [...lines, `  And ${formatNumber(more)} more, which --json lists.`] : lines;
}

/** What `allot solve` says on standard error, where the warnings in `told` stand already. */
export function summaryLines(report: Report, told: string[] = []): string[] {
  const view = viewOf(report);
  const { summary, result } = view;
  const { closed = [], moves } = result;
  const names = closed.slice(0, MOST_LISTED).map((key) => plain(labelOf(view.job(key))));
  return [
    `${headlineOf(summary)}. ${verdictOf(summary)}`,
    ...(result.timedOut ? [`${tellUnproven(summary)} A longer --time-limit may find a better result.`] : []),
    ...result.warnings.filter((warning) => !told.includes(warning)).map((warning) => `Warning: ${warning}`),
    ...(closed.length > 0 ? [`Closed, for want of their minimum: ${listOf(names, closed.length)}.`] : []),
    ...(moves ? [tellMoves(view), ...moveLines(moves, view)] : []),
  ];
}
