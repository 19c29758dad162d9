import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/allot";

const read = (name) => fs.readFileSync(path.join(ROOT, name), "utf8");

// `npm run test:package -- git` builds a second time, and compares the two.
test("the build's id, and the key behind its actions' ids, come from the sources and not from chance", () => {
  const sources = read("dist/.built");
  const { encryptionKey } = JSON.parse(read(".next/server/server-reference-manifest.json"));
  expect([read(".next/BUILD_ID"), Buffer.from(encryptionKey, "base64").toString("hex")]).toEqual([
    sources.slice(0, 20),
    sources,
  ]);
});
