/** Test files share a process, so this clears what the next must not inherit. */
import { afterAll, vi } from "vitest";

// The modules under tests/ start afresh. Those of the product, which Node.js loaded, stay.
vi.resetModules();

const environment = { ...process.env };

afterAll(async () => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  for (const name of Object.keys(process.env)) if (!(name in environment)) Reflect.deleteProperty(process.env, name);
  for (const [name, value] of Object.entries(environment)) if (process.env[name] !== value) process.env[name] = value;

  // The product keeps its connections and caches under these names. Its threads hold no state, and stay warm.
  const { allotDatabase, allotCounters, allotOffload } = globalThis;
  clearTimeout(allotOffload?.spare?.timer);
  allotOffload?.spare?.child.process.kill("SIGKILL");
  await Promise.all([allotDatabase?.client.$disconnect(), allotCounters?.pool.end()]);
  for (const name of Object.keys(globalThis))
    if (name.startsWith("allot") && name !== "allotPools") Reflect.deleteProperty(globalThis, name);
});
