import { expect, test } from "vitest";
import { accessOfSession, openSession } from "../../lib/auth/authenticate";
import { getResult } from "../../lib/features/results/saved-results";
import { MIGRATIONS, withDatabase } from "../support/database";
import { expectEveryRow, restoreFixture } from "../support/kept-backups";
import { sql } from "../support/sql";

withDatabase();

test("a backup of the schema 20270102 keeps every value, and each of its results opens", async () => {
  const { before, after } = await restoreFixture("schema-20270102.backup", MIGRATIONS);
  expectEveryRow(before, after);
  expect([before.Request.length, before.Newcomer.length, before.PlanRule.length]).not.toContain(0);

  const url = process.env.DATABASE_URL;
  const [{ email }] = await sql(url, `SELECT email FROM "User"`);
  const owner = await accessOfSession(await openSession({ email, password: "a long password" }));
  for (const { planId, number, report } of before.Result) {
    const { assigned } = (await getResult(owner, planId, Number(number))).report.result;
    expect(report.replaceAll(" ", "")).toContain(`"assigned":${assigned},`);
  }
});
