import { expect, test } from "vitest";
import { viewOf } from "../../lib/model/result/view";

const shift = (key, date) => ({ key, name: "Early", limit: 1, start: `${date} 07:00`, end: `${date} 15:00` });

function namesOf(jobs) {
  const view = viewOf({ kind: "staff", workers: [], jobs, result: { unassigned: [] } });
  return jobs.map(({ key }) => view.job(key).name);
}

test("jobs that would read alike get their keys, even shifts that lie years apart", () => {
  const name = "Early, Mon 1 Mar 07:00–15:00";
  const jobs = [shift("a", "2027-03-01"), shift("b", "2032-03-01"), shift("c", "2028-03-01")];
  expect(namesOf(jobs)).toEqual([`${name} (a)`, `${name} (b)`, "Early, Wed 1 Mar 07:00–15:00"]);
  expect(namesOf([jobs[0], { key: "d", name, limit: 1 }])).toEqual([`${name} (a)`, `${name} (d)`]);
});
