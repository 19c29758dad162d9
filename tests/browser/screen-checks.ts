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

export const PHONE = { ...SCREENS.phone, hasTouch: true };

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
  const inspect = async (name) => {
    const path = `test-results/screens/${name}.png`;
    await page.screenshot({ path, fullPage: true, caret: "initial", animations: "disabled" });
    const { violations } = await analyse(page);
    const faults = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    expect.soft(faults, name).toEqual([]);
    const width = await page.evaluate("document.documentElement.scrollWidth");
    expect.soft(width, name).toBeLessThanOrEqual(page.viewportSize().width);
  };
  const check = async (name, landmark) => {
    await expect(landmark).toBeVisible();
    await expect(page).toHaveTitle(/Allot/);
    if (!process.env.EVERY_LOOK) return inspect(`${name}-${device}`);
    const own = page.viewportSize();
    for (const [size, { viewport }] of Object.entries(SCREENS)) {
      await page.setViewportSize(viewport);
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        await inspect(`${name}-${size}-${colorScheme}`);
      }
    }
    await page.setViewportSize(own);
  };
  const text = (words) => page.getByText(words).first();

  return { check, text };
}

/** Checks the page as it stands at phone width, and then at a desktop's. */
export async function checkBoth(page, name, landmark) {
  for (const device of ["phone", "desktop"]) {
    await page.setViewportSize(SCREENS[device].viewport);
    await page.emulateMedia({ colorScheme: SCREENS[device].colorScheme });
    await checksOn(page, device).check(name, landmark);
  }
}
