/** The rota's work that runs off the request thread. */
import type { Plan } from "../../model/plan/plan";
import type { Report } from "../../model/result/report";
import { viewOf } from "../../model/result/view";
import { Staffing } from "../../model/rota/staffing";
import { threadCaller } from "../../offload/thread-pool";
import type { Fact } from "../../wording/fact";
import { word } from "../../wording/word";
import { faultOf, optionsFor, type HandEdit, type Option, type Place } from "./hand-edit";
import { withWeekCopied } from "./pattern";

export const ROTA_TASKS = {
  optionsFor: (plan: Plan, report: Report, place: Place): Option<string>[] =>
    optionsFor(new Staffing(plan, report.result.assignments), viewOf(report), place).map((option) => ({
      ...option,
      fault: option.fault && word(option.fault, report.kind),
    })),
  faultOf: (plan: Plan, report: Report, edit: HandEdit): Fact | null =>
    faultOf(new Staffing(plan, report.result.assignments), viewOf(report), edit),
  withWeekCopied,
};

export const inRotaThread = threadCaller<typeof ROTA_TASKS>();
