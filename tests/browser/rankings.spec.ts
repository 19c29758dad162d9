import { button, chooseFiles, expect, openSample, openTab, pickFromMenu, test } from "./fixtures";
import { checksOn, SCREENS } from "./screen-checks";

for (const [device, screen] of Object.entries(SCREENS)) {
  test.describe(device, () => {
    test.use(screen);

    test("a supervisor's ranking is imported, edited and cleared, and an old tab overwrites nothing", async ({
      page,
    }) => {
      const { check, text } = checksOn(page, device);
      await openSample(page, "class");
      await pickFromMenu(page, "Import", "Tables of the plan");
      await chooseFiles(page, { "osei.csv": "Supervisor,1st,2nd\nDr Amara Osie,Bruno Costa,Aisha Rahman" });
      await button(page, /Dr Amara Osei/).click();
      await check("import-rankings", text("7 rankings removed"));
      await page.locator("form").getByRole("button", { name: "Import", exact: true }).click();
      await page.waitForURL(/eligibility$/);

      await openTab(page, "Rankings");
      await check("rankings", page.getByRole("row", { name: "Dr Amara Osei 9 2" }));
      await page.getByRole("link", { name: "Dr Amara Osei" }).click();
      const applicants = page.getByRole("list", { name: "Applicants" }).getByRole("listitem");
      await expect(applicants.first()).toContainText(/Bruno Costa.*Drone photo mapping \(choice 1\).*Mark 58/);
      const old = await page.context().newPage();
      await old.goto(page.url());

      await page.getByLabel("Rank: Daniel Okafor").fill("1");
      await page.keyboard.press("Enter");
      await expect(applicants.first()).toContainText("Daniel Okafor");
      await check("ranking", applicants.first());
      await old.getByLabel("Rank: Daniel Okafor").fill("3");
      await old.keyboard.press("Enter");
      await expect(old.getByText(/"1"|“1”/)).toBeVisible();

      await button(page, "Clear").click();
      await page.getByRole("dialog").getByRole("button", { name: "Clear" }).click();
      await expect(page.getByLabel("Rank: Bruno Costa")).toHaveValue("");
      await button(page, "Rank by mark").click();
      await expect(page.getByLabel("Rank: Aisha Rahman")).toHaveValue("2");

      await openTab(page, "Students");
      await page.getByLabel("Mark: S2401").fill("72.5%");
      await page.keyboard.press("Enter");
      await expect(page.getByLabel("Mark: S2401")).toHaveValue("72.5");
    });
  });
}
