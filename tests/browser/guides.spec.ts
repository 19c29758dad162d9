/** Each guide's main path, on its sample. The manual's pictures are copied from test-results/pictures. */
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../support/allot";
import { assign, button, chooseFiles, expect, linkOf, openSample, openTab, publish, test } from "./fixtures";
import { SCREENS } from "./screen-checks";

test.use({ viewport: { width: 1440, height: 900 } });
const PHONE = { ...SCREENS.phone, colorScheme: "light" };

async function picture(page, name, landmark) {
  await expect(landmark).toBeVisible();
  await page.mouse.move(0, 0);
  const style = "[data-sonner-toaster] { display: none }";
  await page.screenshot({ path: `test-results/pictures/${name}.png`, animations: "disabled", style });
}

test("the ward: rules, the board, a nurse's page and the hours", async ({ page, visit }) => {
  test.slow();
  await openSample(page, "ward");
  await picture(page, "rules", page.getByLabel("Hours of rest"));
  await button(page, "Assign").click();
  await page.waitForURL(/results\/1$/, { timeout: 120_000 });
  await publish(page);
  await picture(page, "board", page.getByRole("grid", { name: "Rota by person" }));
  await openTab(page, "Hours");
  await picture(page, "hours", page.getByRole("row", { name: /Chloe/ }));
  await openTab(page, "Collect");
  const nurse = await visit(PHONE);
  await nurse.goto(await linkOf(page, "Chloe"));
  await picture(nurse, "phone", nurse.getByRole("heading", { name: "Your next shift" }));
});

test("the café: the shifts, and a rota with one place open", async ({ page }) => {
  await openSample(page, "café");
  await openTab(page, "Shifts");
  await picture(page, "shifts", button(page, "Weekly pattern"));
  await assign(page, "43 of 44");
});

test("projects: files, choices from a phone, and a result with reasons", async ({ page, visit }) => {
  const folder = path.join(ROOT, "samples/class");
  const files = fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name))]);
  await page.getByRole("link", { name: "Import files" }).click();
  await chooseFiles(page, Object.fromEntries(files));
  await picture(page, "import", button(page, "Create plan"));
  await page.goto("/plans");
  await openSample(page, "class");
  await assign(page, "of 24 placed.");
  await picture(page, "result", page.getByRole("button", { name: "Apply" }).first());

  await openTab(page, "Collect");
  await button(page, "Ask for choices").click();
  await button(page, "Open for answers").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await picture(page, "collect", button(page, "Invite or remind"));
  const student = await visit(PHONE);
  await student.goto(await linkOf(page, "Aisha Rahman"));
  await picture(student, "choices", button(student, "Save answer"));
});

test("an activity week: a timetable for each pupil", async ({ page }) => {
  test.slow();
  await page.getByRole("button", { name: "Sample: an activity week" }).click();
  await page.waitForURL(/plans\/.+\/\w+$/);
  await button(page, "Assign").click();
  await page.waitForURL(/results\/1$/, { timeout: 120_000 });
  await picture(page, "timetable", page.getByRole("region", { name: "Summary" }));
});
