import { BusyError } from "./errors";

interface Semaphore {
  inside: number;
  /** In order of coming. */
  waiting: Record<"urgent" | "usual", Set<() => void>>;
}

interface Options {
  /** Goes before those who are not. */
  isUrgent?: boolean;
  /** After this long a wait, the caller is told to try again. */
  timeoutMs?: number;
}

const shared = globalThis as { allotSemaphores?: Map<string, Semaphore> };

/** Lets `permits` callers with the same `key` work at a time in this process. The others wait in order. */
export async function withSemaphore<Value>(
  key: string,
  permits: number,
  work: () => Promise<Value>,
  { isUrgent, timeoutMs }: Options = {},
): Promise<Value> {
  const semaphores = (shared.allotSemaphores ??= new Map<string, Semaphore>());
  const semaphore = semaphores.get(key) ?? { inside: 0, waiting: { urgent: new Set(), usual: new Set() } };
  semaphores.set(key, semaphore);
  if (semaphore.inside < permits) semaphore.inside++;
  else await turnIn(semaphore.waiting[isUrgent ? "urgent" : "usual"], timeoutMs);
  try {
    return await work();
  } finally {
    // The place passes straight to the next, so that a newcomer cannot take it first.
    const [next] = semaphore.waiting.urgent.size > 0 ? semaphore.waiting.urgent : semaphore.waiting.usual;
    if (next) next();
    else if (--semaphore.inside === 0) semaphores.delete(key);
  }
}

function turnIn(line: Set<() => void>, timeoutMs?: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = timeoutMs && setTimeout(() => line.delete(start) && reject(new BusyError()), timeoutMs);
    const start = (): void => {
      line.delete(start);
      clearTimeout(timer);
      resolve();
    };
    line.add(start);
  });
}
