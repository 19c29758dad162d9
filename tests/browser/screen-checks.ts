import fs from "node:fs";
import { createRequire } from "node:module";
import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";

const besideBuilder = createRequire(import.meta.resolve("@axe-core/playwright"));
const AXE = fs.readFileSync(besideBuilder.resolve("axe-core/axe.min.js"), "utf8");

export const SCREENS = {
  desktop: { viewport: { width: 1280, height: 800 }, colorScheme: "light" },
  phone: { viewport: { width: 390, height: 800 }, colorScheme: "dark" },
};

async function analyse(page) {
  // The builder sends and compiles all of axe twice a run, though once a document is enough.
  if (!(await page.evaluate(`"axe" in window`))) await page.evaluate(AXE);
  // No page has frames, so axe need not open a second page to join their results.
  return new AxeBuilder({ page, axeSource: "void 0" })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .analyze();
}

export function checksOn(page, device) {
  // The screenshots are left in test-results/screens, to be looked at.
  const check = async (name, landmark) => {
    await expect(landmark).toBeVisible();
    await expect(page).toHaveTitle(/Allot/);
    await page.screenshot({
      path: `test-results/screens/${name}-${device}.png`,
      fullPage: true,
      caret: "initial",
      animations: "disabled",
    });
    expect
      .soft(await page.evaluate("document.documentElement.scrollWidth"), name)
      .toBeLessThanOrEqual(SCREENS[device].viewport.width);
    const { violations } = await analyse(page);
    expect
      .soft(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        name,
      )
      .toEqual([]);
  };
  const text = (words) => page.getByText(words).first();

  return { check, text };
}
