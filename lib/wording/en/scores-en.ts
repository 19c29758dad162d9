/** How a result stands against the rules. Breaches, obstacles and reasons are stored. */
import { counted } from "./plurals";

const ROTA = "{isRota, select, true {rota} other {assignment}}";
const AS_FEW = "{isUnmetLeast, select, true {} other { with so few needs unmet}}";

export const SCORES = {
  "score.best": `No ${ROTA}${AS_FEW} does better.`,
  "score.bounded": `Another ${ROTA}${AS_FEW} could be at most {share, number}% better: this one’s penalty is {penalty, number}, and none is below {lowerBound, number}.`,
  "score.unproven": "The search ended before it could prove the least penalty.",
  "score.tiesUnproven": "The penalty is proven. For all else, this is the best that was found.",
  "score.extras": `${counted("count", "extra is", "extras are")} placed beyond those.`,
  "score.needs": "{count, plural, =0 {Every need is met} one {# need is unmet} other {# needs are unmet}}.",
  "score.soft":
    "{count, plural, =0 {No soft rule is broken} one {A soft rule is broken once} other {Soft rules are broken # times}}.",
  "score.wishes": `{granted, number} of ${counted("total", "wish", "wishes")} granted.`,
  "score.wages": "The wage bill is {wages, number, ::.00}.",
} as const;
