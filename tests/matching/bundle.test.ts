import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../support/allot";

test("the built library runs with no imports and none of Node's globals, and does what its page shows", () => {
  const { code } = transformSync(fs.readFileSync(path.join(ROOT, "dist/matching.js"), "utf8"), {
    format: "iife",
    globalName: "library",
  });
  const example = /```ts\nimport (.*) from .*\n([^`]*)```/.exec(
    fs.readFileSync(path.join(ROOT, "docs/library.md"), "utf8"),
  );
  const found = vm.runInNewContext(
    `${code}; const ${example[1]} = library; ${example[2]}; JSON.stringify([matching.size, [...matching.leftMate], cover, paths])`,
  );
  expect(JSON.parse(found)).toEqual([2, [1, 0, -1], { left: [0], right: [0] }, [[[0, 0]], [[1, 0, 0, 1]]]]);
});
