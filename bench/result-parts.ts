/** Showing one page or one person of a saved result, beside loading the whole of it. */
import { disconnect } from "../lib/db/client";
import { NO_RENAMES, packChunks, replaceChunks } from "../lib/db/plan/result-chunks";
import { assign } from "../lib/features/assign/assign";
import { getResultPage, getWorkerPage, listResultRows } from "../lib/features/results/result-pages";
import { getResult, getResultWithTables } from "../lib/features/results/saved-results";
import { cohortOf, writeTables } from "./cohort";
import { figure, markdownOfColumns } from "./markdown";
import { randomFrom } from "./random-draws";
import { startSite, timed, type Site } from "./site";
import { percentile } from "./students";

const SIZES = [5000, 50_000];
const REPEATS = 9;

type Times = Record<"page" | "search" | "person" | "listing" | "whole" | "assign" | "chunks", number>;

async function median(work: (turn: number) => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let turn = 0; turn < REPEATS; turn++) times.push((await timed(() => work(turn)))[0]);
  return percentile(
    times.sort((a, b) => a - b),
    0.5,
  );
}

async function timesOf(site: Site, tables: string[]): Promise<Times> {
  const access = await site.access();
  const planId = await site.upload(tables);
  const [assignMs, number] = await timed(() => assign(access, planId));
  const { saved, tables: plan } = await getResultWithTables(access, planId, number);
  const { workers } = saved.report;
  const keyAt = (turn: number): string => workers[Math.floor(((turn + 1) * (workers.length - 1)) / REPEATS)].key;
  const page = (search: string, at: number): Promise<unknown> =>
    getResultPage(access, planId, number, { side: "worker", search, page: at, pages: {} });
  return {
    page: await median((turn) => page("", 1 + 10 * turn)),
    search: await median((turn) => page(keyAt(turn), 1)),
    person: await median((turn) =>
      getWorkerPage(access, planId, number, { worker: keyAt(turn), search: "", page: 1, jobs: [] }),
    ),
    listing: await median((turn) => listResultRows(access, planId, number, "assignments", 1 + turn, 100)),
    whole: await median(() => getResult(access, planId, number)),
    assign: assignMs,
    chunks: await median(async () =>
      replaceChunks({ planId, number }, 0, await packChunks(saved.report, plan), NO_RENAMES),
    ),
  };
}

export async function resultPagesTable(folder: string, seed: number): Promise<string> {
  console.error("parts of a result");
  const site = await startSite(folder);
  const found: Times[] = [];
  for (const size of SIZES) found.push(await timesOf(site, writeTables(folder, cohortOf(size, randomFrom(seed)))));
  await disconnect();
  await site.stop();
  const [small, large] = found;
  const column = (title: string, name: keyof Times, whole: "whole" | "assign" = "whole"): Record<string, string> => ({
    "Reading a result": title,
    "5,000 students, median ms": figure(small[name]),
    "50,000 students, median ms": figure(large[name]),
    "50,000 ÷ 5,000": `${figure(large[name] / small[name])}×`,
    "÷ the whole, at 50,000": `${figure(large[name] / large[whole])}×`,
  });
  return markdownOfColumns([
    column("A page", "page"),
    column("A search", "search"),
    column("A person", "person"),
    column("100 pairs by API", "listing"),
    column("The whole report", "whole"),
    column("Writing chunks, beside Assign", "chunks", "assign"),
  ]);
}
