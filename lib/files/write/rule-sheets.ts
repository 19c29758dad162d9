/** The sheets that a result's workbook gains where its plan has rules, wishes or a history. None is read back. */
import { hoursIn } from "../../base/calendar";
import { labelOf } from "../../model/plan/plan";
import { fairnessOf, hasFairness, MEASURES, type Tally } from "../../model/result/fairness";
import { brokenRulesIn, missedWishesFact, missedWishesIn } from "../../model/result/shortfalls";
import type { View } from "../../model/result/view";
import { worderFor } from "../../wording/shared-facts";
import { capitalise } from "../../wording/words";
import type { Sheet, Values } from "./xlsx";

const MEASURE_NAMES = { shifts: "shifts", minutes: "hours", nights: "nights", weekends: "weekends" };

export function ruleSheets(view: View): Sheet[] {
  const sheets: [string, Values][] = [
    ["Breaches", breachRows(view)],
    ["Wishes not granted", wishRows(view)],
    ["Fairness", hasFairness(view) ? fairnessRows(view) : []],
  ];
  return sheets.filter(([, rows]) => rows.length > 1);
}

/** For the sheet "Summary". */
export function keyFigureRows({ summary: { score, extras, spare, wages }, result }: View): Values {
  const wishes = score?.wishes.total ? score.wishes : undefined;
  const unlisted = result.unlisted && result.unlisted.needs + result.unlisted.soft;
  const figures: [string, number | undefined][] = [
    ["Not needed", spare],
    ["Extras", extras],
    ["Needs unmet", score?.needs],
    ["Soft rules broken", score?.soft],
    ["Breaches too many to list", unlisted],
    ["Wishes granted", wishes?.granted],
    ["Wishes made", wishes?.total],
    ["Wage bill", wages],
    ["Penalty", score?.penalty],
    ["No penalty is below", score?.lowerBound],
  ];
  return figures.flatMap(([label, value]) => (value === undefined ? [] : [[label, value]]));
}

function breachRows(view: View): Values {
  const { worker, job } = view.words;
  const tell = worderFor(view.kind);
  const rows = brokenRulesIn(view).flatMap(({ rule, sentence, isNeed, positions }) =>
    positions
      .flatMap((at) => view.result.breaches?.[at] ?? [])
      .map((breach) => [
        isNeed ? "Need unmet" : "Soft rule broken",
        breach.worker === undefined ? "" : labelOf(view.worker(breach.worker)),
        breach.job === undefined ? "" : labelOf(view.job(breach.job)),
        breach.day ?? "",
        breach.lastDay ?? breach.day ?? "",
        tell(breach.reason),
        rule,
        tell(sentence),
        breach.units,
        breach.penalty,
      ]),
  );
  const about = [worker.one, job.one].map(capitalise);
  return [["Breach", ...about, "From", "To", "What", "Rule number", "Rule", "By", "Penalty"], ...rows];
}

function wishRows(view: View): Values {
  const tell = worderFor(view.kind);
  const rows = missedWishesIn(view).map((missed) => [
    labelOf(view.worker(missed.worker)),
    missed.granted,
    missed.total,
    tell(missedWishesFact(missed, view)),
  ]);
  return [[capitalise(view.words.worker.one), "Wishes granted", "Wishes made", "What"], ...rows];
}

function fairnessRows(view: View): Values {
  const { rows, since } = fairnessOf(view);
  const names = MEASURES.map((measure) => MEASURE_NAMES[measure]);
  const figuresOf = (tally: Tally): number[] =>
    MEASURES.map((measure) => (measure === "minutes" ? hoursIn(tally.minutes) : tally[measure]));
  const outliersOf = ({ outliers }: Tally, prefix: string = ""): string[] =>
    MEASURES.flatMap((each) => (outliers[each] ? `${prefix}${MEASURE_NAMES[each]} ${outliers[each]}` : []));
  return [
    [
      capitalise(view.words.worker.one),
      ...names.map(capitalise),
      "Target hours",
      "Wishes granted",
      "Wishes made",
      ...(since === undefined ? [] : names.map((name) => `Earlier ${name}`)),
      "Stands out",
    ],
    ...rows.map(({ worker, now, earlier, targetMinutes, wishes }) => [
      labelOf(worker),
      ...figuresOf(now),
      targetMinutes === undefined ? "" : hoursIn(targetMinutes),
      wishes?.granted ?? "",
      wishes?.total ?? "",
      ...(since === undefined ? [] : figuresOf(earlier)),
      [...outliersOf(now), ...outliersOf(earlier, "earlier ")].join("; "),
    ]),
  ];
}
