/** A cohort through a real server, from the upload to the export, beside a bare COPY and the command. */
import { randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import copy from "pg-copy-streams";
import { formatNumber } from "../lib/wording/words";
import { cohortOf, writeTables, type Cohort } from "./cohort";
import { timeCommand } from "./command";
import { figure, markdownOfColumns } from "./markdown";
import { randomFrom, range } from "./random-draws";
import { assignOn, startSite, timed, type Site } from "./site";

const SIZES = [5000, 50_000];
const ROUNDS = 3;

type Times = Record<"copy" | "upload" | "command" | "assign" | "download", number>;

/** The rows are ready as text, and the statistics that keep the checks of foreign keys quick are not timed. */
async function bareCopy(
  { database }: Site,
  { students, from, to, rank, places, groupOf, groupLimit }: Cohort,
): Promise<number> {
  const planId = randomUUID();
  const tables = {
    '"Worker" ("planId", id, key)': range(0, students).map((id) => [id, `s${id}`]),
    '"Job" ("planId", id, key, capacity, "group")': Array.from(places, (count, id) => [
      id,
      `p${id}`,
      count,
      `g${groupOf[id]}`,
    ]),
    '"Group" ("planId", id, key, capacity)': Array.from(groupLimit, (limit, id) => [id, `g${id}`, limit]),
    '"Eligibility" ("planId", "workerId", "jobId", rank)': Array.from(from, (id, pair) => [id, to[pair], rank[pair]]),
  };
  await database.query("BEGIN");
  await database.query(
    `INSERT INTO "Plan" (id, "workspaceId", name, "updatedAt") SELECT $1, id, 'Copy', now() FROM "Workspace"`,
    [planId],
  );
  let total = 0;
  for (const [target, rows] of Object.entries(tables)) {
    const text = Buffer.from(rows.map((cells) => `${planId}\t${cells.join("\t")}\n`).join(""));
    total += (
      await timed(() => pipeline(Readable.from([text]), database.query(copy.from(`COPY ${target} FROM STDIN`))))
    )[0];
    await database.query(`ANALYZE ${target.split(" ")[0]}`);
  }
  return total + (await timed(() => database.query("COMMIT")))[0];
}

async function round(site: Site, cohort: Cohort, tables: string[]): Promise<Times> {
  const copied = await bareCopy(site, cohort);
  const [upload, planId] = await timed(() => site.upload(tables));
  const { ms: command, result } = timeCommand(tables);
  const [assign, assigned] = await timed(() => assignOn(site, planId));
  const [download, csv] = await timed(async () => (await site.api("GET", `/plans/${planId}/results/1/export`)).text());
  if (assigned !== result.assigned || csv.trimEnd().split("\n").length !== cohort.students + 1)
    throw new Error(`The app and the command differ on ${cohort.students} students.`);
  return { copy: copied, upload, command, assign, download };
}

export async function wholePathTable(folder: string, seed: number): Promise<string> {
  const columns: Record<string, string>[] = [];
  let smallest: { whole: number; bytes: number } | undefined;
  for (const students of SIZES) {
    console.error(`the whole path, for ${formatNumber(students)}`);
    const cohort = cohortOf(students, randomFrom(seed));
    const site = await startSite(folder);
    const tables = writeTables(folder, cohort);
    const rounds: Times[] = [];
    while (rounds.length < ROUNDS) rounds.push(await round(site, cohort, tables));
    const bytes = site.peakBytes();
    await site.stop();

    const median = (name: keyof Times): number => rounds.map((times) => times[name]).sort((a, b) => a - b)[ROUNDS >> 1];
    const whole = median("upload") + median("assign") + median("download");
    smallest ??= { whole, bytes };
    columns.push({
      Students: formatNumber(students),
      "Bare `COPY`": figure(median("copy")),
      Import: figure(median("upload")),
      "Import ÷ `COPY`": `${figure(median("upload") / median("copy"))}×`,
      "`allot solve`": figure(median("command")),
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
