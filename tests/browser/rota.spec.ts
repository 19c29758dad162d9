import {
  assign,
  button,
  downloaded,
  expect,
  expectHeadline,
  importPlan,
  openSample,
  openTab,
  pickFromMenu,
  test,
} from "./fixtures";
import { longRota } from "../support/long-rota";

const chip = (page, name) => page.locator("[aria-busy=false]").getByRole("button", { name });
const rowOf = (page, name) => page.getByRole("row").filter({ has: page.getByRole("link", { name, exact: true }) });

/** Holds `source` over `target`, as a hand on a mouse does. */
async function hold(page, source, target) {
  await source.hover();
  await page.mouse.down();
  await source.hover({ position: { x: 6, y: 6 } });
  for (let move = 0; move < 2; move++) await target.hover();
}

test("a manager builds a week from a pattern, assigns, is refused an illegal move, and repairs an absence", async ({
  page,
}) => {
  await page.getByRole("button", { name: "Start empty" }).click();
  await page.getByLabel("Plan name").fill("Shop");
  await page.getByLabel("This plan is about").selectOption("staff");
  await button(page, "Create plan").click();
  for (const name of ["Ada", "Bo", "Cy", "Di"]) {
    await page.getByLabel("New staff member").fill(name);
    await button(page, "Add").click();
    await expect(page.getByLabel(`Skills: ${name}`)).toBeVisible();
  }
  for (const name of ["Ada", "Bo"]) {
    await page.getByLabel(`Skills: ${name}`).fill("keys");
    await page.keyboard.press("Enter");
  }

  await openTab(page, "Shifts");
  await button(page, "Weekly pattern").click();
  await page.getByLabel("First day").fill("2099-03-02");
  await page.getByLabel("Last day").fill("2099-03-08");
  await button(page, "Another shift").click();
  for (const [number, fields] of [
    [1, { Name: "Early", Start: "07:00", End: "15:00", "Skills needed": "keys" }],
    [2, { Name: "Late", Start: "14:00", End: "22:00" }],
  ]) {
    const shift = page.getByRole("group", { name: `Shift ${number}` });
    for (const [label, value] of Object.entries(fields)) await shift.getByLabel(label, { exact: true }).fill(value);
    for (const day of ["Saturday", "Sunday"]) await shift.getByLabel(day).uncheck();
  }
  await button(page, "Create the shifts").click();
  await expect(page.getByText("Added 10 shifts.")).toBeVisible();

  await openTab(page, "Time off");
  await button(page, "Add time off for Bo").click();
  await button(page, "Every week").click();
  await page.getByLabel("Tuesday").check();
  await page.getByLabel("First day").fill("2099-03-01");
  await button(page, "Add time off").click();
  await expect(page.getByRole("list", { name: "Time off" })).toContainText("Every Tuesday");
  await openTab(page, "Rules");
  await page.getByLabel("Hours of rest").fill("11");
  await page.keyboard.press("Enter");

  await assign(page, "10 of 10 places filled. Every place is filled.");
  await expect(page.getByRole("columnheader", { name: "Tue 3 Mar 2 of 2 filled" })).toBeVisible();
  await hold(page, chip(page, "Ada: Early, Tue 3 Mar"), rowOf(page, "Bo").getByRole("rowheader"));
  await expect(
    page.getByRole("status").filter({ hasText: "Bo is off every Tuesday from Sun 1 Mar 2099." }),
  ).toBeVisible();
  await page.mouse.up();
  await expect(page.getByText("Not changed. Bo is off every Tuesday from")).toBeVisible();
  await expect(page).toHaveURL(/results\/1$/);

  const holder = (await chip(page, /: Late, Fri 6 Mar/).getAttribute("data-worker")) ?? "";
  await button(page, "Someone is off sick").click();
  await page.getByLabel("Who", { exact: true }).selectOption({ label: holder });
  await page.getByLabel("First day").fill("2099-03-06");
  await button(page, "Repair the rota").click();
  await expect(page.getByText(`Applied: ${holder} is off sick Fri 6 Mar 2099.`)).toBeVisible();
  await expectHeadline(page, "10 of 10 places filled.");
  await expect(page.getByRole("region", { name: "Who moved" })).toContainText("9 pairs stay");
  await expect(chip(page, /: Late, Fri 6 Mar.*changed/)).not.toHaveAttribute("data-worker", holder);
  await expect(rowOf(page, holder).getByRole("gridcell").nth(4)).toHaveText("Sick");

  await openTab(page, "Shifts");
  await button(page, "Copy a week").click();
  await page.getByLabel("With the same people").check();
  await button(page, "Copy").click();
  await expect(page.getByText("Added 10 shifts from the week of Mon 2 Mar 2099.")).toBeVisible();
  await openTab(page, "Result");
  await expectHeadline(page, "20 of 20 places filled.");
  await expect(page.getByRole("region", { name: "Who moved" })).toContainText(
    "nobody moves. The rota also has 10 shifts",
  );
  await expect(chip(page, /Ada: Early, Tue 10 Mar/)).not.toHaveAttribute("data-pinned");
  await button(page, "Previous week").click();
  await expect(page.getByRole("heading", { name: "Week of Mon 2 Mar" })).toBeVisible();
  await page.getByRole("link", { name: "Print this week" }).click();
  await expect(button(page, "Print")).toBeVisible();
  await expect(page.getByRole("region", { name: "Week of" })).toHaveText([/Week of Mon 2 Mar/]);
  await openTab(page, "Result");

  await pickFromMenu(page, "Export result", "Page to print");
  await expect(page.getByRole("table")).toHaveCount(2);
  const pages = String(await page.pdf({ preferCSSPageSize: true })).match(/MediaBox \[0 0 [\d.]+ [\d.]+/g);
  expect(pages).toEqual(["MediaBox [0 0 792 612", "MediaBox [0 0 792 612"]);
});

test("places are swapped and removed by dragging, and given away by keyboard, and each change is a pin", async ({
  page,
}) => {
  await importPlan(page, {
    "j.csv": "job,start,end\nDesk,2099-03-02 09:00,2099-03-02 17:00\nDoor,2099-03-02 12:00,2099-03-02 20:00",
    "w.csv": "worker,max_weekly_hours\nAda,40\nBo,40\nCy,4",
    "r.csv": "worker,job,rule\nAda,Desk,pin",
  });
  await assign(page, "2 of 2 places filled.");
  await expect(rowOf(page, "Ada")).toContainText("8 of 40 h");
  await page.getByRole("link", { name: "By shift" }).click();
  await expect(page.getByRole("list", { name: "Rota by shift" })).toBeVisible();
  await hold(page, chip(page, "Ada: Desk"), chip(page, "Bo: Door"));
  await page.mouse.up();
  await expect(chip(page, /Ada: Door.*pinned/)).toBeVisible();

  await hold(page, chip(page, /Bo: Desk.*pinned/), page.getByText("Drop here to take off"));
  await page.mouse.up();
  await expectHeadline(page, "1 of 2 places filled.");

  await expect(chip(page, "1 open: Desk")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("list", { name: "Options" }).getByRole("button")).toHaveText([
    "Bo",
    /^Ada Ada is on another shift then: Door/,
    "Cy Cy would work 8 h that week, over their limit of 4 h.",
  ]);
  for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(chip(page, /Bo: Desk.*pinned/)).toBeFocused();
  await openTab(page, "Rules");
  await expect(page.getByText("Bo always gets Desk, Mon 2 Mar 09:00–17:00")).toBeVisible();
});

test("the café's open places are explained, a fix fills one, and the rota is exported", async ({ page }) => {
  await openSample(page, "café");
  await assign(page, "43 of 44 places filled. No rota fills more.");
  const open = page.getByRole("region", { name: "Open places, and why" });
  await expect(open).toContainText(/Carmen is off Sat \d+ \w+ to Sun/);
  await open
    .getByRole("button", { name: /^Apply: Let Farid work 12 h.*Farid can then take it, and hand “Lunch/ })
    .click();
  await expectHeadline(page, "44 of 44 places filled.");
  await expect(page.getByRole("region", { name: "Who moved" })).toContainText("42 pairs stay");
  const file = (item) => downloaded(page, () => pickFromMenu(page, "Export result", item));
  expect((await file("Weekly grid (CSV)")).text).toMatch(/\r\nCarmen,(09:00–15:00 Kitchen,){5},,30\r\n/);
  expect((await file("Weekly grid (XLSX)")).name).toMatch(/\.xlsx$/);
  expect((await file("Calendar (ICS)")).text.match(/BEGIN:VEVENT/g)).toHaveLength(35);
});

test("a shift is typed in, with its end as a time alone", async ({ page }) => {
  await importPlan(page, {
    "j.csv": "job,start,end\nDesk,2099-03-02 09:00,2099-03-02 17:00\nNight,,",
    "w.csv": "worker\nAda",
    "s.csv": "setting,value\nkind,staff",
  });
  await openTab(page, "Shifts");
  await page.getByRole("link", { name: "List", exact: true }).click();
  await page.getByLabel("Start: Night").fill("2099-03-02 22:00");
  await page.keyboard.press("Tab");
  await page.keyboard.type("6:00");
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("End: Night")).toHaveValue("2099-03-03 06:00");
});

test("a long search shows its best so far on every page, and is stopped and kept", async ({ page }) => {
  await importPlan(page, longRota());
  await button(page, "Assign").click();
  const search = page.getByRole("region", { name: "Search" });
  await expect(search).toContainText(/: [\d,]+ filled/);
  await openTab(page, "Rules");
  await page.waitForURL(/rules$/);
  await page.reload();
  await button(page, "Stop and keep the best").click();
  await expectHeadline(page, "places filled.");
  await expect(search).toHaveCount(0);
});
