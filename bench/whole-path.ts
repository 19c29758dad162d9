/** A cohort through a real server, from the upload to the export, beside the command. */
import fs from "node:fs";
import path from "node:path";
import { duplicatePlan } from "../lib/features/plans/plans";
import { formatNumber } from "../lib/wording/words";
import { cohortOf, writeTables, type Cohort } from "./cohort";
import { timeCommand } from "./command";
import { figure, markdownOfColumns } from "./markdown";
import { randomFrom } from "./random-draws";
import { assignOn, startSite, timed, type Site } from "./site";

/** A small plan takes several rounds to warm the server up, and a large one does so in its first. */
const SIZES = [
  { students: 5000, roundCount: 9 },
  { students: 50_000, roundCount: 3 },
];

type Times = Record<"upload" | "command" | "assign" | "download" | "duplicate" | "late", number>;

/** One more student, with the choices of the first. */
function writeLateAnswer(folder: string, { from, to, rank }: Cohort): string {
  const rows = Array.from(to.subarray(0, from.lastIndexOf(0) + 1), (job, pair) => `late,p${job},${rank[pair]}\n`);
  const file = path.join(folder, "late.csv");
  fs.writeFileSync(file, `worker,job,rank\n${rows.join("")}`);
  return file;
}

async function round(site: Site, cohort: Cohort, tables: string[], lateAnswer: string): Promise<Times> {
  const [upload, planId] = await timed(() => site.upload(tables));
  const { ms: command, result } = timeCommand(tables);
  const [assign, assigned] = await timed(() => assignOn(site, planId));
  const [download, csv] = await timed(async () => (await site.api("GET", `/plans/${planId}/results/1/export`)).text());
  if (assigned !== result.assigned || csv.trimEnd().split("\n").length !== cohort.students + 1)
    throw new Error(`The app and the command differ on ${cohort.students} students.`);
  const access = await site.access();
  const [duplicate] = await timed(() => duplicatePlan(access, planId));
  const [late] = await timed(() => site.upload([lateAnswer], planId));
  const { workers } = (await (await site.api("GET", `/plans/${planId}`)).json()) as { workers: number };
  if (workers !== cohort.students + 1) throw new Error("The late answer was not saved.");
  return { upload, command, assign, download, duplicate, late };
}

export async function wholePathTable(folder: string, seed: number): Promise<string> {
  const columns: Record<string, string>[] = [];
  let smallest: { whole: number; bytes: number } | undefined;
  for (const { students, roundCount } of SIZES) {
    console.error(`the whole path, for ${formatNumber(students)}`);
    const cohort = cohortOf(students, randomFrom(seed));
    const site = await startSite(folder);
    const tables = writeTables(folder, cohort);
    const rounds: Times[] = [];
    while (rounds.length < roundCount) rounds.push(await round(site, cohort, tables, writeLateAnswer(folder, cohort)));
    const bytes = site.peakBytes();
    await site.stop();

    const median = (name: keyof Times): number =>
      rounds.map((times) => times[name]).sort((a, b) => a - b)[roundCount >> 1];
    const whole = median("upload") + median("assign") + median("download");
    smallest ??= { whole, bytes };
    columns.push({
      Students: formatNumber(students),
      "`allot solve`": figure(median("command")),
      Import: figure(median("upload")),
      "Import ÷ `allot solve`": `${figure(median("upload") / median("command"))}×`,
      Duplicate: figure(median("duplicate")),
      "Duplicate ÷ `allot solve`": `${figure(median("duplicate") / median("command"))}×`,
      "Import one late answer": figure(median("late")),
      "Late answer ÷ import": `${figure(median("late") / median("upload"))}×`,
      "Assign to saved result": figure(median("assign")),
      "Assign ÷ `allot solve`": `${figure(median("assign") / median("command"))}×`,
      "Import, Assign and export": figure(whole),
      "Growth in time": `${figure(whole / smallest.whole)}×`,
      "Peak memory, MB": figure(bytes / 2 ** 20),
      "Growth in memory": `${figure(bytes / smallest.bytes)}×`,
    });
  }
  return markdownOfColumns(columns);
}
