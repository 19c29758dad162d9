/** A university's installation: two servers behind a proxy with TLS, and a worker. `npm run bench` runs it with 50,000 students. */
import { test as base } from "@playwright/test";
import { startPostgres } from "../../cli/server/postgres";
import { startAllot, startWorker } from "../support/allot";
import { cohortFiles } from "../support/cohort";
import { longRota } from "../support/long-rota";
import { startProxy } from "../support/proxy";
import { Scratch } from "../support/scratch";
import {
  button,
  chooseFiles,
  downloaded,
  expect,
  expectHeadline,
  importPlan,
  openTab,
  pickFromMenu,
  submitCredentials,
} from "./fixtures";
import { checksOn } from "./screen-checks";

const STUDENTS = Number(process.env.STUDENTS ?? 5000);
const MOST_BYTES = 500_000;
const total = STUDENTS.toLocaleString("en");

const test = base.extend({
  ignoreHTTPSErrors: true,
  async site({}, use) {
    const [scratch, proxy] = [new Scratch(), await startProxy()];
    const postgres = await startPostgres(scratch.folder(), "test-password", console.error);
    const env = { DATABASE_URL: postgres.url, ALLOT_URL: proxy.url };
    const running = await Promise.all([1, 2].map(() => startAllot(scratch.folder(), ["--no-worker"], env)));
    proxy.servers.push(...running.map((server) => server.log().find(({ address }) => address).address));
    const setup = /https\S+token=\S+/.exec(running[0].output())[0];
    await use({ url: proxy.url, setup, addWorker: async () => running.push(await startWorker(scratch.folder(), env)) });
    proxy.stop();
    await Promise.all(running.map((each) => each.stop()));
    await postgres.stop();
    scratch.clear();
  },
});

test("a large plan goes from its files to a fixed, exported and moved result, in pages of at most 500 KB", async ({
  page: first,
  context,
  site,
}) => {
  test.setTimeout(120_000 + 6 * STUDENTS);
  const patience = { timeout: 60_000 };
  context.setDefaultNavigationTimeout(patience.timeout);
  await first.goto(site.setup);
  await submitCredentials(first);
  await importPlan(first, namedCohort());
  expect((await context.cookies()).filter(({ secure }) => !secure)).toEqual([]);
  const plan = first.url().replace(/\/eligibility$/, "");

  // With no worker yet, a run that is too large for a request waits, and can be cancelled.
  const queued = STUDENTS > 10_000 ? plan : await queuedPlan(first, site);
  await button(first, "Assign").click();
  await checksOn(first, "desktop").check(
    "waiting",
    first.getByRole("status").filter({ hasText: "Waiting for its turn" }),
  );
  await button(first, "Cancel").click();
  await expect(first.getByText("The run was cancelled")).toBeVisible();
  await button(first, "Assign").click();
  await expect(button(first, "Cancel")).toBeVisible();
  await first.close();
  await site.addWorker();
  const page = await context.newPage();
  await expect.poll(async () => (await page.request.get(`${queued}/results/1`)).status(), patience).toBe(200);

  await page.goto(`${plan}/workers`);
  await page.getByRole("searchbox").fill(`s${STUDENTS - 1}`);
  await expect(page.getByRole("row")).toHaveCount(2);
  await button(page, "Assign").click();
  await page.waitForURL(/results\/\d$/);
  await expectHeadline(page, `of ${total} placed.`);
  const before = page.url();
  await page.getByRole("button", { name: "Apply" }).first().click();
  await page.waitForURL((url) => url.href !== before);
  await expect(page.getByRole("heading", { name: /Who moved since/ })).toBeVisible();
  const result = page.url();

  const csv = await downloaded(page, () => pickFromMenu(page, "Export result", "List (CSV)"));
  expect(csv.text.trimEnd().split("\n")).toHaveLength(STUDENTS + 1);
  for (const file of ["tables/eligibility", "xlsx", "results/1/xlsx"]) {
    const response = await page.request.get(`${plan.replace("/plans", "/api/plans")}/${file}`, patience);
    expect([response.status(), response.headers()["transfer-encoding"]], file).toEqual([200, "chunked"]);
  }

  const tabs =
    "workers jobs time-off eligibility eligibility?view=grid eligibility?view=list collect rules goals results activity compare?from=1&to=2";
  const parts = ["", "?view=job", "?q=s1", "/print", "/print?view=job", "/worker?worker=s1&ask=why"];
  const rotaParts = queued === plan ? [] : ["", "?view=job", "/print", "/print?view=job"];
  const sizes = [];
  for (const address of [
    ...tabs.split(" ").map((tab) => `${plan}/${tab}`),
    ...parts.map((part) => result + part),
    ...rotaParts.map((part) => `${queued}/results/1${part}`),
  ]) {
    const response = await page.request.get(address, patience);
    const { length } = await response.body();
    expect.soft([response.status(), length < MOST_BYTES], `${address}: ${length}`).toEqual([200, true]);
    sizes.push([length, address.replace(/.*\/plans\/[^/]+/, "")]);
  }
  const [bytes, largest] = sizes.sort(([a], [b]) => b - a)[0];
  console.log(`The largest page is ${largest}, at ${Math.round(bytes / 1000)} KB before compression.`);

  await openTab(page, "History");
  const file = await downloaded(page, () => pickFromMenu(page, "Export plan", "With its results"));
  await page.goto(`${site.url}/plans/import`);
  await chooseFiles(page, { [file.name]: file.bytes });
  await checksOn(page, "desktop").check("plan-file", button(page, "Create plan"));
  await button(page, "Create plan").click();
  await page.waitForURL((url) => url.href.endsWith(result.slice(plan.length)));
  expect(page.url()).not.toBe(result);
  await expectHeadline(page, `of ${total} placed.`);
});

/** Names of a real length, since they make up much of a page. */
function namedCohort() {
  const files = cohortFiles(STUDENTS);
  const students = Array.from({ length: STUDENTS }, (_, at) => `s${at},Alexandra Oyelaran-Whitfield ${at}`);
  return {
    ...files,
    "jobs.csv": files["jobs.csv"]
      .replace("job,", "job,name,")
      .replace(/^p(\d+),/gm, "$&Predicting tides from harbour readings with sparse models $1,"),
    "workers.csv": ["worker,name", ...students].join("\n"),
    "settings.csv": "setting,value\nkind,students",
  };
}

async function queuedPlan(page, site) {
  await page.goto(`${site.url}/plans`);
  const files = longRota();
  await importPlan(page, { ...files, "settings.csv": files["settings.csv"].replace("time_limit,600", "time_limit,1") });
  return page.url().replace(/\/eligibility$/, "");
}
