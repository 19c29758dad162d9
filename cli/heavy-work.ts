/** Work that someone waits for, and that is too heavy for the web process. Arguments and answers are small, plain data. */
import { inspect } from "node:util";
import { accessOfCaller } from "../lib/auth/authenticate";
import type { Access } from "../lib/base/access";
import { InputError } from "../lib/base/errors";
import { isDiskFull } from "../lib/db/disk-full";
import { answerQuestion } from "../lib/features/assign/questions";
import { eraseWorker } from "../lib/features/erasure/erase-worker";
import { importAssignment } from "../lib/features/imports/import-assignment";
import { importTables } from "../lib/features/imports/import-tables";
import { askRuleCost } from "../lib/features/rules/rule-cost";
import { loadRuleWarnings } from "../lib/features/rules/warnings";
import type { HeavyAnswer, HeavyCall } from "../lib/offload/child-task";

const HEAVY_WORK: Record<string, (access: Access, ...args: never[]) => Promise<unknown>> = {
  answerQuestion,
  askRuleCost,
  eraseWorker,
  importAssignment,
  importTables,
  loadRuleWarnings,
};

export async function doHeavyWork({ name, caller, args }: HeavyCall): Promise<HeavyAnswer> {
  try {
    const access: Access = await accessOfCaller(caller);
    return { value: await Reflect.apply(HEAVY_WORK[name], undefined, [access, ...args]) };
  } catch (error) {
    if (isDiskFull(error)) return { isDiskFull: true };
    return error instanceof InputError ? { error: error.fact, errorName: error.name } : { fault: inspect(error) };
  }
}
