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
import { checksOn, SCREENS } from "./screen-checks";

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
  await expect(changes.first()).toHaveText("1 pair removedSee alla – y");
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

async function checkBothWidths(page, name, landmark) {
  for (const device of ["phone", "desktop"]) {
    await page.setViewportSize(SCREENS[device].viewport);
    await checksOn(page, device).check(name, landmark);
  }
}

test("the sure slips are mended at once, and any other name by search", async ({ page }) => {
  const spare = Array.from({ length: 60 }, (_, at) => `Survey ${at}`);
  await page.getByRole("link", { name: "Import files" }).click();
  await chooseFiles(page, {
    "students.csv": "Student ID,Name\nS1234,Ada Lovelace\nS1244,Bo Chen\nS2001,Cy Young",
    "projects.csv": ["Project", "Chess engine", "Compilers", "Robot arm", "Tide tables", ...spare].join("\n"),
    "choices.csv": [
      "Student ID,Name,First choice,Second choice",
      "S1243,Ada Lovelace,Compilers,Robot arm",
      "S1244,Bo Chen,Robot arn,Chess",
      "S2001,Cy Young,the one about the sea,Compilers",
    ].join("\n"),
  });
  await page.getByLabel("Plan name").fill("Final year");
  await checkBothWidths(page, "import-slips", button(page, "Mend all"));
  await button(page, "Mend all").click();
  const mended = page.getByRole("list", { name: "Spellings mended" }).getByRole("listitem");
  await expect(mended).toHaveText([/S1243.*S1234 for Ada Lovelace/, /Robot arn.*Robot arm/]);
  await expect(button(page, "Read Robot arn as Robot arm")).toBeHidden();
  await button(page, "Read Chess as Chess engine").click();
  await expect(button(page, "Read Chess as Chess engine")).toBeHidden();

  await button(page, "Choose what the one about the sea means").click();
  await page.getByLabel("Search all projects").fill("survey");
  await checkBothWidths(page, "import-mend", page.getByText("The likeliest 30 of 60."));
  await page.getByLabel("Search all projects").fill("tab tid");
  await page.getByRole("dialog").getByRole("button", { name: "Tide tables" }).click();
  await expect(page.getByRole("heading", { name: "3 students, each ranking 2 of 64 projects." })).toBeVisible();
  await expect(page.getByLabel("Plan name")).toHaveValue("Final year");
});

test("every change can be reached, with its old and new value", async ({ page }) => {
  const jobs = (places) =>
    ["job,capacity", ...Array.from({ length: 2100 }, (_, at) => `Room ${at + 1},${places}`)].join("\n");
  await importPlan(page, { "w.csv": "worker\nAda", "j.csv": jobs(2) });
  await pickFromMenu(page, "Import", "Tables of the plan");
  await chooseFiles(page, { "j.csv": jobs(3), "w.csv": "worker\nBo" });
  await checkBothWidths(page, "import-changes", page.getByText("capacity: 2 becomes 3").first());
  await button(page, "See all: 2,100 jobs changed").click();
  const rows = page.getByRole("dialog").getByRole("listitem");
  await button(page, "Next changes").click();
  await checkBothWidths(page, "import-all-changes", page.getByText("51–100 of 2,100"));
  await page.getByLabel("Page, of 42").fill("42");
  await page.keyboard.press("Enter");
  await expect(rows.last()).toHaveText("Room 2100capacity: 2 becomes 3");
  await page.getByLabel("Search these changes").fill("room 2077");
  await expect(rows).toHaveText(["Room 2077capacity: 2 becomes 3"]);
});

test("a file of the same name, an error and a lost connection lose nothing", async ({ page }) => {
  await page.getByRole("link", { name: "Import files" }).click();
  await chooseFiles(page, { "e.csv": "worker,job\na,x" });
  await page.getByLabel("Plan name").fill("Both teams");
  await chooseFiles(page, { "j.csv": "job,capacity\nx,many" });
  await expect(button(page, "Create plan")).toBeHidden();
  await button(page, "Remove j.csv").click();
  await chooseFiles(page, { "e.csv": "worker,job\nb,x" });
  await expect(page.getByText("The new e.csv took the place of the earlier file of that name.")).toBeVisible();
  await expect(button(page, "Create plan")).toBeEnabled();

  await page.route("**/api/imports/tables", (route) => route.abort(), { times: 1 });
  await button(page, "Keep both").click();
  await expect(button(page, "Remove e (2).csv")).toBeVisible();
  await expect(button(page, "Try again")).toBeVisible();
  await expect(button(page, "Create plan")).toBeDisabled();
  await button(page, "Try again").click();
  await expect(page.getByLabel("Plan name")).toHaveValue("Both teams");
  await button(page, "Create plan").click();
  await expect(page.getByRole("navigation", { name: "Plan" })).toContainText("Workers 2");
});
