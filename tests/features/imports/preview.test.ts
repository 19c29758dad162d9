import { expect, test } from "vitest";
import { importTables } from "../../../lib/features/imports/import-tables";
import { word } from "../../../lib/wording/word";
import { withDatabase } from "../../support/database";
import { newOwner } from "../../support/people";
import { filesOf } from "../../support/plans";

withDatabase();

test("a new plan's warnings use the words that its files suggest", async () => {
  const files = filesOf({
    "choices.csv": "Student,1st choice\nAda,Tide tabels\nBo,Robots",
    "projects.csv": "Project,Places\nTide tables,1\nRobots,1",
  });
  const { kind, problems } = await importTables(await newOwner(), files, {});
  expect([kind, ...problems.map((problem) => word(problem.fact))]).toEqual([
    "students",
    'project "Tide tabels" is not among the projects, so this choice was left out. The nearest is "Tide tables".',
  ]);
});
