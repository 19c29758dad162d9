import {
  assign,
  button,
  downloaded,
  expect,
  expectHeadline,
  linkOf,
  openSample,
  openTab,
  pickFromMenu,
  publish,
  test,
} from "./fixtures";
import { checksOn, PHONE, SCREENS } from "./screen-checks";

async function opened(page, visit, name) {
  const visitor = await visit(PHONE);
  await visitor.goto(await linkOf(page, name));
  await page.keyboard.press("Escape");
  return visitor;
}

for (const [device, screen] of Object.entries(SCREENS)) {
  test.describe(device, () => {
    test.use(screen);

    test("a supervisor goes from a proposal and a ranking to their list of students", async ({ page, visit }) => {
      const { check, text } = checksOn(page, device);
      await openSample(page, "class");
      await openTab(page, "Supervisors");
      await button(page, "Ask supervisors").click();
      await page.getByLabel("They rank or veto them").check();
      await page.getByLabel("Deadline").fill("2991-03-01T17:00");
      await check("supervisors-form", button(page, "Open for answers"));
      await button(page, "Open for answers").click();
      await check("supervisors", text("0 of 5 are done."));

      const osei = await opened(page, visit, "Dr Amara Osei");
      const own = checksOn(osei, "phone");
      await button(osei, "Propose a project").tap();
      await osei.getByLabel("Title").fill("Kite camera");
      await osei.getByLabel("Description").fill("Photograph the coast from a kite.");
      await button(osei, "Send for approval").tap();
      await expect(osei.getByText("Waiting for approval")).toBeVisible();
      await osei.getByLabel("Most students").fill("5");
      await button(osei, "Save limit").tap();
      await expect(osei.getByText("Saved.", { exact: true })).toBeVisible();

      await page.goto(`${page.url()}?view=proposals`);
      await check("proposals", text("Photograph the coast from a kite."));
      await button(page, "Approve: Kite camera").click();
      await expect(text("No proposal is waiting")).toBeVisible();

      await openTab(page, "Collect");
      await button(page, "Ask for choices").click();
      await page.getByLabel("Fewest choices").fill("1");
      await button(page, "Open for answers").click();
      const bruno = await opened(page, visit, "Bruno Costa");
      await button(bruno, /^All projects/).tap();
      await bruno.getByRole("checkbox", { name: "Kite camera" }).tap();
      await button(bruno, "Save answer").tap();
      await expect(bruno.getByText(/^Saved/)).toBeVisible();

      await osei.reload();
      await expect(osei.getByRole("list", { name: "Applicants" })).toContainText(/Bruno Costa.*Kite camera/);
      await expect(osei.getByRole("main")).not.toContainText("Chess engine");
      await button(osei, "Veto: Aisha Rahman").tap();
      await own.check("supervisor-page", own.text("Not saved yet."));
      await button(osei, /^Your order/).tap();
      await button(osei, "Move up: Daniel Okafor").tap();
      await button(osei, "Save ranking").tap();
      await own.check("supervisor-order", own.text("Your ranking is saved."));

      await openTab(page, "Rules");
      await page.getByRole("link", { name: "Compare the goals" }).click();
      await check("goals-two-sides", text("Nobody is passed over"));
      await openTab(page, "Rules");
      await page.getByRole("radio", { name: "Stable" }).check();
      await check("aims-two-sides", text("Stability comes first"));
      await assign(page, "placed");
      await check("result-stable", text("It is stable"));
      await publish(page);

      await osei.reload();
      const students = osei.getByRole("region", { name: "Your students" });
      await own.check("supervisor-students", students);
      await expect(students).toContainText(/Daniel Okafor/);
      await expect(students).not.toContainText("Aisha Rahman");
    });

    test("after a result come a reasoned move, a second round, second markers and the board's report", async ({
      page,
      visit,
    }) => {
      const { check, text } = checksOn(page, device);
      await openSample(page, "class");
      await assign(page, "20 of 24 placed");
      await page.getByRole("link", { name: "By supervisor" }).click();
      await check(
        "result-by-supervisor",
        page.getByRole("link", { name: "By supervisor" }).and(page.locator("[aria-current]")),
      );
      const csv = await downloaded(page, () => pickFromMenu(page, "Export result", "By supervisor (CSV)"));
      expect(csv.text).toMatch(/supervisor,load,limit.*\r\nDr Amara Osei,3,4/);
      await page.getByRole("link", { name: "By student" }).click();
      await page
        .getByRole("region", { name: "Who does what" })
        .getByRole("row", { name: "Daniel Okafor" })
        .getByRole("button")
        .click();
      await page.getByRole("menuitem", { name: "Keep this" }).click();
      await page.getByLabel("Reason").fill("Promised at his interview");
      await button(page, "Save this change").click();
      await page.waitForURL(/results\/2/);
      await publish(page);

      await button(page, "Start a second round").click();
      await page.getByLabel("Fewest choices").fill("1");
      await check("round-form", button(page, "Open for answers"));
      await button(page, "Open for answers").click();
      await check("round", text("Round 2"));
      const student = await opened(page, visit, "Elena Petrova");
      await expect(student.getByRole("checkbox").first()).toBeVisible();
      await expect(student.getByRole("checkbox", { name: "Chess engine" })).toHaveCount(0);
      await student.getByRole("checkbox").first().tap();
      await button(student, "Save answer").tap();
      await expect(student.getByText(/^Saved/)).toBeVisible();
      await assign(page, "21 of 24 placed");

      await page.getByRole("link", { name: "Report for a board" }).click();
      await check("board-report", text("Promised at his interview"));
      await page.goBack();
      await button(page, "Assign second markers").click();
      await expectHeadline(page, "21 of 21 placed");
      await check("second-markers", text("Nobody marks a project that they supervise"));
    });
  });
}
