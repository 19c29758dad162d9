import {
  assign,
  button,
  chooseFiles,
  downloaded,
  expect,
  expectHeadline,
  importPlan,
  openSample,
  openTab,
  pickFromMenu,
  test,
} from "./fixtures";

test("problems are listed by row, and nothing is saved until they are mended and confirmed", async ({ page }) => {
  await page.getByRole("link", { name: "Import files" }).click();
  const template = await downloaded(page, () => page.getByRole("link", { name: "eligibility.csv template" }).click());
  await chooseFiles(page, { [template.name]: template.text, "jobs.csv": "job,capacity\nfront desk,2\nkitchn,a few" });
  await expect(page.getByText('jobs.csv, row 3: capacity "a few" is not a whole number.')).toBeVisible();
  await expect(button(page, "Create plan")).toBeHidden();

  await chooseFiles(page, { "jobs.csv": "job,capacity\nfront desk,2\nkitchn,1" });
  await expect(page.getByText(/eligibility.csv, row 3: job "kitchen".*The nearest is "kitchn"/)).toBeVisible();
  await expect(button(page, "Create plan")).toBeEnabled();
  await page.goto("/plans");
  await expect(page.getByRole("heading", { name: "Who does what?" })).toBeVisible();
});

test("a second import shows what it would add, change and remove", async ({ page }) => {
  await importPlan(page, { "e.csv": "worker,job,rank\na,x,1\na,y,2\nb,x,1" });
  await pickFromMenu(page, "Import", "Tables of the plan");
  await chooseFiles(page, { "e.csv": "worker,job,rank\na,x,2\nb,x,1\nc,x,1" });
  const changes = page.getByRole("list", { name: "Changes" }).getByRole("listitem");
  await expect(changes).toHaveText([/^1 pair changed/, /^1 worker added/, /^1 pair added/]);
  await page.getByLabel("Replace").check();
  await expect(changes.first()).toHaveText("1 pair removeda – y");
  await page.getByRole("region", { name: "Confirm" }).getByRole("button", { name: "Import" }).click();
  await expect(page.getByRole("navigation", { name: "Plan" })).toContainText("Workers 3");
  await assign(page, "1 of 3 placed.");
  await openTab(page, "Who can do what");
  await button(page, "Undo import").click();
  await expect(page.getByRole("navigation", { name: "Plan" })).toContainText("Workers 2");
  await expect(page.getByRole("checkbox", { name: "a: y, rank 2" })).toBeChecked();
});

test("a plan's exported tables make the same plan again", async ({ page }) => {
  const exportAll = async () => {
    const texts = {};
    for (const table of ["Staff", "Shifts", "Time off", "Settings"]) {
      texts[`${table}.csv`] = (await downloaded(page, () => pickFromMenu(page, "Export plan", table))).text;
    }
    return texts;
  };
  await openSample(page, "café");
  const files = await exportAll();
  await page.goto("/plans");
  await importPlan(page, files);
  expect(await exportAll()).toEqual(files);
  await assign(page, "43 of 44 places filled.");
});

test("an edited assignment is checked, saved as imported, and shown against the maximum", async ({ page }) => {
  await importPlan(page, { "e.csv": "worker,job\na,x\na,y\nb,x" });
  await pickFromMenu(page, "Import", "An assignment");
  await chooseFiles(page, { "last year.csv": "worker,job\na,x\nb,y" });
  await expect(page.getByText('last year.csv, row 3: "b" is not eligible for "y"')).toBeVisible();
  await button(page, "Save as a result").click();
  await expectHeadline(page, "1 of 2 placed. Allot can place 2, which is 1 more.");
  await expect(page.getByRole("region", { name: "Summary" })).toContainText(/Imported.*last year.csv/);
});
