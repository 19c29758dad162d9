/** The work that runs off the request thread. Arguments and answers are plain data. */
import type { TableName } from "../files/headers";
import { describeProblem, type Problem } from "../files/problems";
import { readAssignment } from "../files/read-assignment";
import { readPlan, type Reading, type ReadOptions } from "../files/read-plan";
import type { InputFile } from "../files/sheet";
import { resultRows, spreadsheetCsv, tableRows } from "../files/write-csv";
import { diffPlans, type PlanChanges } from "../plan/diff";
import { emptyPlan, type Plan } from "../plan/plan";
import { withWarnings, type Report } from "../plan/report";
import { byReading, type PlanKind } from "../plan/words";
import type { Start } from "../solve/search";
import { assess, solve } from "../solve/solve";

export const TASKS = {
  solve: (plan: Plan, kind: PlanKind, start?: Start): Report => solve(plan, { kind, start }),

  readTables(files: InputFile[], options: ReadOptions): Reading & { changes: PlanChanges | null } {
    const reading = readPlan(files, options);
    return { ...reading, changes: reading.plan && diffPlans(options.base ?? emptyPlan(), reading.plan) };
  },

  readAssignment(file: InputFile, plan: Plan, kind: PlanKind): { report: Report | null; problems: Problem[] } {
    const { pairs, problems } = readAssignment(file, plan);
    const warnings = problems.map(describeProblem);
    return { report: pairs && withWarnings(assess(plan, pairs, { kind }), warnings), problems };
  },

  writeTable: (plan: Plan, kind: PlanKind, table: TableName): string => spreadsheetCsv(tableRows(plan, kind, table)),

  writeResult: (report: Report): string => spreadsheetCsv(resultRows(report, byReading)),
};

export type Tasks = typeof TASKS;

export interface TaskCall {
  name: keyof Tasks;
  args: unknown[];
}

/** An error loses its class between threads, so one meant for the user travels as a value. */
export type TaskAnswer = { value: unknown } | { inputError: string };
