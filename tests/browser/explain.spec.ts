import { runAllot } from "../support/allot";
import { Scratch } from "../support/scratch";
import {
  assign,
  button,
  downloaded,
  expect,
  expectHeadline,
  importPlan,
  openSample,
  openUntimedCafe,
  openTab,
  pickFromMenu,
  test,
} from "./fixtures";

test("a fix places one more person, and fixes are undone one by one", async ({ page }) => {
  await openSample(page, "class");
  await assign(page, "20 of 24 placed.");
  const first = page.url();
  await expect(page.getByRole("region", { name: "Where places run short" }).getByRole("img")).toHaveCount(2);
  await expect(page.getByRole("img", { name: "7 students, but only 5 places" })).toBeVisible();
  const leftOut = page.getByRole("region", { name: "Who is left out" }).getByRole("listitem");
  await expect(leftOut.first()).toContainText("The places went to others for better ranks overall");
  await expect(leftOut.last()).toContainText(/Yusuf Demir.*Gave no choices/);

  await button(page, /^Apply: Let Yusuf Demir take/).click();
  await expectHeadline(page, "21 of 24 placed. No assignment places more.");
  await expect(page.getByRole("list", { name: "Moves" }).getByRole("listitem")).toHaveText([/Yusuf Demir.* Gets /]);
  await expect(page.getByRole("row", { name: /Yusuf/ })).toContainText("unranked");
  await button(page, /^Apply: Give/)
    .first()
    .click();
  await expectHeadline(page, "22 of 24 placed.");
  await expect(leftOut).toHaveCount(2);

  await button(page, "Undo").click();
  await expectHeadline(page, "21 of 24 placed.");
  await button(page, "Undo").click();
  await expectHeadline(page, "20 of 24 placed.");
  await expect(button(page, "Undo")).toBeHidden();
  await assign(page, "20 of 24 placed.");

  // With both undone, the plan is as the first result found it.
  await page.goto(first);
  await expect(page.getByText("There is a later result than this one.")).toBeVisible();
  await button(page, /^Apply: Let Yusuf Demir take/).click();
  await expectHeadline(page, "21 of 24 placed.");
  await page.goto(first);
  await expect(page.getByText("Out of date")).toBeVisible();
  await expect(button(page, /^Apply/)).toHaveCount(0);
});

test("the downloaded proof holds for the exported tables", async ({ page }) => {
  await openUntimedCafe(page);
  await assign(page, "31 of 32 places filled.");
  await expect(page.getByRole("region", { name: "The proof" })).toContainText(
    /no assignment can fill more than .*31 places/,
  );
  const files = [await downloaded(page, () => page.getByRole("link", { name: "Download proof" }).click())];
  for (const table of ["Staff", "Shifts", "Who can do what", "Settings"])
    files.push(await downloaded(page, () => pickFromMenu(page, "Export plan", table)));

  const scratch = new Scratch();
  const folder = scratch.folder(Object.fromEntries(files.map(({ name, text }) => [name, text])));
  const { stdout } = runAllot(folder, ["verify", "--result", ...files.map(({ name }) => name)]);
  scratch.clear();
  expect(stdout).toBe("The result is valid, with 31 pairs. The proof holds: no assignment has more.\n");
});

test("the phases are stepped through by keyboard, to the cover", async ({ page }) => {
  await importPlan(page, { "e.csv": "worker,job,rank\na,x,1\na,y,2\nb,x,1\nb,z,2\nc,x,1\nd,x,1" });
  await assign(page, "3 of 4 placed.");
  await page.getByRole("link", { name: "How it was found" }).click();
  await expect(button(page, "Next step")).toBeEnabled();
  const caption = page.getByRole("region", { name: "How it was found" }).getByRole("status").locator("p:visible");
  await expect(caption).toContainText("Nothing is assigned yet.");
  for (const title of ["Phase 1: layers", "Phase 1: paths", "Phase 1: flip"]) {
    await page.keyboard.press("ArrowRight");
    await expect(caption).toContainText(title);
  }
  await page.keyboard.press("ArrowLeft");
  await expect(caption).toContainText("Phase 1: paths");

  await page.getByRole("slider").press("End");
  await expect(caption).toContainText("The cover");
  await expect(page.getByRole("figure").getByRole("listitem").filter({ hasText: "✓" })).toHaveCount(3);
  await openTab(page, "Result");
  await expectHeadline(page, "3 of 4 placed.");
});
