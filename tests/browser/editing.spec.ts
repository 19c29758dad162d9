import { assign, button, expect, importPlan, openSample, openTab, pickFromMenu, test } from "./fixtures";

async function add(page, noun, names) {
  const input = page.getByLabel(`New ${noun}`);
  for (const name of names) {
    await input.fill(name);
    await input.press("Enter");
  }
  await expect(page.getByRole("button", { name: `Remove ${names.at(-1)}` })).toBeVisible();
}

test("a plan is typed in, ticked by mouse and keyboard, assigned, and goes out of date", async ({ page }) => {
  await page.getByRole("button", { name: "Start empty" }).click();
  await page.getByLabel("Plan name").fill("Weekend");
  await page.getByLabel("This plan is about").selectOption("staff");
  await button(page, "Create plan").click();
  await button(page, "Assign").click();
  await expect(page.getByText("There is nothing to assign yet")).toBeVisible();

  await add(page, "staff member", ["Ada", "<b>Bo</b>", "Cy"]);
  await openTab(page, "Shifts");
  await add(page, "shift", ["Bar", "Door"]);
  await page.getByLabel("Places: Bar").fill("a few");
  await page.keyboard.press("Enter");
  await expect(page.getByText('Not saved. Places "a few" is not a whole number.')).toBeVisible();
  await page.getByLabel("Places: Bar").fill("2");
  await page.keyboard.press("Tab");
  await expect(page.getByText("Not saved.")).toBeHidden();

  await openTab(page, "Who can do what");
  await page.getByRole("checkbox", { name: "Ada: Bar" }).click();
  for (const key of ["ArrowDown", "Space", "ArrowRight", "Space", "Space"]) await page.keyboard.press(key);
  await assign(page, "2 of 3 placed.");
  await expect(page.getByRole("row", { name: "<b>Bo</b> Bar" })).toBeVisible();

  await openTab(page, "Who can do what");
  await expect(page.getByRole("checkbox", { checked: true })).toHaveCount(2);
  await page.getByLabel("Allow every pair that is not listed").check();
  await assign(page, "3 of 3 placed.");

  await openTab(page, "Staff");
  await button(page, "Remove Cy").click();
  await button(page, "Remove").click();
  await expect(button(page, "Remove Cy")).toBeHidden();
  await expect(page.getByRole("dialog")).toBeHidden();
  await openTab(page, "Result");
  await expect(page.getByText("Out of date")).toBeVisible();
  await expect(page.getByRole("row", { name: /Cy/ })).toBeVisible();
  await openTab(page, "History");
  await expect(page.getByRole("list", { name: "Saved results" }).getByRole("link")).toHaveText([
    /^3 of 3 placed/,
    /^2 of 3 placed/,
  ]);
});

test("a plan is renamed, duplicated and deleted", async ({ page }) => {
  await openSample(page, "café");
  await pickFromMenu(page, /More for/, "Rename");
  await page.getByLabel("Plan name").fill("March");
  await button(page, "Save").click();
  await pickFromMenu(page, "More for March", "Duplicate");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("March (copy)");
  await assign(page, "43 of 44 places filled.");

  const copy = page.url();
  await pickFromMenu(page, /More for/, "Delete");
  await button(page, "Delete plan").click();
  await expect(page.getByRole("list", { name: "Your plans" }).getByRole("link")).toHaveText([
    /^March10 staff, 35 shifts/,
  ]);
  await pickFromMenu(page, /More for/, "Delete");
  await button(page, "Delete plan").click();
  await expect(page.getByRole("heading", { name: "Who does what?" })).toBeVisible();
  await page.goto(copy);
  await expect(page.getByRole("heading")).toHaveText("There is nothing here");
});

test("a large plan is paged, searched and edited as a list", async ({ page }) => {
  await importPlan(page, {
    "e.csv": ["worker,job", ...Array.from({ length: 120 }, (_, at) => `w${at},j${at}`)].join("\n"),
  });
  await button(page, "Next workers").click();
  await expect(page.getByText("26–50 of 120 workers")).toBeVisible();
  await page.getByLabel("Search workers").fill("W119");
  await expect(page.getByRole("rowheader")).toHaveText(["w119"]);

  await button(page, "Add a job for w119").click();
  await page.getByLabel("Search jobs").fill("j77");
  await button(page, "j77").click();
  await button(page, "Remove j119 from w119").click();
  await expect(page.getByRole("row", { name: /w119/ })).toHaveText("w119j77");
  await assign(page, "119 of 120 placed.");

  await page.getByRole("link", { name: "By job" }).click();
  await expect(page.getByRole("table", { name: "Assignments by job" })).toBeVisible();
  await page.getByLabel("Search this result").fill("j119");
  await expect(page.getByRole("row").last()).toHaveText("j1191 place open0 of 1");
});

test("jobs with many people each come fewer to a page, which keeps it below 500 KB", async ({ page }) => {
  const lines = (header, length, line) => [header, ...Array.from({ length }, (_, at) => line(at))].join("\n");
  const people = (length) => lines("worker,name", length, (at) => `w${at},Alexandra Oyelaran-Whitfield ${at}`);
  const shift = (at) => [0, 1].map((end) => `2991-03-0${1 + (at % 3)} ${10 + Math.floor(at / 3) + end}:00`);
  for (const [files, headline, position] of [
    [
      { "w.csv": people(1000), "j.csv": lines("job,capacity", 10, (at) => `j${at},100`) },
      "1,000 of 1,000",
      "1–2 of 10 ",
    ],
    [
      { "w.csv": people(40), "j.csv": lines("job,capacity,start,end", 21, (at) => `j${at},40,${shift(at)}`) },
      "840 of 840",
      "1–5 of 21 ",
    ],
  ]) {
    await page.goto("/plans");
    await importPlan(page, files);
    await assign(page, headline);
    for (const view of ["worker", "job"]) {
      const response = await page.goto(`${page.url().split("?")[0]}?view=${view}`);
      expect((await response.body()).length).toBeLessThan(500_000);
    }
    await expect(page.getByText(position)).toBeVisible();
  }
});
