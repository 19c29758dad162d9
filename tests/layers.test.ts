import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "./support/allot";

/** The rules that a tree breaks, where each file imports just a type from the others named. */
function brokenBy(imports) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-layers-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  for (const file of new Set([...Object.keys(imports), ...Object.values(imports).flat()])) {
    const lines = [imports[file] ?? []].flat().map((to) => `import type {} from "@/${to}";\n`);
    fs.mkdirSync(path.join(folder, path.dirname(file)), { recursive: true });
    fs.writeFileSync(path.join(folder, `${file}.ts`), lines.join(""));
  }
  fs.copyFileSync(path.join(ROOT, "tsconfig.json"), path.join(folder, "tsconfig.json"));
  const args = ["--config", path.join(ROOT, ".dependency-cruiser.js"), "--output-type", "json", "."];
  const { stdout } = spawnSync(path.join(ROOT, "node_modules/.bin/depcruise"), args, { cwd: folder, encoding: "utf8" });
  return [...new Set(JSON.parse(stdout).summary.violations.map(({ rule }) => rule.name))].sort();
}

test("the linter refuses circles and imports that run upwards, even of types alone", () => {
  const broken = brokenBy({
    "lib/base/a": "lib/base/b",
    "lib/base/b": "lib/base/a",
    "lib/features/one/a": "lib/features/two/a",
    "lib/features/two/b": "lib/features/one/b",
    "lib/model/plan/a": "lib/model/result/a",
    "lib/db/a": "lib/features/one/b",
    "components/a": "app/page",
  });
  expect(broken).toEqual([
    "lib/db uses only the layers before it",
    "lib/model/plan uses only the layers before it",
    "no circle of files",
    "no circle of folders",
    "nothing imports a route",
  ]);
});
