/** The work that runs off the request thread. Arguments and answers are plain data. */
import { problemFact, type Problem } from "../files/common/problems";
import type { InputFile } from "../files/open/grid";
import { readPlanLine, readResultLine, readTablesLine } from "../files/plan-file/read-lines";
import { fitRota, readAssignment, type AssignmentReading } from "../files/read-assignment";
import { readInto } from "../files/read-into";
import type { ResultOptions } from "../files/read-result";
import type { KeyPair, Plan } from "../model/plan/plan";
import { withWarnings, type Report } from "../model/result/report";
import { optimiserFor } from "../solve/allocation/integer-model";
import { assess, solve, type SolveOptions } from "../solve/solve";
import { whyNot, type WhyNot } from "../solve/why-not";
import type { PlanKind } from "../wording/words";
import { searchThreads } from "./search-threads";
import { SharedWatcher } from "./watcher";

const ready = async (plan: Plan, options: SolveOptions): Promise<SolveOptions> => ({
  ...options,
  optimiser: await optimiserFor(plan),
  threads: searchThreads(),
});

interface Assessed {
  report: Report | null;
  problems: Problem[];
}

async function assessed({ pairs, problems }: AssignmentReading, plan: Plan, kind: PlanKind): Promise<Assessed> {
  const warnings = problems.map(problemFact);
  return { report: pairs && withWarnings(assess(plan, pairs, await ready(plan, { kind })), warnings), problems };
}

export const ENGINE_TASKS = {
  /** `watched` is a `SharedWatcher`'s memory. */
  solve: async (plan: Plan, options: SolveOptions, watched?: SharedArrayBuffer): Promise<Report> =>
    solve(plan, await ready(plan, { ...options, watcher: watched && new SharedWatcher(watched) })),

  assess: async (plan: Plan, pairs: KeyPair[], options: SolveOptions): Promise<Report> =>
    assess(plan, pairs, await ready(plan, options)),

  whyNot: async (plan: Plan, report: Report, pair: KeyPair, options: SolveOptions): Promise<WhyNot> =>
    whyNot(plan, report, pair, await ready(plan, options)),

  readTables: readInto,

  readAssignment: (file: InputFile, plan: Plan, kind: PlanKind, options?: ResultOptions): Promise<Assessed> =>
    assessed(readAssignment(file, plan, options), plan, kind),

  fitRota: (file: string, pairs: KeyPair[], plan: Plan, kind: PlanKind): Promise<Assessed> =>
    assessed(fitRota(file, pairs, plan), plan, kind),

  readPlanLine,
  readResultLine,
  readTablesLine,
};
