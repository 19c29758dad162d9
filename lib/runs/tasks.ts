/** The work that runs off the request thread. Arguments and answers are plain data. */
import type { TableName } from "../files/headers";
import { describeProblem, type Problem } from "../files/problems";
import { readAssignment } from "../files/read-assignment";
import { readPlan, type Reading, type ReadOptions } from "../files/read-plan";
import type { InputFile } from "../files/open/grid";
import { spreadsheetCsv } from "../files/write/csv";
import { eligibilityMatrix, resultMatrix, resultRows, tableRows, type Layout } from "../files/write/rows";
import { planWorkbook, resultWorkbook } from "../files/write/workbook";
import { diffPlans, type PlanChanges } from "../plan/diff";
import { emptyPlan, type Plan } from "../plan/plan";
import { withWarnings, type Report } from "../plan/report";
import type { KeyPair } from "../plan/result";
import { byReading, type PlanKind } from "../plan/words";
import { optimiserFor } from "../solve/integer-model";
import { assess, solve, type SolveOptions } from "../solve/solve";
import { whyNot, type WhyNot } from "../solve/why-not";

const ready = async (plan: Plan, options: SolveOptions): Promise<SolveOptions> => ({
  ...options,
  optimiser: await optimiserFor(plan),
});

export const TASKS = {
  solve: async (plan: Plan, options: SolveOptions): Promise<Report> => solve(plan, await ready(plan, options)),

  whyNot: async (plan: Plan, report: Report, pair: KeyPair, options: SolveOptions): Promise<WhyNot> =>
    whyNot(plan, report, pair, await ready(plan, options)),

  readTables(files: InputFile[], options: ReadOptions): Reading & { changes: PlanChanges | null } {
    const reading = readPlan(files, options);
    return { ...reading, changes: reading.plan && diffPlans(options.base ?? emptyPlan(), reading.plan) };
  },

  async readAssignment(
    file: InputFile,
    plan: Plan,
    kind: PlanKind,
  ): Promise<{ report: Report | null; problems: Problem[] }> {
    const { pairs, problems } = readAssignment(file, plan);
    const warnings = problems.map(describeProblem);
    return { report: pairs && withWarnings(assess(plan, pairs, await ready(plan, { kind })), warnings), problems };
  },

  writeTable: (plan: Plan, kind: PlanKind, table: TableName, layout?: Layout): string =>
    spreadsheetCsv(
      table === "eligibility" && layout === "matrix" ? eligibilityMatrix(plan) : tableRows(plan, kind, table),
    ),

  writeResult: (report: Report, layout?: Layout): string =>
    spreadsheetCsv(layout === "matrix" ? resultMatrix(report) : resultRows(report, byReading)),

  planWorkbook,
  resultWorkbook,
};

export type Tasks = typeof TASKS;

export interface TaskCall {
  name: keyof Tasks;
  args: unknown[];
}

/** An error loses its class between threads, so one meant for the user travels as a value. */
export type TaskAnswer = { value: unknown } | { inputError: string };
