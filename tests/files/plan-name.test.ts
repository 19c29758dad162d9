import { expect, test } from "vitest";
import { planNameFrom } from "../../lib/files/common/plan-name";

test.each([
  [["history.csv", "jobs.csv", "rules.csv", "time-off.csv", "wishes (1).csv"], "Imported plan"],
  [["history.csv", "Ward 7 time_off.csv"], "Ward 7"],
  [["Project choices (Responses).csv", "projects.csv"], "Project choices"],
])("%j suggest the name %s", (files, name) => expect(planNameFrom(files)).toBe(name));
