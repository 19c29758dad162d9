import type { Page } from "@playwright/test";
import { embeddedPostgres } from "../support/allot";
import { sql } from "../support/sql";
import { assign, button, expect, importPlan, openSample, openTab, test } from "./fixtures";
import { checksOn, SCREENS } from "./screen-checks";

const rules = (page: Page) => page.getByRole("list", { name: "Rules", exact: true });
const rule = (page: Page, number: number) => page.locator(`#rule-${number}`);
const part = (within, name: string) => within.getByRole("button", { name, exact: true });

for (const [device, screen] of Object.entries(SCREENS)) {
  test.describe(device, () => {
    test.use(screen);

    test("the ward's rules, wishes and earlier shifts read as sentences, and can be changed", async ({ page }) => {
      const { check, text } = checksOn(page, device);
      const dialog = page.getByRole("dialog");
      await openSample(page, "ward");
      await check("rules", rules(page));
      await expect(page.getByRole("button", { name: /\d warning/ })).toHaveCount(0);

      await part(rule(page, 1), "at least 1").click();
      await page.getByRole("textbox", { name: "At most" }).fill("0");
      await button(page, "Save").click();
      await expect(rule(page, 1).getByRole("alert")).toContainText("above the most");
      await page.getByRole("textbox", { name: "At most" }).fill("");
      await page.getByRole("textbox", { name: "At least" }).fill("3");
      await rule(page, 1)
        .getByRole("button", { name: /senior/ })
        .click();
      await check("rules-editing", page.getByRole("checkbox", { name: "Abena" }));
      await button(page, "Save").click();
      await expect(rule(page, 1)).toContainText("84 shifts need 3 of the staff with the skill senior");
      await page.getByRole("button", { name: "1 warning" }).click();
      await check("rules-warned", dialog.getByRole("link", { name: "Rule 1", exact: true }));
      await page.keyboard.press("Escape");

      await rule(page, 1)
        .getByRole("button", { name: /^Remove/ })
        .click();
      await expect(button(page, "1 warning")).toHaveCount(0);
      await button(page, "Undo").click();
      await expect(rule(page, 1)).toContainText("at least 3");

      await button(page, "Add a rule").click();
      await check("rules-menu", text("Days off after a run"));
      await dialog.getByRole("button", { name: /^Hours/ }).click();
      await part(dialog, "must").click();
      await dialog.getByText("The number behind it").click();
      await check("rules-new", dialog.getByLabel("Weight"));
      await page.keyboard.press("Escape");
      await button(page, "Starting sets").click();
      await check("rules-sets", dialog.getByRole("list"));
      await page.keyboard.press("Escape");

      await page.getByRole("link", { name: /^Wishes/ }).click();
      await button(page, "Add a wish").click();
      await dialog.getByRole("radio", { name: "Femi" }).check();
      await check("wishes-new", dialog.getByLabel("Day", { exact: true }));
      await part(dialog, "A type").click();
      await dialog.getByLabel("Type", { exact: true }).selectOption("Late");
      await button(page, "Add this wish").click();
      await expect(dialog).toHaveCount(0);
      await check("wishes", text("Femi would rather not have Late shifts"));

      await page.getByRole("link", { name: /^Earlier shifts/ }).click();
      await button(page, "Add a shift").click();
      await dialog.getByRole("radio", { name: "Abena" }).check();
      await dialog.getByLabel("Day", { exact: true }).fill("2020-01-06");
      await dialog.getByLabel("From").fill("21:00");
      await dialog.getByLabel("To", { exact: true }).fill("07:30");
      await check("history-new", dialog);
      await button(page, "Add this shift").click();
      await expect(dialog).toHaveCount(0);
      await check("history", text("Mon 6 Jan 2020, 21:00–07:30"));
    });
  });
}

/** Four nights from Monday 14 March 2991, which have no type yet. */
const NIGHTS = {
  "workers.csv": "worker\nAda\nBo",
  "jobs.csv": [
    "job,name,start,end",
    ...[14, 15, 16, 17].map((day) => `n${day},Night,2991-03-${day} 21:00,2991-03-${day + 1} 07:00`),
  ].join("\n"),
  "settings.csv": "setting,value\nkind,staff",
};

