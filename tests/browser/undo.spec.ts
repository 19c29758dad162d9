import { assign, button, COURSE, expect, importPlan, openTab, test } from "./fixtures";

const cell = (page, name) => page.getByRole("checkbox", { name, exact: true });
const listed = async (page) =>
  (await page.request.get(page.url().replace(/\/plans\/([^/]+).*/, "/api/plans/$1/tables/eligibility"))).text();
const sorted = async (page) => (await listed(page)).split("\r\n").sort();

test("a click and a key edit a cell without erasing it, and each edit is undone in turn", async ({ page }) => {
  await importPlan(page, { ...COURSE, "more.csv": "student,project,rank\nEd,Chess,\nEd,Tides,2" });
  const before = await sorted(page);
  await cell(page, "Ada: Robots, rank 1").click();
  await page.keyboard.press("p");
  await expect(cell(page, "Ada: Robots, rank 1, pinned")).toBeChecked();
  await cell(page, "Ed: Chess").click();
  await page.keyboard.press("f");
  await expect(cell(page, "Ed: Chess, forbidden")).toBeChecked();
  await cell(page, "Di: Chess").click();
  await page.keyboard.type("12");
  await cell(page, "Bo: Chess, rank 2").click();
  await button(page, "Clear cell").click();
  await expect(cell(page, "Bo: Chess")).not.toBeChecked();
  await cell(page, "Cy: Chess, rank 2").dblclick();
  await page.getByLabel("Rank", { exact: true }).fill("5");
  await page.getByRole("radio", { name: "Forbid" }).check();
  await button(page, "Save").click();
  await expect(cell(page, "Cy: Chess, rank 5, forbidden")).toBeChecked();

  await assign(page, "4 of 5 placed.");
  await openTab(page, "Who can do what");
  await page.getByRole("link", { name: "List" }).click();
  await button(page, "Remove Tides from Ada").click();
  await button(page, "Undo").click();
  await expect(button(page, "Remove Tides from Ada")).toBeVisible();
  await page.getByRole("link", { name: "Grid" }).click();
  await expect(cell(page, "Ada: Tides, rank 3")).toBeChecked();
  for (let edit = 0; edit < 5; edit++) await page.keyboard.press("ControlOrMeta+z");
  await expect(button(page, "Undo")).toBeHidden();
  await expect(page.getByText("Undone: pin for Ada: Robots")).toBeVisible();
  expect(await sorted(page)).toEqual(before);
  await openTab(page, "Rules");
  await expect(page.getByRole("region", { name: "Pins and forbids" })).toContainText("None yet");
});

test("an undo leaves a second editor's change alone, and a rank that loses to one stays typed", async ({ page }) => {
  await importPlan(page, COURSE);
  const edit = (tab, name, key) =>
    Promise.all([tab.waitForResponse((answer) => answer.request().method() === "POST"), cell(tab, name).press(key)]);
  await expect(cell(page, "Ada: Tides, rank 3")).toBeEnabled();
  await edit(page, "Ada: Tides, rank 3", "2");
  const other = await page.context().newPage();
  await other.goto(page.url());
  await expect(cell(other, "Ada: Tides, rank 2")).toBeEnabled();
  await edit(other, "Ada: Tides, rank 2", "7");
  await button(page, "Undo").click();
  await expect(page.getByText(/Not undone: rank 2 for Ada: Tides.*changed this to "rank 7"/)).toBeVisible();

  await cell(page, "Ada: Tides, rank 7").dblclick();
  await page.getByLabel("Rank", { exact: true }).fill("4");
  await edit(other, "Ada: Tides, rank 7", "Delete");
  await button(page, "Save").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Someone else has changed this");
  await expect(page.getByLabel("Rank", { exact: true })).toHaveValue("4");
  await button(page, "Save").click();
  await expect(cell(page, "Ada: Tides, rank 4")).toBeChecked();
});
