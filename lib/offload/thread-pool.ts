import { availableParallelism } from "node:os";
import type { Piscina } from "piscina";
import { InputError } from "../base/errors";
import type { Plan } from "../model/plan/plan";
import type { SolveOptions } from "../solve/solve";
import type { Fact } from "../wording/fact";
import type { ENGINE_TASKS } from "./engine-tasks";
import { packagePath } from "./package-root";
import type { SharedWatcher } from "./watcher";

export interface TaskCall {
  name: string;
  args: unknown[];
}

/** An error loses its class between threads, so one meant for the user travels as a value. */
export type TaskAnswer = { value: unknown } | { inputError: Fact };

type Pool = Piscina<TaskCall, TaskAnswer>;
type Task = (...args: never[]) => unknown;
type Answer<Work extends Task> = Promise<Awaited<ReturnType<Work>>>;
type EngineTasks = typeof ENGINE_TASKS;
type ThreadCaller<Tasks extends Record<string, Task>> = <Name extends keyof Tasks & string>(
  name: Name,
  ...args: Parameters<Tasks[Name]>
) => Answer<Tasks[Name]>;

/** More than there may be cores, so that a small task need not wait for the end of a long one. */
const MOST_THREADS = Math.max(8, availableParallelism());

/** These may take a whole time limit, so they have threads of their own and never keep an import or export waiting. */
const SEARCHES: string[] = ["solve", "whyNot", "readAssignment", "fitRota"] satisfies (keyof EngineTasks)[];

const shared = globalThis as { allotPools?: { searches?: Pool; chores?: Pool } };

function createPool(): Pool {
  // Piscina starts its threads from its own files, so it is loaded from the package, out of the bundler's sight.
  const requireInstalled = process.getBuiltinModule("node:module").createRequire(packagePath("package.json"));
  const { Piscina: Threads } = requireInstalled("piscina") as typeof import("piscina");
  // In development a thread ends with its task, so that the next one runs the latest code.
  const idleTimeout = process.env.NODE_ENV === "development" ? 0 : 60_000;
  return new Threads({ filename: packagePath("dist/thread.js"), minThreads: 0, maxThreads: MOST_THREADS, idleTimeout });
}

/** Calls one of `Tasks` in a worker thread, so that a large plan never holds up other requests. cli/thread-entry.ts must list them. */
export const threadCaller =
  <Tasks extends Record<string, Task>>(): ThreadCaller<Tasks> =>
  (name, ...args) =>
    run(name, args);

export const inThread = threadCaller<EngineTasks>();

export const solveInThread = (
  plan: Plan,
  options: SolveOptions,
  watcher?: SharedWatcher,
): Answer<EngineTasks["solve"]> => run("solve", [plan, options, watcher?.memory], watcher?.signal);

async function run<Value>(name: string, args: unknown[], signal?: AbortSignal): Promise<Value> {
  const pool = ((shared.allotPools ??= {})[SEARCHES.includes(name) ? "searches" : "chores"] ??= createPool());
  const answer = await pool.run({ name, args }, { signal });
  if ("inputError" in answer) throw new InputError(answer.inputError);
  return answer.value as Value;
}
