/** The work that runs off the request thread. Arguments and answers are plain data. */
import { readPlanLine, readResultLine, readTablesLine } from "../files/plan-file/read";
import { describeProblem, type Problem } from "../files/problems";
import { readAssignment } from "../files/read-assignment";
import { readInto } from "../files/read-into";
import type { InputFile } from "../files/open/grid";
import type { EditOptions } from "../files/result/edits";
import type { Plan } from "../plan/plan";
import { withWarnings, type Report } from "../plan/report";
import type { KeyPair } from "../plan/result";
import { faultOf, optionsFor, type HandEdit, type Option, type Place } from "../plan/time/hand-edit";
import { withWeekCopied } from "../plan/time/pattern";
import { Staffing } from "../plan/time/staffing";
import { viewOf } from "../plan/view";
import type { PlanKind } from "../plan/words";
import { optimiserFor } from "../solve/integer-model";
import { assess, solve, type SolveOptions } from "../solve/solve";
import { whyNot, type WhyNot } from "../solve/why-not";
import { SharedWatcher } from "./watcher";

const ready = async (plan: Plan, options: SolveOptions): Promise<SolveOptions> => ({
  ...options,
  optimiser: await optimiserFor(plan),
});

export const TASKS = {
  /** `watched` is a `SharedWatcher`'s memory. */
  solve: async (plan: Plan, options: SolveOptions, watched?: SharedArrayBuffer): Promise<Report> =>
    solve(plan, await ready(plan, { ...options, watcher: watched && new SharedWatcher(watched) })),

  assess: async (plan: Plan, pairs: KeyPair[], options: SolveOptions): Promise<Report> =>
    assess(plan, pairs, await ready(plan, options)),

  optionsFor: (plan: Plan, report: Report, place: Place): Option[] =>
    optionsFor(new Staffing(plan, report.result.assignments), viewOf(report), place),

  faultOf: (plan: Plan, report: Report, edit: HandEdit): string | null =>
    faultOf(new Staffing(plan, report.result.assignments), viewOf(report), edit),

  withWeekCopied,

  whyNot: async (plan: Plan, report: Report, pair: KeyPair, options: SolveOptions): Promise<WhyNot> =>
    whyNot(plan, report, pair, await ready(plan, options)),

  readTables: readInto,

  async readAssignment(
    file: InputFile,
    plan: Plan,
    kind: PlanKind,
    options?: EditOptions,
  ): Promise<{ report: Report | null; problems: Problem[] }> {
    const { pairs, problems } = readAssignment(file, plan, options);
    const warnings = problems.map(describeProblem);
    return { report: pairs && withWarnings(assess(plan, pairs, await ready(plan, { kind })), warnings), problems };
  },

  readPlanLine,
  readResultLine,
  readTablesLine,
};

export type Tasks = typeof TASKS;

export interface TaskCall {
  name: keyof Tasks;
  args: unknown[];
}

/** An error loses its class between threads, so one meant for the user travels as a value. */
export type TaskAnswer = { value: unknown } | { inputError: string };
