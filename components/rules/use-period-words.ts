import { fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { useRulePlan } from "./rule-plan";

/** Once a rota has periods, a limit on the whole plan holds in each of them. Other parts of a rule stay as they are. */
export function usePeriodWords(): (part: string) => string {
  const { hasPeriods } = useRulePlan();
  return (part) =>
    hasPeriods && part === word(fact("rule.per", { per: "plan" })) ? word(fact("rule.perPeriod")) : part;
}
