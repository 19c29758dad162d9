import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { runAllot } from "../support/allot";
import { Scratch } from "../support/scratch";

const scratch = new Scratch();
afterAll(() => scratch.clear());

const folder = scratch.folder({
  "ring.csv": "worker,job,rank\na,x,1\na,y,2\nb,y,1\nb,z,2\nc,z,5\nc,x,2",
  "greedy.csv": "setting,value\ngoal,greedy\nseed,9",
  "jobs.csv": "job,group\nx,g\ny,g\nz,",
  "groups.csv": "group,capacity\ng,1",
  "withdrawn.csv": "job,capacity\nx,1\ny,1\nz,0",
  "pins.csv": "worker,job,rule\na,x,pin\nc,x,pin",
  "busy.csv": "worker,max_jobs\na,2\nb,2",
  "eager.csv": "worker,job,rank\na,x,1\na,y,1\nb,x,2\nb,y,2",
  "one-left.csv": "worker,job,rank\na,y,2\nb,y,1",
  "had.csv": "worker,job\na,x",
  "teams.csv": "job,capacity,minimum\nx,2,2\ny,2,2\nz,2,2",
});
const allot = (words) => runAllot(folder, words.split(" "));
const json = (words) => JSON.parse(allot(`${words} --json`).stdout);
const jobsBy = (words) =>
  json(`solve ${words}`)
    .assignments.map(({ worker, job }) => worker + job)
    .join();

test("the goal comes from the flag, else the settings table, and is recorded with the seed", () => {
  expect(
    ["ring.csv", "ring.csv --goal greedy", "ring.csv greedy.csv", "ring.csv greedy.csv --goal generous"].map(jobsBy),
  ).toEqual(["ay,bz,cx", "ax,by,cz", "ax,by,cz", "ay,bz,cx"]);
  expect(json("solve ring.csv greedy.csv").aims).toEqual({ goal: "greedy", balance: true, seed: 9 });
});

test("an even load counts before ranks, unless --no-balance says otherwise", () => {
  expect(jobsBy("busy.csv eager.csv")).toMatch(/^a.,b.$/);
  expect(jobsBy("busy.csv eager.csv --no-balance")).toBe("ax,ay");
});

test("--previous reads an earlier output back, keeps what it can and lists who moved", () => {
  allot("solve ring.csv --goal greedy --out earlier.csv");
  expect(jobsBy("ring.csv --previous earlier.csv")).toBe("ax,by,cz");
  expect(allot("solve ring.csv withdrawn.csv --previous earlier.csv").stderr).toContain(
    "2 pairs stay, and 1 worker has a change.\n  c loses “z”.",
  );
});

test("--keep-placed gives a place to someone whose job has gone, before one who had none", () => {
  const rerun = "one-left.csv --previous had.csv";
  expect([jobsBy(rerun), jobsBy(`${rerun} --keep-placed`)]).toEqual(["by", "ay"]);
});

test.each(["ring.csv jobs.csv --groups groups.csv", "ring.csv teams.csv --time-limit 20"])(
  "verify takes the result of %s, and fails it with a pair less",
  (inputs) => {
    const result = json(`solve ${inputs}`);
    expect(result).toMatchObject({ assigned: 2, upperBound: 2, optimal: true });
    const statuses = [result, { ...result, assigned: 1, upperBound: 1, assignments: result.assignments.slice(1) }].map(
      (claim) => {
        fs.writeFileSync(path.join(folder, "result.json"), JSON.stringify(claim));
        return allot(`verify ${inputs} --result result.json`).status;
      },
    );
    expect(statuses).toEqual([0, 1]);
  },
);

test("closed jobs are named, and a search cut short says so", () => {
  const { stderr } = allot("solve ring.csv teams.csv --time-limit 0");
  expect(stderr).toMatch(/At most 1 more could be placed\.\nThe time limit.*\nClosed.*: . and .\./);
  expect(json("solve ring.csv teams.csv --time-limit 0")).toMatchObject({ upperBound: 3, optimal: false, proof: null });
});

test("why says who holds the place, and what granting it would cost", () => {
  expect(allot("why ring.csv --worker A --job x").stdout).toMatch(
    /held by c \(choice 2\)\.\nIt costs no place\.\n.*from 6 to 7/,
  );
});

test.each([
  [
    "solve ring.csv --overrides pins.csv",
    /^pins.csv, row 3: "x" has 1 place, but has 2 pins: "a" to "x" and "c" to "x"/,
  ],
  ["solve ring.csv --goal best", /total, greedy, generous/],
  ["solve ring.csv --time-limit soon", /number of seconds/],
  ["solve ring.csv --previous groups.csv", /groups.csv, row 1: .*needs a column headed "job"/],
  ["why ring.csv --worker aa --job x", /"aa" is not one worker.*nearest is "a"/],
])("%s is refused", (words, message) => {
  expect(allot(words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
