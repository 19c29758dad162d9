/** A report as the database and plan files hold it. */
import { packerOf, unpackerOf, type PackedPart } from "../../wording/shared-facts";
import { upgradedReport, type LegacyReport } from "./legacy";
import type { Report } from "./report";
import type { Result } from "./result";
import { convertFacts, factsIn } from "./result-facts";

/** What several facts have in common stands once, in `shared`. */
export interface PackedReport extends Omit<Report, "result"> {
  result: Result<PackedPart>;
  shared: PackedPart[];
}

export type StoredReport = PackedReport | LegacyReport;

export function reportJson(report: Report): string {
  const { shared, pack } = packerOf(factsIn(report.result));
  return JSON.stringify({ ...report, result: convertFacts(report.result, pack), shared } satisfies PackedReport);
}

export function reportFrom(stored: StoredReport): Report {
  if (stored.version === 1) return upgradedReport(stored);
  const { shared, ...report } = stored;
  return { ...report, result: convertFacts(report.result, unpackerOf(shared)) };
}
