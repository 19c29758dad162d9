import { describeProblem, type Problem } from "../lib/files/problems";
import { readPlan } from "../lib/files/read-plan";
import { readPrevious } from "../lib/files/read-previous";
import type { TableFile } from "../lib/files/table";
import { InputError } from "../lib/plan/input-error";
import { assertFileSize } from "../lib/plan/limits";
import type { Plan } from "../lib/plan/plan";
import type { KeyPair } from "../lib/plan/result";
import type { PlanKind } from "../lib/plan/words";
import { readBounded } from "./disk";
import { TABLE_FLAGS, type InputOptions } from "./options";

export interface Inputs {
  plan: Plan;
  kind: PlanKind;
  previous?: KeyPair[];
  warnings: string[];
}

const load = (name: string, table?: TableFile["table"]): TableFile => ({
  name,
  table,
  bytes: readBounded(name, assertFileSize),
});

/** The plan in the named files. Warnings go to standard error, and errors are thrown together. */
export function readInputs(bareFiles: string[], options: InputOptions): Inputs {
  const files = [
    ...bareFiles.map((name) => load(name)),
    ...TABLE_FLAGS.flatMap((table) => (options[table] ?? []).map((name) => load(name, table))),
  ];
  if (files.length === 0)
    throw new InputError("Name at least one file, such as choices.csv with the columns worker,job,rank.");

  const { plan, kind, problems } = readPlan(files, { unlisted: options.unlisted });
  const earlier = plan && options.previous !== undefined ? readPrevious(load(options.previous), plan) : undefined;
  const described = (severity: Problem["severity"]): string[] =>
    [...problems, ...(earlier?.problems ?? [])].filter((problem) => problem.severity === severity).map(describeProblem);
  if (!plan || earlier?.pairs === null) throw new InputError(described("error").join("\n"));
  const warnings = described("warning");
  for (const warning of warnings) console.error(`Warning: ${warning}`);

  const { goal, balance, seed, timeLimit } = { ...plan.aims, ...options };
  return { plan: { ...plan, aims: { goal, balance, seed, timeLimit } }, kind, previous: earlier?.pairs, warnings };
}
