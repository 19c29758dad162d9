/** What `allot serve` answers itself, without Next.js. */
import { afterAll, beforeAll, expect, test } from "vitest";
import { embeddedPostgres, startAllot } from "../support/allot";
import { Scratch } from "../support/scratch";
import { addOutsider, sql } from "../support/sql";

const scratch = new Scratch();
let server;
beforeAll(async () => (server = await startAllot(scratch.folder())));
afterAll(async () => {
  await server?.stop();
  scratch.clear();
});

const get = (path, headers = {}) => fetch(server.url + path, { headers });

test("the private page is the same each time but for its nonce, which is new and is the policy's", async () => {
  const [nonces, pages] = [new Set(), new Set()];
  for (let visit = 0; visit < 3; visit++) {
    const response = await get("/me");
    const [, nonce] = /'nonce-(.+?)'/.exec(response.headers.get("content-security-policy"));
    const page = await response.text();
    expect(new Set(page.match(/(?<=nonce=")[^"]+/g))).toEqual(new Set([nonce]));
    expect(response.headers.get("cache-control")).toMatch("no-store");
    nonces.add(nonce);
    pages.add(page.replaceAll(nonce, ""));
  }
  expect([nonces.size, pages.size]).toEqual([3, 1]);
  expect((await get("/me", { RSC: "1" })).headers.get("content-type")).toMatch("text/x-component");
});

test("a script comes from memory as it came from the build, compressed where that is taken, and a missing one is not kept", async () => {
  const [path] = /\/_next\/static\/[^"]+\.js/.exec(await (await get("/me")).text());
  const first = await get(path);
  const text = await first.text();
  for (const [accepted, encoding] of [
    ["gzip, br", "gzip"],
    ["identity", null],
    ["gzip;q=0", null],
    ["gzip;q=0.5", "gzip"],
  ]) {
    const again = await get(path, { "Accept-Encoding": accepted });
    expect([again.headers.get("content-encoding"), await again.text()]).toEqual([encoding, text]);
    for (const name of ["content-type", "cache-control", "x-content-type-options"])
      expect(again.headers.get(name)).toBe(first.headers.get(name));
  }
  for (let visit = 0; visit < 2; visit++) expect((await get("/_next/static/chunks/none.js")).status).toBe(404);
});

test("a save that is too large, not JSON or by the wrong method is refused in words", async () => {
  const { url } = embeddedPostgres(server.data);
  await addOutsider(url, { email: "owner@example.org", password: "a long password" });
  const [{ token }] = await sql(
    url,
    `WITH plan AS (INSERT INTO "Plan" (id, "workspaceId", name, "updatedAt") SELECT gen_random_uuid(), id, 'P', now() FROM "Workspace" RETURNING id),
       worker AS (INSERT INTO "Worker" ("planId", key) SELECT id, 'a' FROM plan RETURNING "planId", id)
     INSERT INTO "Link" ("planId", "workerId", token) SELECT "planId", id, new_link_token() FROM worker RETURNING token`,
  );
  const send = (method, body) =>
    fetch(`${server.url}/api/me`, { method, body, headers: { Authorization: `Bearer ${token}` } });
  for (const [body, words] of [
    ["x".repeat(3e6), "larger than 1 MB"],
    ["{", "not JSON"],
  ]) {
    const response = await send("PUT", body);
    expect([response.status, await response.json()]).toEqual([
      400,
      { ok: false, error: expect.stringContaining(words), fact: expect.any(Object) },
    ]);
  }
  const wrong = await send("POST", "{}");
  expect([wrong.status, wrong.headers.get("allow")]).toEqual([405, "GET, PUT"]);
  expect(await (await send("GET")).json()).toMatchObject({ ok: true, data: { name: "a" } });
});

test("a language is stored only with the link that sends it, and only if Allot has it", async () => {
  const { url } = embeddedPostgres(server.data);
  await addOutsider(url, { email: "languages@example.org", password: "a long password" });
  const [{ worker, supervisor }] = await sql(
    url,
    `WITH plan AS (INSERT INTO "Plan" (id, "workspaceId", name, "updatedAt") SELECT gen_random_uuid(), id, 'L', now() FROM "Workspace" LIMIT 1 RETURNING id),
       worker AS (INSERT INTO "Worker" ("planId", key) SELECT id, 'a' FROM plan RETURNING "planId", id),
       team AS (INSERT INTO "Group" ("planId", key) SELECT id, 'g' FROM plan RETURNING "planId", id),
       own AS (INSERT INTO "Link" ("planId", "workerId", token) SELECT "planId", id, new_link_token() FROM worker RETURNING token),
       theirs AS (INSERT INTO "SupervisorLink" ("planId", "groupId", token) SELECT "planId", id, new_link_token() FROM team RETURNING token)
     SELECT own.token AS worker, theirs.token AS supervisor FROM own, theirs`,
  );
  const send = (token, path, options) =>
    fetch(`${server.url}/api/me${path}`, { ...options, headers: { Authorization: `Bearer ${token}` } });
  for (const [path, holder, other, language] of [
    ["", worker, supervisor, "de"],
    ["/supervisor", supervisor, worker, "nl"],
  ]) {
    const statuses = [];
    for (const [token, given] of [
      [holder, language],
      [holder, "xx"],
      [other, "fr"],
      ["", "fr"],
    ])
      statuses.push(
        (await send(token, `${path}/language`, { method: "PUT", body: JSON.stringify({ language: given }) })).status,
      );
    expect(statuses).toEqual([200, 400, 401, 401]);
    expect((await (await send(holder, path)).json()).data.languages).toEqual({ own: language, plan: "en" });
  }
});
