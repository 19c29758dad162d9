import {
  assign,
  button,
  chooseFiles,
  COURSE,
  expect,
  expectHeadline,
  importPlan,
  openTab,
  pickFromMenu,
  test,
} from "./fixtures";

const region = (page, name) => page.getByRole("region", { name });
const moves = (page) => page.getByRole("list", { name: "Moves" }).getByRole("listitem");
const rowOf = (page, name) => region(page, "Who does what").getByRole("row", { name: new RegExp(`^${name} `) });

async function askAbout(page, student, item) {
  await rowOf(page, student).getByRole("button").click();
  await page.getByRole("menuitem", { name: item }).click();
}

test("after a pin and a withdrawn project, a re-run makes only the necessary moves", async ({ page }) => {
  await importPlan(page, COURSE);
  await assign(page, "5 of 5 placed.");
  await expect(region(page, "Load of each supervisor")).toContainText("Dr Ito 2 of 2, full");
  await expect(rowOf(page, "Bo")).toContainText("Chess");

  await askAbout(page, "Bo", "Move to…");
  await page.getByRole("link", { name: "Move here: Robots" }).click();
  await expect(region(page, "Answer")).toContainText("It costs no place. The sum of ranks rises from 6 to 7");
  await expect(moves(page)).toHaveText([
    "Ada Robots to Tides (choice 1 to choice 3)",
    "Bo Chess to Robots (choice 2 to choice 1)",
  ]);
  await button(page, "Save this change").click();
  await expect(rowOf(page, "Bo").getByRole("img", { name: "pinned" })).toBeVisible();
  await button(page, "Publish").click();
  await button(page, "Settle without publishing").click();
  await expect(region(page, "Summary")).toContainText("Settled draft");
  await expect(page.getByRole("dialog")).toBeHidden();

  // Ed's new first choice would tempt a fresh start, and the pin must outlive the import.
  await pickFromMenu(page, "Import", "Tables of the plan");
  await chooseFiles(page, {
    "projects.csv": "project,places\nDrones,0",
    "late.csv": "student,project,rank\nEd,Chess,1\nEd,Birds,2",
  });
  await region(page, "Confirm").getByRole("button", { name: "Import" }).click();
  await page.waitForURL(/eligibility$/);
  await assign(page, "5 of 5 placed.");
  await expect(region(page, "Who moved since result 2")).toContainText("4 pairs stay, and 1 student has a change.");
  await expect(moves(page)).toHaveText([/^Cy Drones to Chess/]);
  await expect(rowOf(page, "Bo")).toContainText("Robots");

  await pickFromMenu(page, "Other ways to assign", "Start afresh");
  await expect(rowOf(page, "Ed")).toContainText("Chess");
  await openTab(page, "History");
  await page.getByLabel("From").selectOption("3");
  await button(page, "Compare").click();
  await expect(moves(page)).toHaveText([/^Ed Birds to Chess/]);
});

test("an appeal is answered with who holds the place and what granting it would cost", async ({ page }) => {
  await importPlan(page, COURSE);
  await assign(page, "5 of 5 placed.");
  await askAbout(page, "Bo", "Why not their first choice?");
  await expect(region(page, "Answer")).toContainText("It has 1 place, held by Ada (choice 1).");
  await expect(region(page, "Answer")).toContainText("rises from 6 to 7");

  await openTab(page, "Result");
  await askAbout(page, "Di", "Not this one");
  await expect(region(page, "Answer")).toContainText("It costs 1 place");
  await button(page, "Save this change").click();
  await expect(region(page, "Who is left out")).toContainText("Every project listed for them is forbidden for them.");
  await button(page, "Undo").click();
  await expectHeadline(page, "5 of 5 placed.");
  await askAbout(page, "Ada", "Keep this");
  await expect(region(page, "Answer")).toContainText("Nobody else would move.");
  await button(page, "Save this change").click();
  await expect(region(page, "Who moved")).toContainText("nobody moves");
  await askAbout(page, "Bo", "Move to…");
  await page.getByRole("link", { name: "Move here: Robots" }).click();
  await expect(region(page, "Answer").getByRole("alert")).toContainText('"Ada" to "Robots" and "Bo" to "Robots"');
});

test("ranks, pins and forbids are edited in the grid and the list, and limits under Rules", async ({ page }) => {
  await importPlan(page, COURSE);
  const cell = (name) => page.getByRole("checkbox", { name });
  await expect(cell("Ada: Chess")).toBeEnabled();
  await cell("Ada: Chess").focus();
  await page.keyboard.type("12p");
  await expect(cell("Ada: Chess, rank 12, pinned")).toBeChecked();
  await button(page, "Pin").click();
  await cell("Ada: Birds").click();
  await expect(page.getByText(/Not pinned.*"Ada" to "Chess"/)).toBeVisible();
  await button(page, "Forbid").click();
  await cell("Cy: Drones").click();
  await button(page, "Rank").click();
  await cell("Di: Robots").click();
  await page.getByLabel("Rank", { exact: true }).fill("first");
  await button(page, "Save").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText('Rank "first" is not a whole number');
  await page.getByLabel("Rank", { exact: true }).fill("4");
  await button(page, "Save").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.reload();
  await expect(cell("Di: Robots, rank 4")).toBeChecked();
  await expect(cell("Cy: Drones, rank 1, forbidden")).toBeVisible();

  await page.getByRole("link", { name: "List" }).click();
  await button(page, /^12 Chess/).click();
  await page.getByLabel("No rule").check();
  await button(page, "Save").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await openTab(page, "Rules");
  await expect(region(page, "Pins and forbids").getByRole("listitem")).toHaveText(["Cy never gets Drones"]);
  await button(page, /^Remove the forbid/).click();
  await expect(region(page, "Pins and forbids")).toContainText("None yet");
  await page.getByLabel("Limit: Dr Roy").fill("0");
  await page.getByLabel("Lottery seed").fill("soon");
  await page.keyboard.press("Enter");
  await expect(page.getByText('Not saved. The seed cannot be "soon"')).toBeVisible();
  await page.getByLabel("Lottery seed").fill("42");
  await assign(page, "3 of 5 placed.");
  await expect(region(page, "Summary")).toContainText("Lottery seed 42");
  await expect(region(page, "Load of each supervisor")).toContainText("Dr Roy 0 of 0");
});

test("a goal is picked by its outcome", async ({ page }) => {
  await importPlan(page, { "e.csv": "student,project,rank\na,x,1\na,y,2\nb,y,1\nb,z,2\nc,z,5\nc,x,2" });
  await openTab(page, "Rules");
  await page.getByRole("link", { name: "Compare the goals" }).click();
  await expect(region(page, "Most first choices")).toContainText("2 get choice 1. The worst is choice 5, for 1.");
  await expect(region(page, "Fewest poor choices")).toContainText("All are choice 2.");
  await button(page, "Use this goal: Most first choices").click();
  await expect(region(page, "Summary")).toContainText("The ranks add up to 7. Goal: most first choices.");
});

test("a project that cannot reach its minimum is closed, and named", async ({ page }) => {
  await importPlan(page, {
    "j.csv": "project,places,minimum\nx,2,2\ny,2,2",
    "e.csv": "student,project,rank\na,x,1\nb,x,2\nb,y,1\nc,y,1",
  });
  await assign(page, "2 of 3 placed. No assignment places more.");
  await expect(page.getByText("1 project with a minimum is closed: x.")).toBeVisible();
  await expect(region(page, "The proof")).toContainText("minimums decide");
});
