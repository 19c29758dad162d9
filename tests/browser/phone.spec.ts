import { assign, button, expect, importPlan, linkOf, openTab, publish, test } from "./fixtures";
import { checkBoth, PHONE } from "./screen-checks";

const dateIn = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
const KINDS = [
  ["Early", "07:00", "15:00"],
  ["Late", "14:00", "22:00"],
  ["Day", "09:00", "17:00"],
];
const SHIFTS = [-9, 2, 3, 5, 9, 10, 12].map((day, at) => {
  const [type, from, to] = KINDS[at % 3];
  return `s${at},${type},3,${dateIn(day)} ${from},${dateIn(day)} ${to},${type},30`;
});
const FILES = {
  "staff.csv": "worker\nAmara Okafor\nBen Lindqvist\nChloe Marsh",
  "shifts.csv": ["job,name,capacity,start,end,type,break", ...SHIFTS].join("\n"),
};

const region = (page, name) => page.getByRole("region", { name, exact: true });
const comeBack = (page) => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));

async function publishedLink(page) {
  await importPlan(page, FILES);
  await assign(page, "places filled");
  await publish(page);
  const result = page.url();
  await openTab(page, "Collect");
  const link = await linkOf(page, "Amara Okafor");
  await page.keyboard.press("Escape");
  return { link, result };
}

test("staff see their next shift, mark wishes and confirm a change, and the manager sees who has", async ({
  page,
  visit,
}) => {
  const { link } = await publishedLink(page);
  const staff = await visit(PHONE);
  await staff.goto(link);
  const next = region(staff, "Your next shift");
  await expect(next).toContainText(/14:00–22:00.*7\.5 h paid.*2 other people are on this shift/);
  await expect(next).toBeInViewport({ ratio: 1 });
  await expect(region(staff, "Your shifts").getByRole("listitem")).toHaveCount(6);

  await button(staff, "Mark shifts").tap();
  const avoid = button(staff, "Rather not").first();
  await avoid.tap();
  await expect(avoid).toHaveAttribute("aria-pressed", "true");
  await button(staff, "Later week").tap();
  await expect(button(staff, "Earlier week")).toBeEnabled();
  await button(staff, "Want").first().tap();
  await expect(staff.getByText("2 of at most 60 marked")).toBeVisible();

  await page.goto(page.url().replace(/collect$/, "jobs?view=table"));
  await button(page, "Remove s2").click();
  await button(page, "Remove").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await assign(page, "");
  await publish(page);
  await comeBack(staff);
  await expect(staff.getByRole("list", { name: "No longer yours" })).toContainText("09:00–17:00");
  await checkBoth(staff, "phone-rota", button(staff, "I have seen this"));
  await button(staff, "I have seen this").click();
  await expect(staff.getByText("Your manager can see")).toBeVisible();

  await openTab(page, "Collect");
  await expect(page.getByText("2 people have not seen the changes to their shifts. 1 has confirmed")).toBeVisible();
  await expect(page.getByRole("listitem").filter({ hasText: "Amara" })).toContainText("Changes seen");
  await page.getByRole("link", { name: "See who" }).click();
  await checkBoth(page, "collect-changes", page.getByText(/^Lost: Day/).first());
});

test("the installed app opens the person's page, sends no token, and ends with the result or the link", async ({
  page,
  visit,
}) => {
  const { link, result } = await publishedLink(page);
  const token = link.split("#")[1];
  const staff = await visit(PHONE);
  const sent = [];
  staff.on("request", (request) => sent.push(`${request.url().split("#")[0]} ${request.headers().referer}`));
  await staff.goto(link);
  await expect(region(staff, "Your next shift")).toBeVisible();
  expect(await staff.evaluate(() => localStorage.length)).toBe(0);
  const { data, errors } = await (await staff.context().newCDPSession(staff)).send("Page.getAppManifest");
  const manifest = JSON.parse(data);
  expect([errors, manifest.display, data.includes(token)]).toEqual([[], "standalone", false]);
  const touchIcon = { src: await staff.locator("[rel=apple-touch-icon]").getAttribute("href"), sizes: "180x180" };
  for (const { src, sizes } of [...manifest.icons, touchIcon]) {
    const png = await (await staff.request.get(src)).body();
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
  await staff.evaluate(() => dispatchEvent(new Event("appinstalled")));
  await staff.goto(manifest.start_url);
  await expect(region(staff, "Your next shift")).toBeVisible();
  expect(sent.join()).not.toContain(token);

  // An iPhone starts the app at the page's own address, with empty storage.
  const iphone = await visit(PHONE);
  await iphone.addInitScript("delete window.onbeforeinstallprompt; navigator.standalone = true");
  await iphone.goto(link);
  const own = await iphone.request.get(await iphone.locator("[rel=manifest]").getAttribute("href"));
  expect(await own.json()).not.toHaveProperty("start_url");
  await linkOf(page, "Amara Okafor");
  await button(page, "Replace").click();
  await expect(button(page, "Keep the link")).toBeVisible();
  await button(page, "Replace").click();
  const field = page.getByLabel("Private link", { exact: true });
  await expect(field).not.toHaveValue(link);
  for (const phone of [staff, iphone]) await comeBack(phone);
  await expect(staff.getByText("This link does not work")).toBeVisible();
  await expect.poll(() => staff.evaluate(() => localStorage.length)).toBe(0);
  await iphone.getByLabel("Paste your link").fill("not a link");
  await button(iphone, "Open my page").tap();
  await checkBoth(iphone, "phone-paste", iphone.getByText("That is not a whole link"));
  await iphone.getByLabel("Paste your link").fill(await field.inputValue());
  await button(iphone, "Open my page").click();
  await expect(region(iphone, "Your next shift")).toBeVisible();
  await iphone.goto("about:blank");
  await iphone.goto(link);
  await expect(region(iphone, "Your next shift")).toBeVisible();

  await page.goto(result);
  await button(page, "Withdraw").click();
  await page.getByRole("dialog").getByRole("button", { name: "Withdraw" }).click();
  await expect(button(page, "Publish")).toBeVisible();
  await comeBack(iphone);
  await expect(iphone.getByText("No result yet")).toBeVisible();
  await expect(region(iphone, "Your shifts")).toHaveCount(0);

  // The manager's cookie is no link.
  for (const [method, path] of [
    ["GET", "rota"],
    ["PUT", "seen"],
    ["GET", "wishes"],
    ["PUT", "wishes"],
  ])
    expect((await page.request.fetch(`/api/me/${path}`, { method })).status(), path).toBe(401);
});
