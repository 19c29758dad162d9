import { fact, type Fact } from "../../wording/fact";
import { isRestriction } from "./kept-columns";
import { indexByKey, pairsByWorker, type Plan, type Worker } from "./plan";
import { audienceFact } from "./restrictions";
import { missingFor } from "./skills";

/** Says how kept columns bar a worker from the jobs that they could otherwise have: "is for years 7 to 9". False if they do not. */
export function columnBars({ workers, jobs, listed, unlisted }: Plan): (worker: Worker) => Fact | false {
  const restrictions = jobs.map(({ skills }) => skills.filter(isRestriction));
  if (restrictions.every((skills) => skills.length === 0)) return () => false;
  const distinct = [...new Map(restrictions.map((skills) => [skills.join(";"), skills])).values()];
  const positions = indexByKey(workers);
  const { start, order } = pairsByWorker(workers.length, listed.worker);
  return (worker) => {
    const at = positions.get(worker.key) ?? 0;
    const ofListed = Array.from(order.subarray(start[at], start[at + 1]), (pair) => restrictions[listed.job[pair]]);
    const unmet = (unlisted === "allow" ? distinct : ofListed)
      .map((skills) => missingFor(worker, { skills }))
      .filter((skills) => skills.length > 0);
    if (unmet.length === 0) return false;
    const audience = unmet.every((skills) => skills.join(";") === unmet[0].join(";")) && audienceFact(unmet[0]);
    return audience ? fact("columns.barredOne", { audience }) : fact("columns.barred");
  };
}
