import fs from "node:fs";
import path from "node:path";
import { cohortOf, writeTables } from "../../bench/cohort";
import { randomFrom } from "../../bench/random-draws";
import { Scratch } from "./scratch";

export function cohortFiles(students: number) {
  const scratch = new Scratch();
  const paths = writeTables(scratch.folder(), cohortOf(students, randomFrom(1)));
  const files = Object.fromEntries(paths.map((file) => [path.basename(file), fs.readFileSync(file, "utf8")]));
  scratch.clear();
  return files;
}

const numbered = (prefix: string) => Array.from({ length: 320 }, (_, at) => `${prefix}${at}`).join("\n");

/** Just too large to be done in a request, and quick all the same. */
export const QUEUED = { "w.csv": `worker\n${numbered("w")}`, "j.csv": `job\n${numbered("j")}` };
