import { expect, test } from "vitest";
import { database } from "../../lib/db/client";
import { copyContent, writeContent } from "../../lib/db/plan/content";
import { createPlan } from "../../lib/features/plans/plans";
import { newAccess, withDatabase } from "../support/database";
import { planFrom } from "../support/plans";

withDatabase();

const planOf = (size, first = 0) =>
  planFrom({
    "e.csv": ["worker,job", ...Array.from({ length: size }, (_, at) => `w${first + at},j${first + at}`)].join("\n"),
  });

/** Postgres's own count of the rows that `work` made it read. */
const rowsRead = (work) =>
  database().$transaction(async (tx) => {
    const total = async () =>
      (await tx.$queryRaw`SELECT sum(seq_tup_read + idx_tup_fetch)::float AS rows FROM pg_stat_xact_user_tables`)[0]
        .rows;
    const before = await total();
    await work(tx);
    return (await total()) - before;
  });

test.each(["never analysed", "analysed while small"])(
  "a large plan is written in linear work to tables %s",
  async (state) => {
    const access = await newAccess(`${state.length}@example.org`);
    const create = (plan) => createPlan(access, { name: "Plan", kind: "general" }, plan);
    if (state !== "never analysed") {
      await database().$executeRaw`TRUNCATE "Plan" CASCADE`;
      await create(planOf(5));
      await database().$executeRaw`ANALYZE`;
    }
    const [large, copy] = [await create(planOf(20)), await create(planOf(0))];

    const size = 4000;
    expect(await rowsRead((tx) => writeContent(tx, large, planOf(size)))).toBeLessThan(50 * size);
    expect(await rowsRead((tx) => copyContent(tx, large, copy))).toBeLessThan(50 * size);
    expect(await rowsRead((tx) => writeContent(tx, copy, planOf(size, size / 2)))).toBeLessThan(50 * size);
    expect(await rowsRead((tx) => tx.plan.delete({ where: { id: large } }))).toBeLessThan(50 * size);
  },
);
