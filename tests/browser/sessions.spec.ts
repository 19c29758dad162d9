import {
  assign,
  button,
  chooseFiles,
  expect,
  linkOf,
  openSample,
  openTab,
  pickFromMenu,
  publish,
  test,
} from "./fixtures";
import { checksOn, PHONE, SCREENS } from "./screen-checks";

const dialog = (page) => page.getByRole("dialog");

for (const [device, screen] of Object.entries(SCREENS)) {
  test.describe(device, () => {
    test.use(screen);

    test("a week is set up from nothing, and two friends rank its workshops and get one timetable", async ({
      page,
      visit,
    }) => {
      const { check, text } = checksOn(page, device);
      await page.getByRole("button", { name: "Start empty" }).click();
      await page.getByLabel("Name").fill("Summer week");
      await page.getByLabel("This plan is about").selectOption("sessions");
      await button(dialog(page), /Create/).click();
      await openTab(page, "Workshops");
      await button(page, "Add workshops").click();
      await dialog(page).getByLabel("Workshops").fill("Clay\nDrums, 2\nRobots, 4, Build one and race it");
      await button(dialog(page), "Add").click();
      await button(page, "Add slots").click();
      await dialog(page).getByLabel("Slots").fill("5 July 2991 09:00-10:30\n11:00-12:30");
      await check("slots-form", button(dialog(page), "Add"));
      await button(dialog(page), "Add").click();
      await expect(page.getByRole("list", { name: "Slots" }).getByRole("listitem")).toHaveCount(2);

      await pickFromMenu(page, "Import", "Tables of the plan");
      await chooseFiles(page, { "pupils.csv": "Name,Year (kept)\nAnn Lee,7\nBo Roy,8\nCy Ito,9" });
      await page.locator("form").getByRole("button", { name: "Import", exact: true }).click();
      await page.waitForURL(/(workers|eligibility)$/);
      await openTab(page, "Workshops");
      await button(page, "Edit Robots").click();
      await dialog(page).getByText("Who it is for").click();
      await dialog(page).getByLabel("From").selectOption("8");
      await check("workshop-form", dialog(page).getByText("For year 8 or 9"));
      await button(dialog(page), "Save").click();

      await openTab(page, "Collect");
      await button(page, "Ask for choices").click();
      await page.getByLabel("Fewest choices").fill("2");
      await page.getByLabel("Let them name a friend").check();
      await button(page, "Open for answers").click();
      const pupil = await visit(PHONE);
      const own = checksOn(pupil, "phone");
      for (const [name, friend, offered] of [
        ["Ann Lee", "bo roy", 2],
        ["Bo Roy", "Ann Lee", 3],
      ]) {
        await pupil.goto(await linkOf(page, name));
        await page.keyboard.press("Escape");
        await expect(pupil.getByRole("checkbox")).toHaveCount(offered);
        for (const workshop of ["Drums", "Clay"]) await pupil.getByRole("checkbox", { name: workshop }).tap();
        await pupil.getByPlaceholder("Optional").fill(friend);
        await button(pupil, "Save answer").tap();
        await own.check("own-workshops", own.text(/^Saved/));
      }
      await page.goto(`${page.url()}?view=partners`);
      await check("friends", page.getByRole("row", { name: /Ann Lee Bo Roy/ }));

      await assign(page, "2 of 3 pupils have a workshop in every slot");
      await expect(text("They gave no choices.")).toBeVisible();
      const timetableOf = (name) =>
        page.getByRole("region", { name: "Timetables" }).getByRole("row", { name }).getByRole("cell").getByRole("link");
      const titles = async (name) => timetableOf(name).allTextContents();
      expect(await titles("Ann Lee")).toHaveLength(2);
      expect(await titles("Ann Lee")).toEqual(await titles("Bo Roy"));
      await publish(page);
      await pupil.reload();
      await own.check("own-timetable", pupil.getByRole("region", { name: "Your timetable" }).getByText("Drums"));
    });

    test("the sample speaks of pupils, and prints timetables and registers", async ({ page }) => {
      const { check, text } = checksOn(page, device);
      const main = page.getByRole("main");
      await page.getByRole("button", { name: "Sample: an activity week" }).click();
      await check("workshops", text("Circus skills"));
      for (const [tab, landmark] of [
        ["Pupils", "Add a column"],
        ["Choices", "Circus skills"],
        ["Rules", "Mix classes"],
      ]) {
        await openTab(page, tab);
        await check(`week-${tab.toLowerCase()}`, main.getByText(landmark).locator("visible=true").first());
        await expect(main).not.toContainText(/shift|rota|staff/i);
      }
      await assign(page, "pupils have a workshop in every slot");
      await check("week-result", page.getByRole("region", { name: "Timetables" }));
      await expect(main).not.toContainText(/shift|rota|staff|open place/i);
      await page
        .getByRole("region", { name: "Timetables" })
        .getByRole("row", { name: "Milo Clarke" })
        .getByRole("cell")
        .getByRole("link")
        .first()
        .click();
      await check("week-move", page.getByRole("link", { name: /^Move here/ }).first());
      await expect(main).not.toContainText(/shift|rota|staff/i);
      await page.goBack();
      await pickFromMenu(page, "Export result", "Timetables to print");
      await page.waitForURL(/print$/);
      await check("week-timetables", text("Milo Clarke"));
      await page.goBack();
      await pickFromMenu(page, "Export result", "Registers to print");
      await check("week-registers", text("Present"));
    });

    test("a column is kept with each student, and a project is restricted by it", async ({ page }) => {
      const { check, text } = checksOn(page, device);
      await openSample(page, "class");
      await openTab(page, "Students");
      await button(page, "Add a column").click();
      await dialog(page).getByLabel("Name").fill("Programme");
      await button(page, "Add column").click();
      for (const [student, programme] of Object.entries({ S2401: "CS", S2402: "Data Science", S2403: "Maths" })) {
        await page.getByLabel(`Programme: ${student}`).fill(programme);
        await Promise.all([
          page.waitForResponse((response) => response.request().method() === "POST"),
          page.keyboard.press("Enter"),
        ]);
      }
      await check("kept-column", button(page, "Rename or remove the column Programme"));
      await openTab(page, "Projects");
      await button(page, "For anyone: Chess engine").click();
      for (const programme of ["CS", "Data Science"]) await dialog(page).getByLabel(programme, { exact: true }).check();
      await check("audience", text("For CS or Data Science"));
      await button(dialog(page), "Save").click();
      await expect(button(page, "For CS or Data Science: Chess engine")).toBeVisible();
    });
  });
}
