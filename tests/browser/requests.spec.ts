import { STAFF, DAYS } from "../support/request-staff";
import { assign, button, expect, importPlan, linkOf, openTab, publish, test } from "./fixtures";
import { checkBoth, PHONE, SCREENS } from "./screen-checks";

/** Ada has Monday and Bo Tuesday. Cy and Di are free on both. */
async function publishedRota(page, visit, names) {
  await importPlan(page, {
    ...STAFF,
    "overrides.csv": "worker,job,rule\nada,mon,pin\nbo,tue,pin\ncy,wed,pin\ncy,thu,pin",
  });
  await assign(page, "4");
  await publish(page);
  await openTab(page, "Collect");
  const phones = [];
  for (const name of names) {
    const phone = await visit(PHONE);
    await phone.goto(await linkOf(page, name));
    await page.keyboard.press("Escape");
    phones.push(phone);
  }
  await page.setViewportSize(SCREENS.phone.viewport);
  return phones;
}

/** The days of the shifts in the feed that their page gives. */
async function calendarOf(phone) {
  const headers = { Authorization: `Bearer ${new URL(phone.url()).hash.slice(1)}` };
  const { feedToken } = (await (await phone.request.get("/api/me", { headers })).json()).data.published;
  const feed = await (await phone.request.get(`/api/calendars/${feedToken}.ics`)).text();
  const starts = Array.from(feed.matchAll(/^DTSTART.*:(2099\d{4})T/gm), ([, day]) => day);
  return Object.keys(DAYS).filter((day) => starts.includes(DAYS[day].replaceAll("-", "")));
}

async function checkPhone(page, name, landmark) {
  await checkBoth(page, name, landmark);
  await page.setViewportSize(SCREENS.phone.viewport);
}

test("a swap goes from one phone to another, by way of the inbox, into both calendars", async ({ page, visit }) => {
  const [ada, bo] = await publishedRota(page, visit, ["Ada Amber", "Bo Brown"]);
  await openTab(page, "Requests");
  await Promise.all([
    page.waitForResponse((response) => response.request().method() === "POST"),
    page.getByLabel("Staff see their colleagues’ names").check(),
  ]);

  await button(ada, /^Swap or offer Day, Mon 2 Mar/).click();
  await checkPhone(ada, "request-swap", button(ada, /^Ask Bo Brown to swap/));
  await button(ada, /^Ask Bo Brown to swap/).click();
  await expect(ada.getByRole("region", { name: "Your requests" })).toContainText("Waiting for a colleague");

  await bo.reload();
  await checkPhone(bo, "request-asked", bo.getByText(/Ada Amber asked to take your “Day, Tue 3 Mar/));
  await button(bo, "Yes, swap").click();
  await expect(bo.getByRole("region", { name: "Your requests" })).toContainText("Waiting for the manager.");
  expect([await calendarOf(ada), await calendarOf(bo)]).toEqual([["mon"], ["tue"]]);

  await page.goto("/plans");
  await checkPhone(page, "request-count", page.getByRole("link", { name: "1 request" }));
  await page.getByRole("link", { name: "1 request" }).click();
  await button(page, /^Review: Ada Amber asks to swap/).click();
  await expect(page.getByRole("list", { name: "Changes" })).toContainText("Bo Brown in place of Ada Amber");
  await button(page, "Approve and publish").click();
  await expect(page.getByRole("region", { name: "Closed" })).toContainText("Approved.");
  expect([await calendarOf(ada), await calendarOf(bo)]).toEqual([["tue"], ["mon"]]);
  await ada.reload();
  await expect(button(ada, /^Swap or offer Day, Tue 3 Mar/)).toBeVisible();
});

test("leave is covered and reaches both calendars, and a declined request has its reason", async ({ page, visit }) => {
  const [ada, di] = await publishedRota(page, visit, ["Ada Amber", "Di Denim"]);
  await button(ada, "Ask for leave").click();
  await ada.getByLabel("First day").fill(DAYS.mon);
  await ada.getByLabel("Note for the manager").fill("A wedding");
  await checkPhone(ada, "request-leave", ada.getByRole("dialog"));
  await button(ada, "Send to the manager").click();
  await button(ada, "Weekly availability").click();
  await ada.getByLabel("Friday").check();
  await button(ada, "Send to the manager").click();
  await expect(ada.getByRole("region", { name: "Your requests" })).toContainText("every Friday");
  expect(await calendarOf(ada)).toEqual(["mon"]);

  await openTab(page, "Requests");
  await checkPhone(page, "request-inbox", page.getByText("A wedding"));
  await button(page, /^Review: Ada Amber asks for leave/).click();
  await checkPhone(page, "request-effect", page.getByText("Can be covered with 1 change."));
  await button(page, "Approve and publish").click();
  await button(page, /^Review: Ada Amber asks not to work/).click();
  await page.getByLabel("Reason for declining").fill("Fridays are short already");
  await button(page, "Decline").click();
  await expect(page.getByText("Nothing to decide")).toBeVisible();
  expect([await calendarOf(ada), await calendarOf(di)]).toEqual([[], ["mon"]]);

  await page.getByLabel("Approve swaps and claims that break nothing").check();
  await di.reload();
  await button(di, /^Swap or offer Day, Mon 2 Mar/).click();
  await button(di, "Offer it to anyone").click();
  await expect(di.getByRole("region", { name: "Your requests" })).toContainText("On offer");
  await ada.reload();
  await checkPhone(ada, "request-list", ada.getByText("The manager wrote: Fridays are short already"));
  await button(ada, "Cancel this time off").click();
  await ada.getByRole("dialog").getByRole("button", { name: "Cancel this time off" }).click();
  await checkPhone(ada, "request-claim", button(ada, /^Claim Day, Mon 2 Mar/));
  await button(ada, /^Claim Day, Mon 2 Mar/).click();
  await expect(button(ada, /^Swap or offer Day, Mon 2 Mar/)).toBeVisible();
  await expect(ada.getByRole("main")).not.toContainText("Denim");
  expect([await calendarOf(ada), await calendarOf(di)]).toEqual([["mon"], []]);
});
