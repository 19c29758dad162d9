import { whyNot } from "../../lib/solve/why-not";
import { worderFor } from "../../lib/wording/shared-facts";

export function wordedWhyNot(plan, report, pair, options?) {
  const { obstacles, cost, ...answer } = whyNot(plan, report, pair, options);
  const tell = worderFor(report.kind);
  return { ...answer, obstacles: obstacles.map(tell), cost: cost.map(tell) };
}
