import { availableParallelism } from "node:os";
import type { Piscina } from "piscina";
import { InputError } from "../plan/input-error";
import type { Plan } from "../plan/plan";
import type { SolveOptions } from "../solve/solve";
import { packagePath } from "./package-root";
import type { TaskAnswer, TaskCall, Tasks } from "./tasks";
import type { SharedWatcher } from "./watcher";

type Pool = Piscina<TaskCall, TaskAnswer>;
type Answer<Name extends keyof Tasks> = Promise<Awaited<ReturnType<Tasks[Name]>>>;

/** More than there may be cores, so that a small task need not wait for the end of a long one. */
const MOST_THREADS = Math.max(8, availableParallelism());

/** These may take a whole time limit, so they have threads of their own and never keep an import or export waiting. */
const SEARCHES: (keyof Tasks)[] = ["solve", "whyNot", "readAssignment"];

const shared = globalThis as { allotPools?: { searches?: Pool; chores?: Pool } };

function createPool(): Pool {
  // Piscina starts its threads from its own files, so it is loaded from the package, out of the bundler's sight.
  const requireInstalled = process.getBuiltinModule("node:module").createRequire(packagePath("package.json"));
  const { Piscina: Threads } = requireInstalled("piscina") as typeof import("piscina");
  // In development a thread ends with its task, so that the next one runs the latest code.
  const idleTimeout = process.env.NODE_ENV === "development" ? 0 : 60_000;
  return new Threads({ filename: packagePath("dist/thread.js"), minThreads: 0, maxThreads: MOST_THREADS, idleTimeout });
}

/** Runs a task in a worker thread, so that a large plan never holds up other requests. */
export function inThread<Name extends keyof Tasks>(name: Name, ...args: Parameters<Tasks[Name]>): Answer<Name> {
  return run(name, args);
}

export const solveInThread = (plan: Plan, options: SolveOptions, watcher?: SharedWatcher): Answer<"solve"> =>
  run("solve", [plan, options, watcher?.memory], watcher?.signal);

async function run<Name extends keyof Tasks>(name: Name, args: unknown[], signal?: AbortSignal): Answer<Name> {
  const pool = ((shared.allotPools ??= {})[SEARCHES.includes(name) ? "searches" : "chores"] ??= createPool());
  const answer = await pool.run({ name, args }, { signal });
  if ("inputError" in answer) throw new InputError(answer.inputError);
  return answer.value as Awaited<ReturnType<Tasks[Name]>>;
}
