import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "tests/browser",
  testMatch: "*.spec.ts",
  // A test spends much of its time waiting, so two would leave two cores part idle.
  workers: 3,
  timeout: process.env.EVERY_LOOK ? 600_000 : 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    launchOptions: { executablePath: process.env.ALLOT_BROWSER },
    // Without a graphics card, a spinner takes time from the server that it waits for.
    contextOptions: { reducedMotion: "reduce" },
    actionTimeout: 20_000,
    navigationTimeout: 20_000,
    screenshot: "only-on-failure",
  },
});
