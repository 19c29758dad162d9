/** A result that was made of more weeks, or of fewer, than are open now. */
import { firstShiftOf, isTimed, type Plan } from "../plan/plan";
import type { Report } from "./report";
import { pinsOf } from "../rota/pins";

/** Without the shifts that have since left the open weeks. Each had started, so the bound falls by its people. */
export function inOpenWeeks(report: Report, { frame }: Plan): Report {
  const from = frame?.from ?? "";
  const closed = new Set(report.jobs.flatMap((job) => (isTimed(job) && job.start < from ? job.key : [])));
  if (closed.size === 0) return report;
  const { result } = report;
  const assignments = result.assignments.filter(({ job }) => !closed.has(job));
  const lost = result.assignments.length - assignments.length;
  return {
    ...report,
    jobs: report.jobs.filter(({ key }) => !closed.has(key)),
    floor: undefined,
    result: {
      ...result,
      assignments,
      assigned: result.assigned - lost,
      upperBound: result.upperBound - lost,
      unfilled: result.unfilled.filter(({ job }) => !closed.has(job)),
    },
  };
}

/** With who worked the plan's shifts from before its own first, so that those count as nobody's move. */
export function withEarlierWeeks(report: Report, plan: Plan): Report {
  const first = firstShiftOf(report)?.start ?? "";
  if ((firstShiftOf(plan)?.start ?? first) >= first) return report;
  const own = new Set(report.jobs.map(({ key }) => key));
  const earlier = new Set(
    plan.jobs.flatMap((job) =>
      job.hasStarted && isTimed(job) && job.start < first && !own.has(job.key) ? job.key : [],
    ),
  );
  const worked = pinsOf(plan).flatMap(({ worker, job }) => (earlier.has(job) ? { worker, job, rank: null } : []));
  return { ...report, result: { ...report.result, assignments: [...worked, ...report.result.assignments] } };
}
