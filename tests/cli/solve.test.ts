import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { version } from "../../package.json";
import { ROOT, runAllot } from "../support/allot";
import { Scratch } from "../support/scratch";

const scratch = new Scratch();
afterAll(() => scratch.clear());
const folder = scratch.folder({
  "choices.csv": "worker,job,rank\nb,x,1\nb,y,2\na,x,1\nc,,",
  "jobs.csv": "job,capacity\nx,1\ny,2",
  "bad.csv": "job,capacity\nx,1\ny,a few",
  "huge.csv": "",
  "deny.mjs": `export function resolve(name, context, next) {
    if (new RegExp(process.env.DENIED).test(name)) throw new Error("loaded " + name);
    return next(name, context);
  }`,
});
fs.truncateSync(path.join(folder, "huge.csv"), 51 * 2 ** 20);
const allot = (...args) => runAllot(folder, args);

test("solve prints CSV sorted by worker, with a row for each one left out, and the summary apart", () => {
  expect(allot("solve", "jobs.csv", "--eligibility", "choices.csv")).toMatchObject({
    status: 0,
    stdout:
      "worker,job,rank,worker_name,job_name,reason\na,x,1,,,\nb,y,2,,,\nc,,,,,Gave no choices: no job is listed for them.\n",
    stderr: "2 of 3 placed. No assignment places more.\n",
  });
});

test("--json prints the whole result, --unlisted widens it, and --out writes for Excel", () => {
  const { stdout } = allot("solve", "choices.csv", "jobs.csv", "--unlisted", "allow", "--json", "--out", "out.csv");
  expect(JSON.parse(stdout)).toMatchObject({
    assigned: 3,
    upperBound: 3,
    optimal: true,
    unassigned: [],
    unfilled: [],
    warnings: [],
  });
  expect(fs.readFileSync(path.join(folder, "out.csv"), "utf8")).toMatch(
    /^\ufeffworker,job,rank.*\r\n(\w,\w,\d,,,\r\n){3}$/,
  );
});

test.each([
  [["solve", "bad.csv"], /^bad.csv, row 3: capacity "a few" is not a whole number. Write/],
  [["solve", "missing.csv"], /^missing.csv: there is no such file/],
  [["solve", "."], /^\.: this is a folder/],
  [["solve", "huge.csv"], /^huge.csv: the file is larger than 50 MB/],
  [["solve", "--workers", "jobs.csv"], /^jobs.csv, row 1: the workers table needs a column headed "worker"/],
  [["solve", "choices.csv", "--out", "nowhere/out.csv"], /^nowhere\/out.csv: there is no such/],
  [["solve", "choices.csv", "--seed", "x"], /--seed.*whole number/],
  [["solve", "choices.csv", "--colour"], /unknown option/],
  [["solve"], /Name at least one file/],
  [["serve", "--port", "70000"], /--port.*65535/],
])("allot %j ends with 2, a plain message and no stack trace", (args, message) => {
  const { status, stdout, stderr } = allot(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("--help and --version answer", () => {
  expect(allot("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(allot("--help")).toMatchObject({ status: 0, stdout: expect.stringMatching(/solve[^]*serve/) });
});

test("solve loads neither Next.js nor Prisma", () => {
  const hook = `import{register}from'node:module';import{pathToFileURL as u}from'node:url';register(u('deny.mjs'))`;
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(hook)}`;
  const without = (names, ...args) => runAllot(folder, args, { NODE_OPTIONS, DENIED: `^(${names})\\b` });
  expect(without("next|react|pg|@prisma", "solve", "choices.csv").status).toBe(0);
  expect(without("pg", "serve", "--data", folder).stderr).toMatch(/loaded pg/);
});

test.each([
  ["cafe", "43 of 44 places filled"],
  ["class", "20 of 24 placed"],
])("the %s sample reads without a warning", (sample, headline) => {
  const folder = path.join(ROOT, "samples", sample);
  const { stderr } = runAllot(folder, ["solve", ...fs.readdirSync(folder)]);
  expect(stderr.split(".")[0]).toBe(headline);
});
