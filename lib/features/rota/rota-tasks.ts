/** The rota's work that runs off the request thread. */
import type { Plan } from "../../model/plan/plan";
import type { Report } from "../../model/result/report";
import { viewOf } from "../../model/result/view";
import { Staffing } from "../../rules/staffing";
import { threadCaller } from "../../offload/thread-pool";
import { worderFor } from "../../wording/shared-facts";
import { optionsFor, verdictOn, type HandEdit, type Option, type Place, type Verdict } from "./hand-edit";
import { withWeekCopied } from "./pattern";

export const ROTA_TASKS = {
  optionsFor(plan: Plan, report: Report, place: Place): Option<string>[] {
    const tell = worderFor(report.kind);
    const options = optionsFor(new Staffing(plan, report.result.assignments), viewOf(report), place);
    return options.map(({ fault, cost, ...option }) => ({
      ...option,
      fault: fault && tell(fault),
      ...(cost && { cost: { ...cost, losses: cost.losses.map(tell), gains: cost.gains.map(tell) } }),
    }));
  },
  verdictOn: (plan: Plan, report: Report, edit: HandEdit): Verdict =>
    verdictOn(new Staffing(plan, report.result.assignments), viewOf(report), edit),
  withWeekCopied,
};

export const inRotaThread = threadCaller<typeof ROTA_TASKS>();
