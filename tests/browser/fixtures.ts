import fs from "node:fs";
import path from "node:path";
import { test as base, expect, type APIRequestContext, type Page } from "@playwright/test";
import { embeddedPostgres, ROOT, startAllot, type Server } from "../support/allot";
import { Scratch } from "../support/scratch";
import { startSmtp, type Smtp } from "../support/smtp";
import { addOutsider } from "../support/sql";

export { expect };
export const OWNER = { email: "owner@example.org", password: "a long password" };

export async function submitCredentials(page: Page, { email, password } = OWNER) {
  const submit = page.getByRole("button", { name: /Create account|Sign in/ });
  await expect(submit).toBeEnabled();
  await page.getByLabel("E-mail address").fill(email);
  await page.getByLabel("Password").fill(password);
  await submit.click();
}

let visitors = 0;

/** Signs in as someone new, with an empty workspace, by the requests that the form makes. Returns their address. */
export async function signInByRequest(request: APIRequestContext, server: Server) {
  const credentials = { ...OWNER, email: `user${++visitors}@example.org` };
  await addOutsider(embeddedPostgres(server.data).url, credentials);
  const { csrfToken } = await (await request.get(`${server.url}/api/auth/csrf`)).json();
  await request.post(`${server.url}/api/auth/callback/credentials`, {
    form: { ...credentials, csrfToken, json: "true" },
  });
  return credentials.email;
}

/** For tests of a first start: `launch` runs servers on one fresh data folder, and stops them afterwards. */
export const freshTest = base.extend<{ launch: (args?: string[], env?: Record<string, string>) => Promise<Server> }>({
  async launch({}, use) {
    const scratch = new Scratch();
    const data = scratch.folder();
    const servers: Server[] = [];
    await use(async (args, env) => servers[servers.push(await startAllot(data, args, env)) - 1]);
    for (const server of servers) await server.stop();
    scratch.clear();
  },
});

/** Collects a page's script errors, and whatever its content security policy blocks. */
function watch(page: Page, faults: string[]) {
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
  return page;
}

/** `page` is signed in to a shared server, and `visit` opens a stranger's browser. A fault in either fails the test. */
export const test = base.extend<{ visit: (options?: object) => Promise<Page> }, { server: Server; smtp: Smtp }>({
  smtp: [
    async ({}, use) => {
      const smtp = await startSmtp();
      await use(smtp);
      await smtp.stop();
    },
    { scope: "worker" },
  ],
  server: [
    async ({ smtp }, use) => {
      const scratch = new Scratch();
      const server = await startAllot(scratch.folder(), [], { SMTP_URL: smtp.url });
      await use(server);
      await server.stop();
      scratch.clear();
    },
    { scope: "worker" },
  ],
  baseURL: ({ server }, use) => use(server.url),
  async page({ page, server }, use) {
    const faults = [];
    await signInByRequest(watch(page, faults).request, server);
    await page.goto("/plans");
    await expect(page.getByRole("heading", { name: "Who does what?" })).toBeVisible();
    await use(page);
    expect(faults).toEqual([]);
  },
  async visit({ browser, baseURL }, use) {
    const [faults, pages] = [[], []];
    await use(async (options) => watch(pages[pages.push(await browser.newPage({ baseURL, ...options })) - 1], faults));
    for (const page of pages) await page.close();
    expect(faults).toEqual([]);
  },
});

export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });

export async function openTab(page: Page, name: string) {
  const tab = page.getByRole("navigation", { name: "Plan" }).getByRole("link", { name });
  await tab.click();
  await expect(tab).toHaveAttribute("aria-current", "page");
}

export async function pickFromMenu(page: Page, menu: string | RegExp, item: string) {
  await button(page, menu).click();
  await page.getByRole("menuitem", { name: item }).click();
}

export async function chooseFiles(page: Page, files: Record<string, string | Buffer>) {
  const input = page.getByLabel(/Drop .*CSV file/);
  await expect(input).toBeEnabled();
  await input.setInputFiles(
    Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) })),
  );
}

export async function importPlan(page: Page, files: Record<string, string | Buffer>) {
  await page.getByRole("link", { name: "Import files" }).click();
  await chooseFiles(page, files);
  await button(page, "Create plan").click();
  await page.waitForURL(/eligibility$/);
}

export async function openSample(page: Page, name: "café" | "ward" | "class") {
  await page.getByRole("button", { name: `Sample: a ${name}` }).click();
  await page.waitForURL({ café: /workers$/, ward: /rules$/, class: /eligibility$/ }[name]);
}

/** Staff with limits and skills, and shifts that have no times. */
export function openUntimedCafe(page: Page) {
  const folder = path.join(ROOT, "tests/fixtures/untimed-cafe");
  const files = fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name))]);
  return importPlan(page, { ...Object.fromEntries(files), "settings.csv": "setting,value\nkind,staff" });
}

export const expectHeadline = (page: Page, text: string) =>
  expect(page.getByRole("region", { name: "Summary" }).getByRole("heading")).toContainText(text);

export async function assign(page: Page, headline: string) {
  const before = page.url();
  await button(page, "Assign").click();
  await page.waitForURL((url) => url.href !== before && /results\/\d+$/.test(url.pathname));
  await expectHeadline(page, headline);
}

export async function publish(page: Page) {
  await button(page, "Publish").click();
  await page.getByRole("dialog").getByRole("button", { name: "Publish", exact: true }).click();
  await expect(button(page, "Withdraw")).toBeVisible();
}

/** Leaves its dialog open. */
export async function linkOf(page: Page, name: string) {
  await button(page, `Link of ${name}`).click();
  return page.getByLabel("Private link", { exact: true }).inputValue();
}

export async function downloaded(page: Page, start: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  const bytes = fs.readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: String(bytes) };
}

/** Ranked choices with supervisors. The best sum of ranks is 6: all have their first choice but Bo. */
export const COURSE = {
  "choices.csv": [
    "student,project,rank",
    "Ada,Robots,1\nAda,Tides,3",
    "Bo,Robots,1\nBo,Chess,2",
    "Cy,Drones,1\nCy,Chess,2",
    "Di,Tides,1",
    "Ed,Birds,1",
  ].join("\n"),
  "projects.csv": "project,places,group\nRobots,1,Dr Ito\nDrones,2,Dr Ito\nChess,2,Dr Roy\nTides,2,Dr Roy\nBirds,1,",
  "supervisors.csv": "group,capacity\nDr Ito,2\nDr Roy,4",
};

/** A form's export with a repeated answer, a slip and a comment, and its projects. */
export const FORM = {
  "Project choices (Responses).csv": [
    "Timestamp,Email Address,Your name,Pick two [Choice 1],Pick two [Choice 2],Anything else?",
    "1/14/2027 9:02:11,ada@example.org,Ada,Robots,Chess,",
    '1/14/2027 9:40:57,bo@example.org,Bo,Tide tabels,Robots,"Away in March, back in April"',
    "1/14/2027 10:05:30,cy@example.org,Cy,Robots,Tide tables,",
    "1/15/2027 18:20:00,Ada@example.org,Ada,Chess,Robots,",
  ].join("\n"),
  "Projects.csv": "Project,Places,Supervisor\nRobots,1,Dr Ito\nChess,1,Dr Ito\nTide tables,2,Dr Roy",
};
