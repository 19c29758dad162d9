import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { runAllot } from "../support/allot";
import { longRota } from "../support/long-rota";
import { Scratch } from "../support/scratch";

const scratch = new Scratch();
afterAll(() => scratch.clear());

const folder = scratch.folder({
  "w.csv": "worker,max_weekly_hours\na,15",
  "j.csv": "job,start,end\nearly,2027-03-27 06:00,2027-03-27 14:00\nnight,2027-03-27 22:00,2027-03-28 06:00",
  "odd.csv": "job,start,end\nx,2027-03-28 01:30,2027-03-28 06:00",
  "rest.csv": "setting,value\nrest,11",
});
const allot = (words, env?) => runAllot(folder, words.split(" "), env);

test.each([
  ["--zone Europe/London", 2],
  ["--zone UTC", 1],
  ["--zone Europe/London --rest 8", 2],
  ["--zone Europe/London --rest 8.5", 1],
  ["--zone Europe/London --per-day 1", 1],
  ["rest.csv --zone Europe/London", 1],
  ["rest.csv --zone Europe/London --rest 0", 2],
])("solve %s fills %d", (flags, filled) => {
  expect(allot(`solve w.csv j.csv ${flags}`).stderr).toBe(`${filled} of 2 places filled. No rota fills more.\n`);
});

test("the zone is the machine's by default, and a time that it skips gets a stated reading", () => {
  expect(allot("solve w.csv odd.csv", { TZ: "Europe/London" }).stderr).toMatch("It is read as 2027-03-28 02:30.");
  expect(allot("solve w.csv odd.csv", { TZ: "UTC" }).stderr).not.toMatch("Warning");
});

test("verify holds a rota to the rules of time", () => {
  fs.writeFileSync(path.join(folder, "r.json"), allot("solve w.csv j.csv --zone Europe/London --json").stdout);
  expect(allot("verify w.csv j.csv --zone Europe/London --result r.json").status).toBe(0);
  const strict = allot("verify w.csv j.csv --zone Europe/London --rest 11 --result r.json");
  expect(strict.status).toBe(1);
  expect(strict.stdout + strict.stderr).toMatch("needs 11 h of rest");
});

test("Ctrl-C ends a long search, and its best rota is printed", () => {
  const tables = longRota();
  // The signal is sent once the command listens for it, so nothing here depends on speed.
  const interrupt = `process.on("newListener", (name) => name === "SIGINT" && setImmediate(() => process.kill(process.pid, name)))`;
  const long = scratch.folder({ ...tables, "interrupt.cjs": interrupt });
  const files = Object.keys(tables);
  const { status, stdout } = runAllot(long, ["solve", ...files, "--json"], {
    NODE_OPTIONS: "--require ./interrupt.cjs",
  });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ optimal: false, timedOut: true });
  expect(JSON.parse(stdout).assigned).toBeGreaterThan(3000);
});

test("a rota is written as a grid and as a calendar", () => {
  expect(allot("solve w.csv j.csv --zone Europe/London --layout grid").stdout).toMatch(
    '"06:00–14:00 early; 22:00–06:00 night",,15',
  );
  allot("solve w.csv j.csv --zone Europe/London --out rota.ics");
  expect(fs.readFileSync(path.join(folder, "rota.ics"), "utf8")).toMatch("DTEND;TZID=Europe/London:20270328T060000");
});

test.each([
  ["--zone Mars/Base", "no time zone called"],
  ["--rest soon", "not a number of hours"],
  ["--per-day 0", "not between 1 and"],
])("%s is bad input", (flags, message) => {
  expect(allot(`solve w.csv j.csv ${flags}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
