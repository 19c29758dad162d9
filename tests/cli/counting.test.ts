import { afterAll, expect, test } from "vitest";
import { runAllot } from "../support/allot";
import { Scratch } from "../support/scratch";

const scratch = new Scratch();
afterAll(() => scratch.clear());

test("the command warns once of what counting shows, before its result and among the JSON's warnings", () => {
  const files = {
    "workers.csv": "worker,skills\nAda,senior\nBo,",
    "jobs.csv": [
      "job,start,end",
      ...[1, 2, 3].map((day) => `d${day},2027-03-0${day} 09:00,2027-03-0${day} 17:00`),
    ].join("\n"),
    "rules.csv": "rule,skill,least,most\ncover,senior,1,\njobs,senior,,2",
  };
  const { status, stdout, stderr } = runAllot(scratch.folder(files), ["solve", ...Object.keys(files), "--json"]);
  expect(status, stderr).toBe(0);
  const { warnings, unmet } = JSON.parse(stdout);
  expect([warnings, unmet]).toEqual([
    [expect.stringMatching(/^3 \w+ need .*senior.* at most 2\. See rule 1 and rule 2\.$/)],
    1,
  ]);
  const [before, after, ...more] = stderr.split(`Warning: ${warnings[0]}`);
  expect([before.includes("filled"), after.includes("3 of 3 places filled"), more]).toEqual([false, true, []]);
});
