/** What a result opens with, on its page, in lists of results and in its workbook. */
import { fact, sentences, type Fact } from "../../wording/fact";
import { word } from "../../wording/word";
import { verdictFact, type Summary } from "./report";
import { rounded, scoreFacts } from "./score";

/** An extra fills no place. */
export const openPlacesIn = ({ places, assigned, extras = 0 }: Summary): number => places - assigned + extras;

/** Whoever it was right not to use is not left out. */
export const leftOutCountIn = ({ workers, placed, spare = 0 }: Summary): number => workers - placed - spare;

/** Whether it is proven that nothing does better. */
export const isBest = ({ score, assigned, upperBound }: Summary): boolean =>
  score ? score.lowerBound >= score.penalty : assigned === upperBound;

/** The verdict without the penalty's figures, which mean nothing until they are explained. */
function plainVerdictFact(summary: Summary): Fact {
  const { score, isRota = false } = summary;
  if (!score || isBest(summary) || summary.attendance) return verdictFact(summary);
  const { penalty, lowerBound, isUnmetLeast } = score;
  const exact = (100 * (penalty - lowerBound)) / penalty;
  // Rounded up, so that "at most" stays true.
  const share = exact < 10 ? Math.ceil(10 * exact) / 10 : Math.ceil(exact);
  if (share < 100) return fact("verdict.within", { isRota, isUnmetLeast, share });
  // "At most 100% better" would say the same of a rota that misses one wish and of a bad one.
  return fact("verdict.withinPoints", { isRota, isUnmetLeast, points: rounded(penalty - lowerBound) });
}

export const plainVerdictOf = (summary: Summary): string => word(plainVerdictFact(summary));

/** Needs, soft rules, wishes and wages in a line. Empty for a plan that has none of them. */
export const tellKeyFigures = (summary: Summary): string => word(sentences(...scoreFacts(summary)));

/** Such as: 3 of 4, or: 4 of 4 + 1 extra. */
export const tellLoad = (load: number, places: number): string =>
  word(fact("figure.load", { filled: Math.min(load, places), places, extras: Math.max(0, load - places) }));

/** A plan names no currency. */
export const tellMoney = (amount: number): string => word(fact("figure.money", { amount }));
