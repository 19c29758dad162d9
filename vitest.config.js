import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    chaiConfig: { truncateThreshold: 300 },
    include: ["tests/**/*.test.ts"],
    setupFiles: "tests/support/seed.ts",
    testTimeout: 90_000,
    hookTimeout: 90_000,
    maxWorkers: 2,
  },
});
