/** A class saves its choices within a minute, on a quiet server and then while a large plan is solved over and over. */
import { cohortOf, writeTables } from "./cohort";
import { figure, markdownOfColumns } from "./markdown";
import { randomFrom } from "./random-draws";
import { assignOn, startSite } from "./site";
import { openClass, percentile, rush } from "./students";

const CLASS = 500;
const LARGE = 50_000;
const ARRIVALS_MS = 55_000;
const WARM_UP = 50;

export async function loadTable(folder: string, seed: number): Promise<string> {
  console.error("a class answering");
  const random = randomFrom(seed);
  const site = await startSite(folder);
  const large = await site.upload(writeTables(folder, cohortOf(LARGE, random)));
  const tokens = await openClass(site, writeTables(folder, cohortOf(CLASS, random)));
  await rush(site, tokens.slice(0, WARM_UP), random, (ARRIVALS_MS * WARM_UP) / CLASS);

  const { save: quiet } = await rush(site, tokens, random, ARRIVALS_MS);
  let solves = 0;
  let isRushing = true;
  const solveOverAndOver = async (): Promise<void> => {
    for (; isRushing; solves++) await assignOn(site, large);
  };
  const [{ save: busy }] = await Promise.all([
    rush(site, tokens, random, ARRIVALS_MS).finally(() => (isRushing = false)),
    solveOverAndOver(),
  ]);
  await site.stop();

  const column = (title: string, times: number[], runs: number): Record<string, string> => ({
    "Saving an answer": title,
    "Answers stored as given": String(times.length),
    "Large runs meanwhile": String(runs),
    Median: figure(percentile(times, 0.5)),
    "95th percentile": figure(percentile(times, 0.95)),
    "÷ that with no run": `${figure(percentile(times, 0.95) / percentile(quiet, 0.95))}×`,
  });
  return markdownOfColumns([column("With no run", quiet, 0), column("While solving", busy, solves)]);
}
