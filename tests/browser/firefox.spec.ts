/** The other tests run in Chromium. Playwright cannot drive the system's own Firefox, and Puppeteer can. */
import path from "node:path";
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../scripts/system-packages.js";
import { embeddedPostgres } from "../support/allot";
import { Scratch } from "../support/scratch";
import { addOutsider } from "../support/sql";
import { COURSE, expect, OWNER, test } from "./fixtures";

const executablePath = findFirefox();
test.skip(!executablePath && !process.env.REQUIRE_SYSTEM_PACKAGES, "Firefox is not installed.");

const textOf = (page) => page.$eval("body", (body) => body.innerText).catch(() => "");
const see = (page, text) => expect.poll(() => textOf(page), { timeout: 30_000 }).toContain(text);

function press(page, name, within = "") {
  const named = `[normalize-space()="${name}" or @aria-label="${name}"]`;
  return page.locator(`::-p-xpath(${within}//*[self::button or self::a]${named})`).click();
}

test("in Firefox, files become a published result, and a student's link shows their project", async ({ server }) => {
  const credentials = { ...OWNER, email: "firefox@example.org" };
  await addOutsider(embeddedPostgres(server.data).url, credentials);
  const scratch = new Scratch();
  const folder = scratch.folder(COURSE);
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1280, height: 900 },
  });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", ({ message }) => faults.push(message));
    await page.goto(`${server.url}/sign-in`);
    await page.waitForSelector("button[type=submit]:enabled");
    await page.type("input[type=email]", credentials.email);
    await page.type("input[type=password]", credentials.password);
    await press(page, "Sign in");
    await see(page, "Who does what?");

    await page.goto(`${server.url}/plans/import`);
    const input = await page.waitForSelector("input[type=file]:enabled");
    await input.uploadFile(...Object.keys(COURSE).map((name) => path.join(folder, name)));
    await press(page, "Create plan");
    await see(page, "Who can do what");
    await press(page, "Assign");
    await see(page, "5 of 5 placed.");
    await press(page, "Publish");
    await press(page, "Publish", `//*[@role="dialog" or self::dialog]`);
    await see(page, "Withdraw");

    await press(page, "Collect");
    await press(page, "Link of Bo");
    const field = await page.waitForSelector(":is([role=dialog], dialog) input[readonly]");
    await page.goto(await field.evaluate(({ value }) => value));
    await see(page, "The private page of Bo");
    await see(page, "Chess");
    expect(await textOf(page)).not.toContain("Robots");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
    scratch.clear();
  }
});
