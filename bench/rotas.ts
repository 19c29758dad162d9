/** The whole command on a hospital's rota with the default time limit, beside HiGHS alone. */
import { spawnSync } from "node:child_process";
import path from "node:path";
import type { Result } from "../lib/model/result/result";
import { formatNumber } from "../lib/wording/words";
import { timeCommand, writePlan } from "./command";
import { hospital } from "./hospital-plan";
import { figure, markdownOfColumns } from "./markdown";

type Answer = Partial<Pick<Result, "assigned" | "upperBound"> & { ms: number }>;

const SIZES = [
  [20, 14],
  [40, 28],
  [200, 28],
  [2000, 28],
];
/** HiGHS can overrun its own limit by minutes. */
const GRACE = 2;

export function hospitalTable(folder: string, seed: number): string {
  const columns = SIZES.map(([staff, days]) => {
    console.error(`hospital, of ${formatNumber(staff)}`);
    const plan = hospital(staff, days, seed);
    const limitMs = 1000 * plan.aims.timeLimit;
    const tables = writePlan(plan, ["workers", "jobs", "time-off", "settings"], folder);
    const peer = (name: string): Answer => {
      const command = [path.join(import.meta.dirname, "peers/rota.mjs"), name, ...[staff, days, seed].map(String)];
      return JSON.parse(
        String(spawnSync(process.execPath, command, { timeout: GRACE * limitMs }).stdout) || "{}",
      ) as Answer;
    };
    const { result, ms, bytes } = timeCommand(tables);
    const first = peer("first");
    const highs = peer("highs");
    if ((highs.assigned ?? 0) > result.upperBound || result.assigned > (highs.upperBound ?? Infinity))
      throw new Error(`A bound for ${staff} staff is wrong.`);
    return {
      "Staff × days": `${formatNumber(staff)} × ${days}`,
      Places: formatNumber(plan.jobs.reduce((sum, { capacity }) => sum + capacity, 0)),
      "Allot fills": formatNumber(result.assigned),
      "Its bound": formatNumber(result.upperBound),
      "HiGHS alone fills": highs.assigned ? formatNumber(highs.assigned) : "no rota",
      "HiGHS’s bound": highs.upperBound ? formatNumber(highs.upperBound) : "none",
      "First rota ÷ time limit": figure((first.ms ?? NaN) / limitMs),
      "Whole command ÷ time limit": figure(ms / limitMs),
      "Its peak memory, MB": figure(bytes / 2 ** 20),
    };
  });
  return markdownOfColumns(columns);
}
