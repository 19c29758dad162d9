import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { ROOT, runAllot } from "../support/allot";
import { Scratch } from "../support/scratch";

const scratch = new Scratch();
afterAll(() => scratch.clear());

test.each(["guide-shifts.md", "guide-projects.md", "guide-sessions.md"])(
  "the sheets of %s give the result that it promises",
  (name) => {
    const guide = fs.readFileSync(path.join(ROOT, "docs", name), "utf8");
    const sheets = [...guide.matchAll(/```csv\n([^`]*)/g)].map(([, text], at) => [`Book${at + 1}.csv`, text]);
    const files = Object.fromEntries(sheets);
    const { status, stderr } = runAllot(scratch.folder(files), ["solve", ...Object.keys(files)]);
    expect(status, stderr).toBe(0);
    expect(stderr).toMatch(new RegExp(`^${/sheets above(?:,|\s+\w+) (\d+ of \d+)/.exec(guide)[1]} `, "m"));
  },
);
