/** The whole command on Curtois and Qu's wards, beside the best known penalties and CP-SAT. Every rota is rechecked. */
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { formatNumber } from "../../lib/wording/words";
import { timeCommand, writePlan } from "../command";
import { figure, markdownAsItComes } from "../markdown";
import { BEST_KNOWN, CREDIT } from "./best-known";
import { cpSatVersion, runCpSat } from "./cp-sat";
import { readWard, type Ward } from "./format";
import { objectiveOf, violationsOf } from "./objective";
import { dutiesOf, planOf } from "./plan";

export interface WardOptions {
  /** The folder of the published files. */
  wards: string;
  only: number[];
  seconds: number;
  python: string;
}

export const wardFile = (wards: string, number: number): string => path.join(wards, `Instance${number}.txt`);

const beside = (value: number, best: number): string => `${formatNumber(value)} (${(value / best).toFixed(3)})`;

function allotCells(ward: Ward, file: string, best: number, seconds: number, folder: string): Record<string, string> {
  const tables = writePlan(planOf(ward, seconds), ["workers", "jobs", "rules", "wishes", "settings"], folder);
  const { result, ms, bytes } = timeCommand(tables);
  const { unmet = 0, penalty, lowerBound = 0 } = result;
  const rota = dutiesOf(result.assignments);
  const [violations, objective] = [violationsOf(ward, rota), objectiveOf(ward, rota)];
  const isValid = violations.length === 0;
  if (isValid !== (unmet === 0)) throw new Error(`${file}: ${unmet} unmet, but broken are [${violations.join(", ")}].`);
  if (penalty !== objective) throw new Error(`${file}: the penalty is ${objective}, and not ${penalty}.`);
  if (isValid && lowerBound > best) throw new Error(`${file}: the bound ${lowerBound} is above a known rota.`);

  const peer = [path.join(import.meta.dirname, "peers/ward.mjs"), file, String(seconds)];
  const first = JSON.parse(execFileSync(process.execPath, peer, { encoding: "utf8" })) as { ms?: number };
  return {
    "Allot (÷ best)": isValid ? beside(objective, best) : "no valid rota",
    "Its bound (÷ best)": isValid ? beside(lowerBound, best) : "none",
    "Time ÷ limit": figure(ms / 1000 / seconds),
    "First valid rota ÷ limit": first.ms === undefined ? "none" : figure(first.ms / 1000 / seconds),
    "Peak MB": figure(bytes / 2 ** 20),
  };
}

function cpSatCell(ward: Ward, file: string, best: number, { python, seconds }: WardOptions): string {
  const answer = runCpSat(python, ward, seconds);
  if (!answer?.rota) return answer ? "no rota" : "did not finish";
  const [violations, objective] = [violationsOf(ward, answer.rota), objectiveOf(ward, answer.rota)];
  if (violations.length > 0) throw new Error(`${file}: CP-SAT's rota breaks ${violations.join(", ")}.`);
  // Short of the optimum, its model may count a shift as both under and over.
  if (objective > (answer.objective ?? 0)) throw new Error(`${file}: CP-SAT's model leaves out a cost.`);
  return beside(objective, best);
}

export function wardsTable(folder: string, options: WardOptions): string {
  const { wards, only, seconds, python } = options;
  const version = cpSatVersion(python);
  const table = markdownAsItComes();
  for (const number of only) {
    const [file, best] = [wardFile(wards, number), BEST_KNOWN[number - 1]];
    const ward = readWard(fs.readFileSync(file, "utf8"));
    table.add({
      Ward: String(number),
      "Staff × days × types": [ward.staff.length, ward.days, ward.types.length].join(" × "),
      "Best known": formatNumber(best),
      ...allotCells(ward, file, best, seconds, folder),
      "CP-SAT (÷ best)": version ? cpSatCell(ward, file, best, options) : "not installed",
    });
  }
  return `${table.text()}\n\nThe limit is ${seconds} s. ${version ? `OR-Tools ${version}. ` : ""}${CREDIT}`;
}
