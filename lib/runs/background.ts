/** A search for a rota that outlasts its request. This process remembers the latest of each plan. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Access } from "../auth/access";
import { assertRole } from "../auth/roles";
import { ConflictError, InputError } from "../plan/input-error";
import type { Progress } from "../plan/progress";
import { getPlan } from "../store/plans";
import { SharedWatcher } from "./watcher";

/** The number of the saved result, or why there is none. */
export type Ending = { number: number } | { error: string };

export interface RunState {
  /** When it began, which also tells one run from the next. */
  began: number;
  elapsed: number;
  timeLimit: number;
  progress: Progress | null;
  ending?: Ending;
  /** Whether it has only just been left unattended. It may end before the page that asked for it is drawn. */
  isFresh: boolean;
}

interface Run extends Pick<RunState, "began" | "timeLimit" | "ending"> {
  watcher: SharedWatcher;
  leftAt: number;
}

const PATIENCE_MS = 1500;
const FRESH_MS = 1000;
const LOOK_MS = 100;
const REMEMBERED_MS = 10 * 60_000;
const FAULT = "Allot met a fault of its own, and nothing was saved. Try again; the server’s log says why.";

const runs = ((globalThis as { allotRuns?: Map<string, Run> }).allotRuns ??= new Map<string, Run>());

const isUnderWay = (planId: string): boolean => runs.has(planId) && !runs.get(planId)?.ending;

/** Returns what `work` does, which is a result's number, or null if it is a long search and goes on unattended. */
export async function attend(
  access: Access,
  planId: string,
  work: (watcher: SharedWatcher) => Promise<number>,
): Promise<number | null> {
  assertRole(access, "editor");
  const { id, timeLimit } = await getPlan(access, planId);
  if (isUnderWay(id))
    throw new ConflictError("Allot is still searching for this plan’s rota. Wait for it, or stop it.");
  const [began, watcher] = [Date.now(), new SharedWatcher()];
  const saving = work(watcher);
  for (let wait = PATIENCE_MS; !watcher.progress || isUnderWay(id); wait = LOOK_MS) {
    const number = await Promise.race([saving, sleep(wait, null)]);
    if (number !== null) return number;
  }
  const run: Run = { began, timeLimit, watcher, leftAt: Date.now() };
  runs.set(id, run);
  void saving
    .then((number): Ending => ({ number }), failureOf)
    .then(async (ending) => {
      run.ending = ending;
      await sleep(REMEMBERED_MS, null, { ref: false });
      if (runs.get(id) === run) runs.delete(id);
    });
  return null;
}

function failureOf(error: unknown): Ending {
  if (error instanceof InputError) return { error: error.message };
  console.error(error);
  return { error: FAULT };
}

export async function getRun(access: Access, planId: string): Promise<RunState | null> {
  const run = runs.get((await getPlan(access, planId)).id);
  if (!run) return null;
  const { watcher, leftAt, ...state } = run;
  return {
    ...state,
    elapsed: (Date.now() - run.began) / 1000,
    progress: watcher.progress,
    isFresh: Date.now() < leftAt + FRESH_MS,
  };
}

/** The best rota so far is then saved. */
export async function stopRun(access: Access, planId: string): Promise<void> {
  assertRole(access, "editor");
  runs.get((await getPlan(access, planId)).id)?.watcher.stop();
}
