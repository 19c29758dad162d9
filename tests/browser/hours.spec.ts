import { assign, button, downloaded, expect, importPlan, openSample, openTab, pickFromMenu, test } from "./fixtures";
import { checkBoth } from "./screen-checks";

test("a manager types the numbers needed into the grid, and a second tab is refused", async ({ page, context }) => {
  await openSample(page, "ward");
  await openTab(page, "Shifts");
  await page.getByRole("link", { name: "Next week" }).click();
  await page.waitForURL(/from=/);
  const cell = (tab, kind, day) => tab.getByRole("textbox", { name: new RegExp(`^${kind} .*, ${day} `) });
  const other = await context.newPage();
  await other.goto(page.url());
  await checkBoth(page, "shift-grid", cell(page, "Early", "Mon"));

  await cell(page, "Early", "Mon").focus();
  for (const key of ["7", "ArrowRight", "Delete", "ArrowDown", "9", "Enter"]) await page.keyboard.press(key);
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  await expect(cell(page, "Early", "Tue")).toHaveValue("");
  await expect(cell(page, "Late", "Tue")).toHaveValue("9");
  await button(page, "Undo").click();
  await expect(cell(page, "Late", "Tue")).toHaveValue("4");

  await cell(other, "Early", "Mon").fill("2");
  await other.keyboard.press("Enter");
  await expect(other.getByText("was changed elsewhere")).toBeVisible();
  await expect(cell(other, "Early", "Mon")).toHaveValue("7");

  await button(page, "Add a kind of shift").click();
  await page.getByLabel("Name", { exact: true }).fill("Clinic");
  await button(page, "Add the row").click();
  await pickFromMenu(page, /^Change the row Clinic/, "Fill the row…");
  await page.getByRole("dialog").getByLabel("People needed").fill("3");
  await button(page, "Fill the row").click();
  await expect(page.getByText("7 shifts changed")).toBeVisible();
  await pickFromMenu(page, /^Change the row Clinic/, "Apply this week to every later week");
  await expect(page.getByText(/Changed \d+ shifts in later weeks/)).toBeVisible();
  await page.getByRole("link", { name: "Four weeks" }).click();
  await expect(cell(page, "Clinic", "Sun").nth(1)).toHaveValue("3");
  await checkBoth(page, "shift-grid-month", cell(page, "Early", "Mon").first());
});

test("hours and pay show sickness and the budget, are exported, and a held shift is not removed unasked", async ({
  page,
}) => {
  await importPlan(page, {
    "workers.csv": "worker,target_weekly_hours,hourly_cost\nAda Lovelace,20,12.50\nBo,16,11\nCy,,",
    "jobs.csv":
      "job,capacity,start,end,type,break\nEarly,2,2099-03-02 07:00,2099-03-02 15:00,Early,30\nNight,2,2099-03-07 22:00,2099-03-08 06:00,Night,60",
    "time-off.csv": "worker,start,end\nCy,2099-03-02,2099-03-08",
    "rules.csv": "rule,per,most,weight\ncost,month,1000,1",
    "settings.csv": "setting,value\nkind,staff\nzone,UTC",
  });
  await assign(page, "4 of 4");
  await openTab(page, "Time off");
  await button(page, "Add time off for Bo").click();
  await page.getByLabel("First day").fill("2099-03-10");
  await page.getByLabel("Last day").fill("2099-03-11");
  await page.getByLabel("This is sickness").check();
  await button(page, "Add time off").click();
  await checkBoth(page, "time-off-sick", page.getByRole("button", { name: /Bo is off sick/ }));

  await openTab(page, "Hours");
  await expect(page.getByText("Shifts to come are from the latest rota")).toBeVisible();
  await expect(page.getByRole("row", { name: /^Bo/ }).getByRole("cell")).toHaveText([
    "14.5",
    "159.50",
    "70.85",
    "-56.35",
    "7.5",
    "7",
    "7",
    "–",
    "2",
  ]);
  await checkBoth(page, "hours", page.getByText("340.75 of a budget of 1,000.00"));
  const list = await downloaded(page, () => pickFromMenu(page, "Export hours", "List of shifts (CSV)"));
  expect(list.text).toContain("2099-03-07 22:00,2099-03-08 06:00,60,7,77,planned");
  await page.getByLabel("Last day").fill("2099-02-01");
  await button(page, "Show").click();
  await expect(page.getByRole("alert").filter({ hasText: /last day/i })).toBeVisible();
  await page.getByRole("link", { name: "Last week" }).click();
  await expect(page.getByText("Nobody has a shift on these days.")).toBeVisible();

  await openTab(page, "Shifts");
  const night = page.getByRole("textbox", { name: /^Night .*, Sat / });
  await night.fill("");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toContainText("is held by Ada Lovelace and Bo, and would be removed.");
  await button(page, "Change anyway").click();
  await expect(page.getByText("Saved the grid, with 1 shift removed.")).toBeVisible();
});
