import { BusyError } from "../plan/input-error";

interface Gate {
  inside: number;
  /** In order of coming. */
  waiting: Record<"urgent" | "usual", Set<() => void>>;
}

interface Options {
  /** Goes before those who are not. */
  isUrgent?: boolean;
  /** After this long a wait, the caller is told to try again. */
  patienceMs?: number;
}

const shared = globalThis as { allotGates?: Map<string, Gate> };

/** Lets `atOnce` callers with the same `key` work at a time in this process. The others wait in order. */
export async function throughGate<Value>(
  key: string,
  atOnce: number,
  work: () => Promise<Value>,
  { isUrgent, patienceMs }: Options = {},
): Promise<Value> {
  const gates = (shared.allotGates ??= new Map<string, Gate>());
  const gate = gates.get(key) ?? { inside: 0, waiting: { urgent: new Set(), usual: new Set() } };
  gates.set(key, gate);
  if (gate.inside < atOnce) gate.inside++;
  else await turnIn(gate.waiting[isUrgent ? "urgent" : "usual"], patienceMs);
  try {
    return await work();
  } finally {
    // The place passes straight to the next, so that a newcomer cannot take it first.
    const [next] = gate.waiting.urgent.size > 0 ? gate.waiting.urgent : gate.waiting.usual;
    if (next) next();
    else if (--gate.inside === 0) gates.delete(key);
  }
}

function turnIn(line: Set<() => void>, patienceMs?: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = patienceMs && setTimeout(() => line.delete(start) && reject(new BusyError()), patienceMs);
    const start = (): void => {
      line.delete(start);
      clearTimeout(timer);
      resolve();
    };
    line.add(start);
  });
}

/** Of a server's ten connections, private links leave some to the organisers and to the health route. */
const LINKS_AT_ONCE = 6;
export const LINK_PATIENCE_MS = 10_000;

/** For a query in the name of a private link. In a rush, those who are saving go before those who are only arriving. */
export const amongLinks = <Value>(isSaving: boolean, work: () => Promise<Value>): Promise<Value> =>
  throughGate("links", LINKS_AT_ONCE, work, { isUrgent: isSaving, patienceMs: LINK_PATIENCE_MS });
