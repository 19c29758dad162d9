import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { runAllot } from "../support/allot";
import { Scratch } from "../support/scratch";

const scratch = new Scratch();
afterAll(() => scratch.clear());
const folder = scratch.folder({ "e.csv": "worker,job\na,x\na,y\nb,x\nc,x" });
const solved = runAllot(folder, ["solve", "e.csv", "--json", "--seed", "5"]).stdout;

function verify(content) {
  fs.writeFileSync(path.join(folder, "r.json"), content);
  return runAllot(folder, ["verify", "e.csv", "--seed", "5", "--result", "r.json"]);
}

test.each(["utf8", "utf16le"])("verify accepts what solve printed, saved as %s with a mark", (encoding) => {
  expect(verify(Buffer.from(`\ufeff${solved}`, encoding))).toMatchObject({
    status: 0,
    stdout: "The result is valid, with 2 pairs. The proof holds: no assignment has more.\n",
  });
});

test("a doctored result ends with 1, and each fault is named", () => {
  const result = JSON.parse(solved);
  expect(verify(JSON.stringify({ ...result, proof: { ...result.proof, jobs: ["y"] } }))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('The proof does not cover the eligible pair "b" with "x".'),
  });
});

test.each([
  ["worker,job", "r.json is not JSON."],
  ["null", "r.json: the result is missing or malformed."],
  [
    '{"assigned":1,"upperBound":1,"assignments":[{"worker":7}]}',
    "r.json: assignments.0.worker is missing or malformed.",
  ],
])("%s is bad input, with a remedy", (content, message) => {
  expect(verify(content)).toMatchObject({ status: 2, stderr: expect.stringContaining(`${message} Give a file from`) });
});
