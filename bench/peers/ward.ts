// On a published ward: Allot up to its first rota that meets every need. It prints one line of JSON.
import fs from "node:fs";
import type { Watcher } from "../../lib/model/result/progress";
import { searchThreads } from "../../lib/offload/search-threads";
import { optimiserFor } from "../../lib/solve/allocation/integer-model";
import { solve } from "../../lib/solve/solve";
import { readWard } from "../wards/format";
import { planOf } from "../wards/plan";

const [file, seconds] = process.argv.slice(2);
const plan = planOf(readWard(fs.readFileSync(file, "utf8")), Number(seconds));
const began = performance.now();
let ms: number | undefined;
const note = (unmet?: number): void => {
  if (unmet === 0) ms ??= performance.now() - began;
};
const watcher: Watcher = { report: ({ score }) => note(score?.unmet), isStopped: () => ms !== undefined };
// A search may end before it next reports.
note(solve(plan, { watcher, optimiser: await optimiserFor(plan), threads: searchThreads() }).result.unmet);
console.log(JSON.stringify({ ms }));
