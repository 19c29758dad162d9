/** Students who open their private links and save, as their pages do. */
import { setTimeout as sleep } from "node:timers/promises";
import { below, distinct, type Random } from "./drawing";
import { timed, type Site } from "./site";

const CHOICES = 5;

/** Milliseconds, shortest first. A visit is all of one student's requests. */
export type Waits = Record<"save" | "visit", number[]>;

export const percentile = (times: number[], share: number): number => times[Math.ceil(share * times.length) - 1];

/** Returns the token of each student's link. */
export async function openClass(site: Site, tables: string[]): Promise<string[]> {
  const planId = await site.upload(tables);
  const { rows } = await site.database.query<{ token: string }>(
    `WITH opened AS (INSERT INTO "Collection" VALUES ($1, true, 'rank', false, 1, NULL, NULL, ''))
     INSERT INTO "Link" ("planId", "workerId", token) SELECT "planId", id, new_link_token() FROM "Worker" WHERE "planId" = $1 RETURNING token`,
    [planId],
  );
  return rows.map(({ token }) => token);
}

/** Returns what they chose, and how long saving took. Nothing is tried twice. */
async function answer({ url }: Site, token: string, random: Random): Promise<{ ms: number; jobs: number[] }> {
  async function call(route: string, body?: object): Promise<string> {
    const headers = { Authorization: `Bearer ${token}` };
    const response = await fetch(url + route, { method: body ? "PUT" : "GET", headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${route}: ${response.status} ${await response.text()}`);
    return response.text();
  }
  const dataOf = async <Data>(route: string): Promise<Data> => (JSON.parse(await call(route)) as { data: Data }).data;
  await call("/me");
  const { stamp } = await dataOf<{ stamp: string }>("/api/me");
  const { items } = await dataOf<{ items: { id: number }[] }>("/api/me/jobs");
  const jobs = [...distinct(CHOICES, () => items[below(items.length, random)].id)];
  return { jobs, ms: (await timed(() => call("/api/me", { stamp, jobs, timeOff: [] })))[0] };
}

/** Everyone comes at their own time, however slow the server is. Throws at any error or lost answer. */
export async function rush(site: Site, tokens: string[], random: Random, spanMs: number): Promise<Waits> {
  const visits = await Promise.all(
    tokens.map((token) => sleep(spanMs * random()).then(() => timed(() => answer(site, token, random)))),
  );
  const { rows } = await site.database.query<{ token: string; jobs: number[] }>(
    `SELECT token, array_agg("jobId" ORDER BY rank) AS jobs FROM "Link" JOIN "Eligibility" USING ("planId", "workerId")
     WHERE token = ANY ($1) AND "answeredAt" IS NOT NULL GROUP BY token`,
    [tokens],
  );
  const stored = new Map(rows.map(({ token, jobs }) => [token, jobs.join()]));
  if (tokens.some((token, at) => stored.get(token) !== visits[at][1].jobs.join()))
    throw new Error("An answer was lost.");
  const sorted = (times: number[]): number[] => times.sort((a, b) => a - b);
  return { save: sorted(visits.map(([, { ms }]) => ms)), visit: sorted(visits.map(([ms]) => ms)) };
}