test("shifts get types and a starting set, and a second tab is told of the first one's change", async ({
  page,
  context,
  server,
}) => {
  const { check } = checksOn(page, "desktop");
  await importPlan(page, NIGHTS);
  await openTab(page, "Rules");
  await check("rules-empty", page.getByText("No other rules yet"));
  await button(page, "Suggest types").click();
  await button(page, "Give these types").click();
  await expect(page.getByText("have no type")).toHaveCount(0);
  await button(page, "Starting sets").click();
  await page.getByRole("checkbox", { name: /48 hours/ }).uncheck();
  await page.getByRole("button", { name: /^Add \d+ rules/ }).click();
  await expect(rules(page)).toContainText("days off after a run of Night shifts");
  await expect(rules(page)).not.toContainText("48");
  await expect(page.getByLabel("Hours of rest")).toHaveValue("11");

  const other = await context.newPage();
  await other.goto(page.url());
  for (const [tab, most] of [
    [other, "4"],
    [page, "6"],
  ] as const) {
    await part(rule(tab, 1), "at most 5").click();
    await tab.getByRole("textbox", { name: "At most" }).fill(most);
  }
  await button(other, "Save").click();
  await expect(button(other, "Save")).toHaveCount(0);
  await button(page, "Assign").click();
  await expect(page.getByText(/Assign is waiting.*at most 6 days/)).toBeVisible();
  await button(page, "Save").click();
  await expect(rule(page, 1)).toContainText("It now reads: Everyone works at most 4 days in a row");
  await button(page, "Use mine").click();
  await expect(page.getByRole("form")).toHaveCount(0);
  await other.reload();
  await expect(rule(other, 1)).toContainText("at most 6");

  await sql(
    embeddedPostgres(server.data).url,
    `UPDATE "Membership" SET role = 'viewer' WHERE "workspaceId" = (SELECT "workspaceId" FROM "Plan" WHERE id = $1)`,
    [page.url().split("/").at(-2)],
  );
  await page.reload();
  await expect(button(page, "Export plan")).toBeEnabled();
  await expect(rule(page, 1)).toContainText("at most 6");
  await expect(page.getByRole("region", { name: "Rules", exact: true }).getByRole("button")).toHaveCount(0);
  await expect(page.getByLabel("Hours of rest")).not.toBeEditable();
});

test("a manager adds rules, assigns, is refused a move that breaks one, and sees what the others cost", async ({
  page,
}) => {
  const { check } = checksOn(page, "desktop");
  const dialog = page.getByRole("dialog");
  await importPlan(page, {
    ...NIGHTS,
    "workers.csv": "worker,skills,hourly_cost\nAda,,20\nBo,,24\nTemp,agency,40",
    "jobs.csv": NIGHTS["jobs.csv"].replace("name", "type"),
    "wishes.csv": "worker,job,wish,weight\nAda,n14,want,9\nAda,n15,want,9\nAda,n16,want,2\nBo,n17,want,9",
  });
  await openTab(page, "Rules");
  await button(page, "Add a rule").click();
  await dialog.getByRole("button", { name: /^Days in a row/ }).click();
  await dialog.getByRole("textbox", { name: "At most" }).fill("2");
  await part(dialog, "shifts").click();
  await dialog.getByRole("checkbox", { name: "Night" }).check();
  await button(page, "Add this rule").click();
  await expect(rule(page, 1)).toContainText("Everyone works at most 2 Night shifts in a row must");

  await button(page, "Add a rule").click();
  await dialog.getByRole("button", { name: /^How many each/ }).click();
  await dialog.getByRole("textbox", { name: "At most" }).fill("0");
  await part(dialog, "Everyone").click();
  await dialog.getByRole("checkbox", { name: "agency" }).check();
  await part(dialog, "must").click();
  await dialog.getByRole("radio", { name: "Important" }).check();
  await button(page, "Add this rule").click();
  await expect(rule(page, 2)).toContainText(/agency .* at most 0 shifts in this plan important/);

  await assign(page, "4 of 4 places filled");
  await page
    .locator("[aria-busy=false]")
    .getByRole("button", { name: /^Bo: .*Wed 16 Mar/ })
    .click();
  const option = (name) => page.getByRole("list", { name: "Options" }).getByRole("button", { name });
  await expect(option(/^Ada .*at most 2 Night shifts in a row/)).toBeDisabled();
  await expect(option(/^Temp/)).toContainText("Costs 30 points");
  await option(/^Temp/).click();
  await page.waitForURL(/results\/2/);
  await page.getByRole("button", { name: /^What does this rule cost\? .*agency/ }).click();
  await expect(dialog).toContainText("It costs nothing");
  await page.keyboard.press("Escape");
  await button(page, "Undo").click();
  await page.waitForURL(/results\/3/);

  await openTab(page, "Rules");
  await rule(page, 1)
    .getByRole("button", { name: /^What does this rule cost/ })
    .click();
  await expect(dialog.getByRole("row", { name: /Wishes granted/ }).getByRole("cell")).toHaveText(["3", "(+1) 4"]);
  await expect(dialog.getByRole("row", { name: /Wage bill/ }).getByRole("cell")).toHaveText(["880", "(−40) 840"]);
  await expect(dialog).toContainText("Without it: 1 more wish granted.");
  await dialog.getByText("2 people would change").click();
  await check("rule-cost", dialog.getByRole("list", { name: "Moves" }));
  await page.setViewportSize(SCREENS.phone.viewport);
  await checksOn(page, "phone").check("rule-cost", dialog.getByRole("table"));
  await page.setViewportSize(SCREENS.desktop.viewport);
  await button(page, "Apply").click();
  await page.waitForURL(/results\/4/);
  await expect(page.getByRole("button", { name: /^Ada: .*Wed 16 Mar/ }).first()).toBeVisible();
  await openTab(page, "Rules");
  await expect(rules(page)).not.toContainText("in a row");
});
