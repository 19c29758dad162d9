interface Gate {
  /** Those inside, and those who wait. */
  callers: number;
  waiting: (() => void)[];
}

const shared = globalThis as { allotGates?: Map<string, Gate> };

/** Lets `atOnce` callers with the same `key` work at a time in this process. The others wait in order. */
export async function throughGate<Value>(key: string, atOnce: number, work: () => Promise<Value>): Promise<Value> {
  const gates = (shared.allotGates ??= new Map<string, Gate>());
  const gate = gates.get(key) ?? { callers: 0, waiting: [] };
  gates.set(key, gate);
  if (++gate.callers > atOnce) await new Promise<void>((start) => gate.waiting.push(start));
  try {
    return await work();
  } finally {
    gate.waiting.shift()?.();
    if (--gate.callers === 0) gates.delete(key);
  }
}
