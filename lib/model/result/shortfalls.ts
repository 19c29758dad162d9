/** Where a result falls short of its rules and wishes, grouped and ordered for reading. */
import { appendTo } from "../../base/lists";
import { byCodeUnit } from "../../base/order";
import { fact, sentences, type Fact } from "../../wording/fact";
import type { ToldRule } from "./report";
import { GROUP_MINIMUM, type Breach, type WishTally } from "./result";
import { rounded } from "./score";
import { byLabel, jobListIn, pairsBy, type Naming, type View } from "./view";

export interface BrokenRule extends ToldRule {
  /** Its row of the rules table, from 1, or 0 for the groups' minimums. */
  rule: number;
  isNeed: boolean;
  penalty: number;
  /** Of its breaches in the result's list, by day and then by name. */
  positions: number[];
}

export interface MissedWishes extends Omit<WishTally, "missed"> {
  /** The jobs that they wanted and lack, and those that they have against a wish. */
  lacks: string[];
  has: string[];
}

const MOST_JOBS_TOLD = 4;

/** The needs first, and then the dearest. */
export function brokenRulesIn({ report, result: { breaches = [] }, worker }: View): BrokenRule[] {
  const byRule = new Map<number, number[]>();
  breaches.forEach(({ rule }, at) => appendTo(byRule, rule, at));
  const inOrder = (a: Breach, b: Breach): number =>
    byCodeUnit(a.day ?? "", b.day ?? "") || byLabel(worker(a.worker ?? ""), worker(b.worker ?? ""));
  return [...byRule]
    .map(([rule, positions]): BrokenRule => {
      const { kind, need } = breaches[positions[0]];
      const sentence = rule === GROUP_MINIMUM.rule ? fact("minimum.rule") : fact("shortfall.rule", { rule });
      return {
        ...(report.rules?.[rule - 1] ?? { kind, sentence, weight: null }),
        rule,
        isNeed: Boolean(need),
        penalty: rounded(positions.reduce((sum, at) => sum + breaches[at].penalty, 0)),
        positions: positions.sort((a, b) => inOrder(breaches[a], breaches[b])),
      };
    })
    .sort((a, b) => Number(b.isNeed) - Number(a.isNeed) || b.penalty - a.penalty || a.rule - b.rule);
}

/** A breach's reason for where its rule stands above it. */
export const briefFact = ({ code, params }: Fact): Fact =>
  code === "breach.broken"
    ? fact("text", { text: params?.where ?? null })
    : { code: code === "breach.counted" ? "breach.brief" : code, params };

/** Those who miss the most come first. */
export function missedWishesIn({ report, result: { wishes = [] }, worker, job }: View): MissedWishes[] {
  const missing = wishes.filter(({ granted, total, missed }) => granted < total || missed.length > 0);
  if (missing.length === 0) return [];
  const pairsOf = pairsBy(report, "worker");
  return missing
    .map(({ missed, ...tally }) => {
      const own = new Set(pairsOf.get(tally.worker)?.map((pair) => pair.job));
      const jobs = missed.toSorted((a, b) => byCodeUnit(job(a).start ?? "", job(b).start ?? ""));
      return { ...tally, lacks: jobs.filter((key) => !own.has(key)), has: jobs.filter((key) => own.has(key)) };
    })
    .sort((a, b) => b.total - b.granted - (a.total - a.granted) || byLabel(worker(a.worker), worker(b.worker)));
}

/** Those that `missedWishesFact` names. */
export const jobsToldOf = ({ lacks, has }: MissedWishes): string[] =>
  [has, lacks].flatMap((jobs) => jobs.slice(0, MOST_JOBS_TOLD));

/** Such as: Has “Late, Mon 1 Mar 13:30–21:30”, against a wish. */
export function missedWishesFact({ lacks, has }: MissedWishes, names: Naming): Fact {
  if (lacks.length + has.length === 0) return fact("shortfall.lacksType");
  return sentences(
    has.length > 0 && fact("shortfall.has", { jobs: jobListIn(names, has, MOST_JOBS_TOLD) }),
    lacks.length > 0 && fact("shortfall.lacks", { jobs: jobListIn(names, lacks, MOST_JOBS_TOLD) }),
  );
}
