/** Students who open their private links and save, as their pages do. */
import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { below, distinct, type Random } from "./random-draws";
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

/** The client shares the machine with the server, and `fetch` would take a third of a core. */
function call(url: string, agent: http.Agent, token: string, body?: object): Promise<Buffer> {
  const headers = {
    Authorization: `Bearer ${token}`,
    "Accept-Encoding": url.includes("/_next/") ? "gzip" : "identity",
  };
  return new Promise((resolve, reject) => {
    const request = http.request(url, { agent, headers, method: body ? "PUT" : "GET" }, (response) => {
      const chunks: Buffer[] = [];
      response.on("data", (chunk: Buffer) => chunks.push(chunk)).on("error", reject);
      response.on("end", () => {
        if (response.statusCode === 200) resolve(Buffer.concat(chunks));
        else reject(new Error(`${url}: ${response.statusCode} ${String(Buffer.concat(chunks))}`));
      });
    });
    request.on("error", reject).end(JSON.stringify(body));
  });
}

/** On a new connection, with nothing cached and nothing tried twice. Returns what they chose, and how long saving took. */
async function answer({ url }: Site, token: string, random: Random): Promise<{ ms: number; jobs: number[] }> {
  const agent = new http.Agent({ keepAlive: true });
  const get = (route: string): Promise<Buffer> => call(url + route, agent, token);
  const dataOf = async <Data>(route: string): Promise<Data> =>
    (JSON.parse(String(await get(route))) as { data: Data }).data;
  const files = String(await get("/me")).match(/(?<=(src|href)=")\/_next\/static\/[^"]+(?="(?! noModule))/g);
  for (const file of new Set(files)) await get(file);
  const { stamp } = await dataOf<{ stamp: string }>("/api/me");
  const { items } = await dataOf<{ items: { id: number }[] }>("/api/me/jobs");
  const jobs = [...distinct(CHOICES, () => items[below(items.length, random)].id)];
  const [ms] = await timed(() => call(`${url}/api/me`, agent, token, { stamp, jobs, timeOff: [] }));
  agent.destroy();
  return { jobs, ms };
}

/** Everyone comes at their own time, however slow the server is. Throws at any error or lost answer. */
export async function rush(site: Site, tokens: string[], random: Random, spanMs: number): Promise<Waits> {
  const visits = await Promise.all(
    tokens.map((token) => sleep(spanMs * random()).then(() => timed(() => answer(site, token, random)))),
  );
  const { rows } = await site.database.query<{ token: string; jobs: number[] }>(
    `SELECT token, array_agg("jobId" ORDER BY rank) AS jobs FROM "Link" JOIN "Pair" USING ("planId", "workerId")
     WHERE token = ANY ($1) AND "answeredAt" IS NOT NULL GROUP BY token`,
    [tokens],
  );
  const stored = new Map(rows.map(({ token, jobs }) => [token, jobs.join()]));
  if (tokens.some((token, at) => stored.get(token) !== visits[at][1].jobs.join()))
    throw new Error("An answer was lost.");
  const sorted = (times: number[]): number[] => times.sort((a, b) => a - b);
  return { save: sorted(visits.map(([, { ms }]) => ms)), visit: sorted(visits.map(([ms]) => ms)) };
}
