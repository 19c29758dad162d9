/** Does heavy work in a process of its own, under a run's caps, once for all who ask the same, and only while they wait. */
import { createHash } from "node:crypto";
import type { Socket } from "node:net";
import { serialize } from "node:v8";
import type { Access, Caller } from "../base/access";
import { ConflictError, ForbiddenError, InputError, NotFoundError } from "../base/errors";
import { withSemaphore } from "../base/semaphore";
import { reportDiskFull } from "../db/disk-full";
import { fact, type Fact } from "../wording/fact";
import { isOutOfHeap, overCap, readCaps } from "./caps";
import { startChild, type Child } from "./child";

type Arguments<Task> = Task extends (access: Access, ...rest: infer Rest) => unknown ? Rest : never;

interface Options {
  /** Aborted when the caller no longer waits. */
  signal?: AbortSignal;
  /** Whatever else the answer depends on, such as the plan's revision. */
  state?: unknown;
}

interface Work {
  answer: Promise<unknown>;
  waiting: number;
  abandon: AbortController;
}

/** One person's large questions leave room for a colleague's, and one workspace's for another's. */
const AT_ONCE = { person: 2, workspace: 3, server: 4 };
/** Starting a process takes most of a second, so one that has not grown large waits this long for more work. */
const SPARE = { ms: 60_000, megabytes: 400 };
const ERRORS = { ConflictError, ForbiddenError, NotFoundError };

const shared = globalThis as {
  allotOffload?: { works: Map<string, Work>; spare?: { child: Child; timer: NodeJS.Timeout } };
};
const state = (): NonNullable<typeof shared.allotOffload> => (shared.allotOffload ??= { works: new Map() });

/** `name` is that of `Task` in cli/heavy-work.ts, which lists what a child process can do. */
export function offload<Task extends (access: Access, ...args: never[]) => Promise<unknown>>(
  access: Access,
  name: string,
  args: Arguments<Task>,
  { signal, state: given }: Options = {},
): ReturnType<Task> {
  const { userId, workspaceId, role, via } = access;
  const { works } = state();
  const key = createHash("sha256")
    .update(serialize([workspaceId, role, name, args, given]))
    .digest("hex");
  let work = works.get(key);
  if (!work || work.abandon.signal.aborted) {
    const abandon = new AbortController();
    const call = { name, args, caller: { userId, workspaceId, role, via } };
    const started: Work = { answer: inTurn(access, () => inChild(call, abandon.signal)), waiting: 0, abandon };
    started.answer = started.answer.finally(() => works.get(key) === started && works.delete(key));
    works.set(key, (work = started));
  }
  return waitFor(work, signal) as ReturnType<Task>;
}

const inTurn = ({ userId, workspaceId }: Access, work: () => Promise<unknown>): Promise<unknown> =>
  withSemaphore(`heavy person ${userId}`, AT_ONCE.person, () =>
    withSemaphore(`heavy workspace ${workspaceId}`, AT_ONCE.workspace, () =>
      withSemaphore("heavy", AT_ONCE.server, work),
    ),
  );

const abandoned = (): InputError => new InputError(fact("run.abandoned"));

function waitFor(work: Work, signal?: AbortSignal): Promise<unknown> {
  work.waiting++;
  return new Promise((resolve, reject) => {
    const leave = (): void => {
      if (--work.waiting === 0) work.abandon.abort();
      reject(abandoned());
    };
    void work.answer.then(resolve, reject).finally(() => signal?.removeEventListener("abort", leave));
    if (signal?.aborted) leave();
    else signal?.addEventListener("abort", leave);
  });
}

async function inChild(call: HeavyCall, signal: AbortSignal): Promise<unknown> {
  if (signal.aborted) throw abandoned();
  const caps = readCaps();
  const child = takeSpare() ?? startChild(caps.megabytes);
  const cleanUps: (() => void)[] = [];
  let megabytes = 0;
  try {
    const answer = await new Promise<HeavyAnswer>((resolve, reject) => {
      const on = <Value>(event: string, listener: (value: Value) => void): void => {
        child.process.on(event, listener);
        cleanUps.push(() => child.process.off(event, listener));
      };
      on("message", (message: HeavyAnswer | { bytes: number }) => {
        if (!("bytes" in message)) return resolve(message);
        megabytes = message.bytes / 2 ** 20;
        if (megabytes > caps.megabytes) reject(new InputError(overCap("question", "megabytes", caps)));
      });
      on("error", reject);
      on("close", () => resolve({ fault: `The process for ${call.name} ended. ${child.stderrTail()}` }));
      const timer = setTimeout(() => reject(new InputError(overCap("question", "seconds", caps))), 1000 * caps.seconds);
      cleanUps.push(() => clearTimeout(timer));
      signal.addEventListener("abort", () => reject(abandoned()));
      child.process.send(call, () => {});
    });
    if ("fault" in answer)
      throw isOutOfHeap(answer.fault)
        ? new InputError(overCap("question", "megabytes", caps))
        : new Error(answer.fault);
    if ("isDiskFull" in answer) throw reportDiskFull();
    if (megabytes < SPARE.megabytes) keepSpare(child);
    if ("value" in answer) return answer.value;
    throw new (ERRORS[answer.errorName as keyof typeof ERRORS] ?? InputError)(answer.error);
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
    // Whatever it had not committed is rolled back.
    if (state().spare?.child !== child) child.process.kill("SIGKILL");
  }
}

function keepSpare(child: Child): void {
  // In development the next process runs the latest code.
  if (state().spare || process.env.NODE_ENV === "development") return;
  const timer = setTimeout(() => takeSpare()?.process.kill("SIGKILL"), SPARE.ms).unref();
  state().spare = { child, timer };
  holdOpen(child, "unref");
}

function takeSpare(): Child | undefined {
  const { spare } = state();
  state().spare = undefined;
  clearTimeout(spare?.timer);
  if (!spare?.child.process.connected) return undefined;
  holdOpen(spare.child, "ref");
  return spare.child;
}

/** A spare must not keep the server from ending. It ends itself when the server has. */
function holdOpen({ process: child }: Child, how: "ref" | "unref"): void {
  for (const handle of [child, child.channel, child.stderr as Socket | null]) handle?.[how]();
}

export interface HeavyCall {
  name: string;
  caller: Caller;
  args: unknown[];
}

/** An error loses its class between processes, so one that is meant for the user travels with its name. */
export type HeavyAnswer =
  { value: unknown } | { error: Fact; errorName: string } | { isDiskFull: true } | { fault: string };
