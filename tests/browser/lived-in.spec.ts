import {
  assign,
  button,
  chooseFiles,
  expect,
  expectHeadline,
  importPlan,
  openSample,
  openTab,
  pickFromMenu,
  test,
} from "./fixtures";
import { checksOn, SCREENS } from "./screen-checks";

const dialog = (page) => page.getByRole("dialog");

async function publishedLinkOf(page, name) {
  await button(page, "Publish").click();
  await button(dialog(page), "Publish").click();
  await expect(button(page, "Withdraw")).toBeVisible();
  await openTab(page, "Collect");
  await button(page, `Link of ${name}`).click();
  const link = await page.getByLabel("Private link", { exact: true }).inputValue();
  await page.keyboard.press("Escape");
  return link;
}

async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

const day = (offset) => new Date(Date.now() + offset * 86_400_000).toISOString().slice(0, 10);

for (const [device, screen] of Object.entries(SCREENS)) {
  test.describe(device, () => {
    test.use(screen);

    test("a changed name or address asks whose the link is, and a supervisor is renamed once", async ({
      page,
      visit,
    }) => {
      const { check, text } = checksOn(page, device);
      await openSample(page, "class");
      await openTab(page, "Projects");
      await type(page, "Supervisor: Line-following robot", "Dr Quill");
      await type(page, "Supervisor: Drone photo mapping", "dr quill");
      await expect(page.getByLabel("Supervisor: Drone photo mapping")).toHaveValue("Dr Quill");
      await assign(page, "20 of 24 placed.");
      const link = await publishedLinkOf(page, "Aisha Rahman");
      const student = await visit();
      const opensFor = async (words) => {
        await student.goto("about:blank");
        await student.goto(link);
        await expect(student.getByText(words)).toBeVisible();
      };

      await openTab(page, "Students");
      await type(page, "Shown as: S2401", "Aisha Okonkwo-Rahman Lee");
      await type(page, "Shown as: S2401", "Noor Haddad");
      await check("holder-name", text(/^Is “Noor Haddad” the same person as/));
      await page.keyboard.press("Escape");
      await expect(text("Not saved, since the question was not answered.")).toBeVisible();
      await page.getByLabel("Shown as: S2401").press("Enter");
      await button(page, "The same person").click();
      await expect(text("Not saved")).toBeHidden();
      await opensFor("The private page of Noor Haddad");

      await pickFromMenu(page, "Import", "Tables of the plan");
      await chooseFiles(page, { "students.csv": "worker,email\nS2401,noor@example.org" });
      await check("import-links", page.getByLabel("End their old links"));
      await page.getByLabel("End their old links").uncheck();
      await page.locator("form").getByRole("button", { name: "Import", exact: true }).click();
      await page.waitForURL(/eligibility$/);
      await opensFor("The private page of Noor Haddad");

      await openTab(page, "Students");
      await type(page, "E-mail: S2401", "haddad@example.org");
      await check("holder-address", text("Should the old link end?"));
      await button(page, "End the old link").click();
      await expect
        .poll(async () =>
          (
            await student.request.get("/api/me", { headers: { Authorization: `Bearer ${link.split("#")[1]}` } })
          ).status(),
        )
        .toBe(401);
      await button(page, "Remove S2401").click();
      await expect(text("Remove “Noor Haddad (S2401)”?")).toBeVisible();
      await page.keyboard.press("Escape");

      await openTab(page, "Rules");
      await page.getByLabel("Name: Dr Quill").first().fill("Prof Quill");
      await page.keyboard.press("Enter");
      await check("rules-renamed", page.getByLabel("Name: Prof Quill"));
      await openTab(page, "Result");
      await expect(page.locator("main")).toContainText(/Prof Quill[^]*Noor Haddad|Noor Haddad[^]*Prof Quill/);
      await expect(text("Out of date")).toBeHidden();
    });

    test("a worked shift is corrected on the rota, stays through a change, and a stale print says so", async ({
      page,
    }) => {
      const { check, text } = checksOn(page, device);
      const shifts = [-2, 9].map((offset) => `Desk ${offset},Desk,${day(offset)} 09:00,${day(offset)} 17:00`);
      await importPlan(page, {
        "shifts.csv": ["job,name,start,end", ...shifts].join("\n"),
        "choices.csv": "worker,job\nAda,Desk -2\nBo,Desk 9",
        "settings.csv": "setting,value\nkind,staff",
      });
      await assign(page, "2 of 2 places filled.");
      await page.goto(`${page.url()}?week=1`);
      await page
        .locator("[aria-busy=false]")
        .getByRole("button", { name: /^Ada: Desk.*started/ })
        .click();
      await check("correction", button(page, "Did not turn up"));
      await page.getByRole("list", { name: "Options" }).getByRole("button", { name: "Bo" }).click();
      await check("corrected", text(/^Applied: Bo worked “Desk.*” instead of Ada/));

      await openTab(page, "Time off");
      await button(page, "Add time off for Bo").click();
      await button(page, "Every week").click();
      for (const box of await dialog(page).getByRole("checkbox").all()) await box.check();
      await page.getByLabel("First day").fill(day(-30));
      await check("weekly-time-off", page.getByLabel("Last day"));
      await button(page, "Add time off").click();
      await expect(dialog(page)).toBeHidden();
      await openTab(page, "Result");
      await pickFromMenu(page, "Export result", "Page to print");
      // The result's own page has the same notice.
      await expect(button(page, "Print")).toBeVisible();
      await check("print-stale", text("Out of date: the plan has changed"));
      await expect(page.getByRole("region", { name: "Week of" })).toHaveText(Array(2).fill(/Result 2, out of date/));

      await page.getByRole("link", { name: "Back to result 2" }).click();
      await expect(button(page, "Keep it as it is")).toBeVisible();
      await button(page, "Update this rota").click();
      await expectHeadline(page, "1 of 2 places filled.");
      await expect(page.getByRole("list", { name: "Moves" }).getByRole("listitem")).toHaveCount(1);
    });
  });
}

test("a private page keeps its draft while the server is busy, and drops a result that is withdrawn", async ({
  page,
  visit,
}) => {
  await importPlan(page, { "choices.csv": "student,project\nAda,Robots\nBo,Chess" });
  await assign(page, "2 of 2 placed.");
  const link = await publishedLinkOf(page, "Ada");
  await button(page, "Ask for choices").click();
  await button(page, "Open for answers").click();
  await expect(dialog(page)).toBeHidden();

  const student = await visit();
  await student.clock.install();
  await student.goto(link);
  await expect(student.getByRole("region", { name: "Your project" })).toContainText("Robots");
  let refusals = 0;
  const busy = {
    status: 429,
    headers: { "Retry-After": "0" },
    json: { ok: false, error: "Many people are using Allot." },
  };
  await student.route("**/api/me", (route) =>
    route.request().method() === "PUT" && refusals++ < 5 ? route.fulfill(busy) : route.continue(),
  );
  await button(student, /^All projects/).click();
  await student.getByRole("checkbox", { name: /Chess/ }).check();
  await button(student, "Save answer").click();
  await expect(student.getByText("Many people are using Allot.")).toBeVisible();

  await openTab(page, "Result");
  await button(page, "Withdraw").click();
  await button(dialog(page), "Withdraw").click();
  await expect(button(page, "Publish")).toBeVisible();
  await student.clock.fastForward("01:00");
  await expect(student.getByRole("region", { name: "Your project" })).toBeHidden();
  await button(student, "Save answer").click();
  await expect(student.getByText(/^Saved/)).toBeVisible();
  await expect(button(student, "Chosen (2)")).toBeVisible();
});
