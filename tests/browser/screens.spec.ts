import {
  assign,
  button,
  chooseFiles,
  COURSE,
  FORM,
  expect,
  importPlan,
  openSample,
  openUntimedCafe,
  openTab,
  pickFromMenu,
  test,
} from "./fixtures";
import { checksOn, SCREENS } from "./screen-checks";
import { longRota } from "../support/long-rota";

// These are the longest tests, and would otherwise end on one worker while the other waits.
test.describe.configure({ mode: "parallel" });

for (const [device, options] of Object.entries(SCREENS)) {
  test.describe(device, () => {
    test.use(options);

    test("every screen fits its width and has no accessibility violation", async ({ page }) => {
      test.slow();
      const { check, text } = checksOn(page, device);
      await check("start", text("Start empty"));
      await page.getByRole("link", { name: "Import files" }).click();
      await check("import", text("No file yet?"));
      await chooseFiles(page, FORM);
      await check("import-preview", button(page, "Create plan"));
      await chooseFiles(page, { "Scores.csv": "Student,Robots,Chess\nDi,5,3" });
      await check("import-question", button(page, "High is better"));

      await page.goto("/plans");
      await openUntimedCafe(page);
      await check("grid", text("A striped cell"));
      await assign(page, "31 of 32");
      await check("result-cafe", text("Open places, and why"));
      await pickFromMenu(page, "Export result", "Page to print");
      await check("print", button(page, "Print"));
      await openTab(page, "Result");
      await page.getByRole("link", { name: "How it was found" }).click();
      await page.getByRole("slider").fill("5");
      await check("steps-paths", text("Phase 2: paths"));
      await page.getByRole("slider").press("End");
      await check("steps-cover", text("The cover."));
      await openTab(page, "Staff");
      await check("workers", text("Click any cell"));

      await page.goto("/plans");
      await openSample(page, "class");
      await page.getByRole("link", { name: "List" }).click();
      await check("list", page.getByRole("button", { name: "Add a project" }).first());
      await assign(page, "20 of 24");
      await check("result-class", text("Who is left out"));
      await button(page, /^Apply/)
        .first()
        .click();
      await expect(button(page, "Undo")).toBeVisible();
      await check("result-fixed", button(page, "Undo"));
      await page.goto(page.url().replace(/results.*/, "import"));
      await chooseFiles(page, { "late.csv": "student,project\nZoe,Chess engine" });
      await check("import-into", text("Zoe"));
      await openTab(page, "Result");
      await page.waitForURL(/results\/\d+$/);
      await pickFromMenu(page, "Import", "An assignment");
      await chooseFiles(page, { "old.csv": "worker,job\nS2401,Chess engine\nS2402,Chess engine" });
      await check("import-assignment", button(page, "Save as a result"));
      await openTab(page, "History");
      await check("history", page.getByRole("list", { name: "Saved results" }));

      await button(page, "Compare").click();
      await check("compare", text("Who moved"));
      await openTab(page, "Rules");
      await check("rules-class", text("Even out the loads of supervisors"));
      await page.getByRole("link", { name: "Compare the goals" }).click();
      await check("goals", button(page, /Use this goal/).first());

      await page.goto("/plans");
      await importPlan(page, {
        ...COURSE,
        "projects.csv": `${COURSE["projects.csv"].replace("places", "places,minimum").replace(/,\d/g, "$&,")}\nMaps,4,3,Dr Roy`,
        "late.csv": "student,project,rank\nFlo,Drones,1\nGus,Maps,1",
        "rules.csv": "student,project,rule\nAda,Robots,pin\nEd,Maps,forbid\nCy,Chess,forbid",
      });
      await check("grid-rules", text("P to pin"));
      await button(page, "Rank").click();
      await page.getByRole("checkbox", { name: "Ada: Robots" }).click();
      await check("pair", page.getByRole("dialog"));
      await page.keyboard.press("Escape");
      await openTab(page, "Projects");
      await check("jobs", text("Click any cell"));
      await openTab(page, "Rules");
      await check("rules", text("always gets"));
      await assign(page, "5 of 7");
      await check("result-rules", text("Load of each supervisor"));
      await page.getByRole("region", { name: "Who is left out" }).getByRole("link").first().click();
      await page.getByRole("link", { name: "Why not?: Drones" }).click();
      await check("why-not", text("If it were granted"));
      await page.getByRole("link", { name: "Grant it" }).click();
      await check("move", button(page, "Save this change"));

      await page.goto(`${page.url().replace(/results.*/, "")}results/9`);
      await check("not-found", text("There is nothing here"));
      await page.goto("/plans");
      await check("plans", page.getByRole("list", { name: "Your plans" }));
      await page.getByRole("button", { name: "Start empty" }).click();
      await check("new-plan", page.getByRole("dialog"));
      await page.keyboard.press("Escape");
      await button(page, "Sign out").click();
      await check("sign-in", button(page, "Sign in"));
    });

    test("so does every screen of a rota", async ({ page }) => {
      const { check, text } = checksOn(page, device);
      const dialog = async (name, opener) => {
        await opener.click();
        await check(name, page.getByRole("dialog").getByRole("button").first());
        await page.keyboard.press("Escape");
      };
      await openSample(page, "café");
      await check("rota-staff", text("Click any cell"));
      await openTab(page, "Shifts");
      await page.getByRole("link", { name: "List", exact: true }).click();
      await check("rota-shifts", text("Write times as"));
      await dialog("rota-pattern", button(page, "Weekly pattern"));
      await openTab(page, "Time off");
      await check("rota-time-off", text("Every Tuesday"));
      await dialog("rota-add-time-off", button(page, "Add time off for Ben"));
      await openTab(page, "Who can do what");
      await check("rota-list", page.getByRole("button", { name: "Add a shift" }).first());
      await openTab(page, "Rules");
      await check("rota-rules", page.getByLabel("Hours of rest"));
      await assign(page, "43 of 44");
      await check("rota-by-person", text("Open places, and why"));
      await dialog("rota-sick", button(page, "Someone is off sick"));
      await button(page, /^Amara: /)
        .first()
        .click();
      await check("rota-place", page.getByRole("list", { name: "Options" }));
      await page.keyboard.press("Escape");
      await page.getByRole("link", { name: "By shift" }).click();
      await check("rota-by-shift", page.getByRole("list", { name: "Rota by shift" }));
      await pickFromMenu(page, "Export result", "Page to print");
      await check("rota-print", button(page, "Print"));
      await openTab(page, "Shifts");
      await dialog("rota-copy", button(page, "Copy a week"));

      await page.goto("/plans");
      await importPlan(page, longRota());
      await openTab(page, "History");
      await button(page, "Assign").first().click();
      await expect(button(page, "Stop and keep the best")).toBeVisible({ timeout: 60_000 });
      await check("rota-search", button(page, "Stop and keep the best"));
      await button(page, "Stop and keep the best").click();
      await page.waitForURL(/results\/1$/);
    });
  });
}
