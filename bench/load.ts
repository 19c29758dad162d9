/** A class saves its choices within a minute, on a quiet server and then while a large plan is solved over and over. */
import { setTimeout as sleep } from "node:timers/promises";
import { cohortOf, writeTables } from "./cohort";
import { below, distinct, randomFrom, type Random } from "./drawing";
import { assignOn, startSite, timed, type Site } from "./site";
import { figure, markdownOfColumns } from "./tables";

const [CLASS, LARGE, CHOICES] = [500, 50_000, 5];
const ARRIVALS_MS = 55_000;
const WARM_UP = 50;

async function openClass(site: Site, tables: string[]): Promise<string[]> {
  const planId = await site.upload(tables);
  const { rows } = await site.database.query<{ token: string }>(
    `WITH opened AS (INSERT INTO "Collection" VALUES ($1, true, 'rank', false, 1, NULL, NULL, ''))
     INSERT INTO "Link" ("planId", "workerId", token) SELECT "planId", id, new_link_token() FROM "Worker" WHERE "planId" = $1 RETURNING token`,
    [planId],
  );
  return rows.map(({ token }) => token);
}

/** The requests that a student's page makes. Returns what they chose, and how long saving took. */
async function answer({ url }: Site, token: string, random: Random): Promise<{ ms: number; jobs: number[] }> {
  async function call<Data>(route: string, body?: object): Promise<Data> {
    const headers = { Authorization: `Bearer ${token}` };
    const response = await fetch(url + route, { method: body ? "PUT" : "GET", headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${route}: ${response.status} ${await response.text()}`);
    return ((await response.json()) as { data: Data }).data;
  }
  const { stamp } = await call<{ stamp: string }>("/api/me");
  const { items } = await call<{ items: { id: number }[] }>("/api/me/jobs");
  const jobs = [...distinct(CHOICES, () => items[below(items.length, random)].id)];
  return { jobs, ms: (await timed(() => call("/api/me", { stamp, jobs, timeOff: [] })))[0] };
}

/** Everyone comes at their own time, however slow the server is. Throws at any error or lost answer. */
async function rush(site: Site, tokens: string[], random: Random, spanMs: number): Promise<number[]> {
  const answers = await Promise.all(
    tokens.map((token) => sleep(spanMs * random()).then(() => answer(site, token, random))),
  );
  const { rows } = await site.database.query<{ token: string; jobs: number[] }>(
    `SELECT token, array_agg("jobId" ORDER BY rank) AS jobs FROM "Link" JOIN "Eligibility" USING ("planId", "workerId")
     WHERE token = ANY ($1) AND "answeredAt" IS NOT NULL GROUP BY token`,
    [tokens],
  );
  const stored = new Map(rows.map(({ token, jobs }) => [token, jobs.join()]));
  if (tokens.some((token, at) => stored.get(token) !== answers[at].jobs.join())) throw new Error("An answer was lost.");
  return answers.map(({ ms }) => ms).sort((a, b) => a - b);
}

export async function loadTable(folder: string, seed: number): Promise<string> {
  console.error("a class answering");
  const random = randomFrom(seed);
  const site = await startSite(folder);
  const large = await site.upload(writeTables(folder, cohortOf(LARGE, random)));
  const tokens = await openClass(site, writeTables(folder, cohortOf(CLASS, random)));
  await rush(site, tokens.slice(0, WARM_UP), random, (ARRIVALS_MS * WARM_UP) / CLASS);

  const quiet = await rush(site, tokens, random, ARRIVALS_MS);
  let [solves, isRushing] = [0, true];
  const solveOverAndOver = async (): Promise<void> => {
    for (; isRushing; solves++) await assignOn(site, large);
  };
  const [busy] = await Promise.all([
    rush(site, tokens, random, ARRIVALS_MS).finally(() => (isRushing = false)),
    solveOverAndOver(),
  ]);
  await site.stop();

  const percentile = (times: number[], share: number): number => times[Math.ceil(share * times.length) - 1];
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
