import { availableParallelism } from "node:os";
import { MOST_PENDING } from "../solve/rota/search/attempts";
import type { Threads } from "../solve/rota/search/crew";
import { readNumber } from "./caps";
import { packagePath } from "./package-root";

/** The threads that a search may start beside its own. docs/operating.md lists the setting. */
export function searchThreads(): Threads {
  const cores = readNumber("ALLOT_SEARCH_THREADS", Math.min(MOST_PENDING, availableParallelism()), 1, MOST_PENDING);
  return { script: packagePath("dist/search.js"), count: cores - 1 };
}
