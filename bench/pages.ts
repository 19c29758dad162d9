import { spawnSync } from "node:child_process";

/** The browser test of a large plan, at ten times the size that `npm test` gives it. Returns its line about the pages. */
export function largePlanInBrowser(): string {
  console.error("50,000 students, in a browser");
  const { status, stdout } = spawnSync(process.execPath, ["scripts/test.js", "large"], {
    env: { ...process.env, STUDENTS: "50000" },
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stdout);
  return /The largest page.*/.exec(stdout)?.[0] ?? "";
}
