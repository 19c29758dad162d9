import { assign, button, expect, importPlan, linkOf, openSample, openTab, publish, test } from "./fixtures";
import { checkBoth, PHONE } from "./screen-checks";

const ENGLISH = /\b(the|your?|and|with|not|save|choices?|shifts?|Mon|Tue|Wed|Thu|Fri|Sat|Sun)\b/i;

/** The tree holds what a screen reader is told too. */
async function expectOnly(page, language) {
  await expect(page.locator("html")).toHaveAttribute("lang", language);
  expect(await page.locator("body").ariaSnapshot()).not.toMatch(ENGLISH);
}

async function linkTo(page, name) {
  const link = await linkOf(page, name);
  await page.keyboard.press("Escape");
  return link;
}

test("a student ranks in their browser's French, switches to Dutch, and sees their result", async ({ page, visit }) => {
  await importPlan(page, { "students.csv": "Student\nAda", "projects.csv": "Project,Places\nRobots,1\nVolcans,1" });
  await openTab(page, "Collect");
  await button(page, "Ask for choices").click();
  await page.getByLabel("Fewest choices").fill("2");
  await button(page, "Open for answers").click();
  const link = await linkTo(page, "Ada");

  const student = await visit({ ...PHONE, locale: "fr-CA" });
  await student.goto(link);
  await student.getByRole("checkbox", { name: "Volcans" }).check();
  await button(student, "Enregistrer").tap();
  await expect(student.getByText(/Choisissez .* projets\. Vous en avez choisi 1\./)).toBeVisible();
  await student.getByRole("checkbox", { name: "Robots" }).check();
  await expectOnly(student, "fr");

  await student.getByLabel("Langue").selectOption("Nederlands");
  await expect(student.getByText("2 gekozen. Nog niet opgeslagen.")).toBeVisible();
  await button(student, "Opslaan").tap();
  await expect(student.getByText(/^Opgeslagen op/)).toBeVisible();
  await assign(page, "");
  await publish(page);
  await student.reload();
  await expect(student.getByRole("region", { name: "Uw project" })).toContainText("Volcans");
  await expect(student).toHaveTitle("Uw pagina · Allot");
  await expectOnly(student, "nl");

  await student.goto("/supervisor");
  await expect(student.getByText("Ce lien est incomplet")).toBeVisible();
});

test("staff whose browser asks for no language that Allot has get the plan's", async ({ page, visit }) => {
  await openSample(page, "café");
  await assign(page, "");
  await publish(page);
  await openTab(page, "Collect");
  await page.getByLabel("Their language").selectOption("Deutsch");
  await button(page, "Ask for choices").click();
  await button(page, "Open for answers").click();
  const link = await linkTo(page, "Amara");
  await checkBoth(page, "collect-language", page.getByLabel("Their language"));

  const staff = await visit({ ...PHONE, locale: "pl" });
  await staff.goto(link);
  await checkBoth(staff, "phone-german", button(staff, "Urlaub beantragen"));
  await button(staff, "Wöchentliche Verfügbarkeit").click();
  await checkBoth(staff, "phone-german-dialog", staff.getByLabel("Mittwoch"));
});
