/** A whole year's students answer within two minutes, beside a tenth of them in the same time. */
import { setTimeout as sleep } from "node:timers/promises";
import { formatNumber } from "../lib/wording/words";
import { cohortOf, writeTables } from "./cohort";
import { figure, markdownOfColumns } from "./markdown";
import { randomFrom } from "./random-draws";
import { startSite, timed, type Site } from "./site";
import { openClass, percentile, rush, type Waits } from "./students";

const STUDENTS = 5000;
const TENTH = 500;
const ARRIVALS_MS = 118_000;
const WARM_UP_MS = 20_000;
const HEALTH_MS = 1000;

interface Measured extends Waits {
  ms: number;
  slowestHealth: number;
}

/** Throws if the health route fails meanwhile. */
async function watched(site: Site, work: () => Promise<Waits>): Promise<Measured> {
  let slowestHealth = 0;
  let isWorking = true;
  const watch = async (): Promise<void> => {
    while (isWorking) {
      const [ms, response] = await timed(() => fetch(`${site.url}/api/health`));
      const text = await response.text();
      if (!response.ok) throw new Error(`The health route answered ${response.status}: ${text}`);
      slowestHealth = Math.max(slowestHealth, ms);
      await sleep(HEALTH_MS);
    }
  };
  const [[ms, waits]] = await Promise.all([timed(work).finally(() => (isWorking = false)), watch()]);
  return { ...waits, ms, slowestHealth };
}

export async function crowdTable(folder: string, seed: number): Promise<string> {
  console.error(`${formatNumber(STUDENTS)} students answering`);
  const random = randomFrom(seed);
  const site = await startSite(folder);
  const tokens = await openClass(site, writeTables(folder, cohortOf(STUDENTS, random)));
  await rush(site, tokens.slice(-TENTH), random, WARM_UP_MS);
  const tenth = await watched(site, () => rush(site, tokens.slice(0, TENTH), random, ARRIVALS_MS));
  const all = await watched(site, () => rush(site, tokens, random, ARRIVALS_MS));
  await site.stop();

  const ratio = (run: Waits, part: keyof Waits): string =>
    `${figure(percentile(run[part], 0.95) / percentile(tenth[part], 0.95))}×`;
  const column = (title: string, run: Measured): Record<string, string> => ({
    "Opening a link and saving": title,
    "Answers stored as given": formatNumber(run.save.length),
    "Seconds for all": figure(run.ms / 1000),
    "Whole visit, median": figure(percentile(run.visit, 0.5)),
    "Whole visit, 95th percentile": figure(percentile(run.visit, 0.95)),
    "Visit ÷ that at a tenth": ratio(run, "visit"),
    "Save, 95th percentile": figure(percentile(run.save, 0.95)),
    "Save ÷ that at a tenth": ratio(run, "save"),
    "Slowest health check": figure(run.slowestHealth),
  });
  return markdownOfColumns([column("A tenth of the rate", tenth), column("Everyone", all)]);
}
