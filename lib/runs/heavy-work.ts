/** Work that someone waits for, and that is too heavy for the web process. Arguments and answers are small, plain data. */
import { inspect } from "node:util";
import { accessOfCaller, type Access, type Caller } from "../auth/access";
import { InputError } from "../plan/input-error";
import { isDiskFull } from "../store/disk-full";
import { eraseWorker } from "../store/erasure";
import { importAssignment } from "../transfer/import-assignment";
import { importTables } from "../transfer/import-tables";
import { answerQuestion } from "./questions";

export const HEAVY_WORK = { answerQuestion, eraseWorker, importAssignment, importTables };

export type HeavyWork = typeof HEAVY_WORK;

export interface HeavyCall {
  name: keyof HeavyWork;
  caller: Caller;
  args: unknown[];
}

/** An error loses its class between processes, so one that is meant for the user travels with its name. */
export type HeavyAnswer =
  { value: unknown } | { error: string; errorName: string } | { isDiskFull: true } | { fault: string };

export async function doHeavyWork({ name, caller, args }: HeavyCall): Promise<HeavyAnswer> {
  try {
    const access: Access = await accessOfCaller(caller);
    return { value: await Reflect.apply(HEAVY_WORK[name], undefined, [access, ...args]) };
  } catch (error) {
    if (isDiskFull(error)) return { isDiskFull: true };
    return error instanceof InputError ? { error: error.message, errorName: error.name } : { fault: inspect(error) };
  }
}
