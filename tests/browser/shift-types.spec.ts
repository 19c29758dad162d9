import { button, chooseFiles, expect, openSample, openTab, pickFromMenu, test } from "./fixtures";
import { checksOn, SCREENS } from "./screen-checks";

for (const [device, options] of Object.entries(SCREENS)) {
  test.describe(device, () => {
    test.use(options);

    test("a manager gives shifts their types without a file, and then imports rules that use them", async ({
      page,
    }) => {
      const { check, text } = checksOn(page, device);
      await openSample(page, "café");
      await openTab(page, "Shifts");
      await button(page, "Weekly pattern").click();
      const shift = page.getByRole("group", { name: "Shift 1" });
      await shift.getByLabel("Name").fill("Stocktake");
      await expect(shift.getByLabel("Type")).toHaveValue("Stocktake");
      await shift.getByLabel("Break, minutes").fill("30");
      await check("types-pattern", button(page, "Create the shifts"));
      await button(page, "Create the shifts").click();
      await expect(page.getByText("Added 7 shifts.")).toBeVisible();

      await button(page, "Types and breaks").click();
      const stocktake = page.getByRole("group", { name: "Stocktake" });
      await expect(stocktake.getByLabel("Break, minutes")).toHaveValue("30");
      await stocktake.getByLabel("Type").fill("Stock, Back room");
      await stocktake.getByLabel("Break, minutes").fill("600");
      await button(page, "Save").click();
      await expect(page.getByRole("dialog")).toContainText("Break of 600 minutes leaves nothing");
      await stocktake.getByLabel("Break, minutes").fill("45");
      await check("types-dialog", button(page, "Save"));
      await button(page, "Save").click();
      await page.getByRole("link", { name: "List", exact: true }).click();
      await expect(page.getByLabel(/^Type: Stocktake/).first()).toHaveValue("Stock;Back room");
      await expect(page.getByLabel(/^Extra places: /)).toHaveCount(0);
      await check("types-table", text("Click any cell"));
      await page.getByRole("link", { name: "Show all columns" }).click();
      await expect(page.getByLabel(/^Extra places: /).first()).toBeAttached();

      await pickFromMenu(page, "Import", "Tables of the plan");
      await chooseFiles(page, {
        "rules.csv": "Rule,Type,Days,Max,Weight\nDays in a row,stock,,2,\njobs,Stock,weekends,1,5",
        "requests.csv": "Name,Shift,Wish\nBen,Stock,avoid",
      });
      const changes = page.getByRole("list", { name: "Changes" });
      await expect(changes).toContainText("2 rules added");
      await expect(changes).toContainText("1 wish added");
      await check("types-import", changes);
    });
  });
}
