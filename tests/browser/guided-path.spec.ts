import { assign, button, expect, openSample, openTab, publish, test } from "./fixtures";
import { checkBoth } from "./screen-checks";

test("the main button leads from an empty plan to a published one", async ({ page }) => {
  const guide = page.getByRole("region", { name: "Progress" });
  const step = page.getByRole("navigation", { name: "Plan" }).locator("[aria-current=step]");
  const follow = (name) => guide.getByRole("link", { name }).click();
  const add = async (noun, name) => {
    await page.getByLabel(`New ${noun}`).fill(name);
    await page.getByLabel(`New ${noun}`).press("Enter");
    await expect(button(page, `Remove ${name}`)).toBeVisible();
  };
  await page.getByRole("button", { name: "Start empty" }).click();
  await page.getByLabel("Plan name").fill("Theses");
  await page.getByLabel("This plan is about").selectOption("students");
  await button(page, "Create plan").click();
  await expect(step).toContainText("Set up");
  await add("student", "Ada");
  await follow("Add projects");
  await add("project", "Robots");
  await add("project", "Tides");
  await expect(step).toContainText("Collect");
  await checkBoth(page, "path-collect", guide);
  await follow("Enter choices");
  await page.getByRole("checkbox", { name: "Ada: Robots" }).click();
  await expect(guide).toContainText("Press Assign");

  await assign(page, "1 of 1 placed. Everyone has a place.");
  await expect(page.getByRole("region", { name: "Spare places" })).toContainText("Tides");
  await expect(page.getByRole("main")).not.toContainText(/run short|left out/i);
  await checkBoth(page, "path-draft", guide);
  await openTab(page, "Students");
  await follow("Review and publish");
  await button(page, "Publish").click();
  await button(page, "Settle without publishing").click();
  await expect(guide).toContainText("settled draft");
  await expect(page.getByRole("dialog")).toBeHidden();
  await publish(page);
  await expect(guide).toHaveText("Result 1 is published.");
  await expect(step).toHaveCount(0);

  await page.goto("/plans");
  await openSample(page, "ward");
  await expect(page.getByLabel("Lottery seed")).toBeHidden();
  await page.getByText("Ranked choices and ties").click();
  await checkBoth(page, "path-ward", page.getByLabel("Lottery seed"));
  await page.goto("/plans");
  const plans = page.getByRole("list", { name: "Your plans" });
  await expect(plans.getByRole("link")).toHaveText([/^Theses.*Published$/, /^A ward.*Sample.*Ready to assign$/]);
  await checkBoth(page, "path-plans", plans);
});
