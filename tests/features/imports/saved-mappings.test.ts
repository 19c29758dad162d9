import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { importTables } from "../../../lib/features/imports/import-tables";
import { saveMappings, withSavedMappings } from "../../../lib/features/imports/saved-mappings";
import { newAccess, withDatabase } from "../../support/database";
import { filesOf } from "../../support/plans";

withDatabase();

const NEEDS = ",Mon,Tue\nTill,2,3\nOven,1,2";
const save = (access, said) =>
  importTables(access, filesOf({ "a.csv": NEEDS }), {
    remembers: true,
    corrections: { sheets: { "a.csv": said } },
    confirm: {},
  });
const shapeFor = async (access, options = { remembers: true }, text = NEEDS.replace("3", "5")) =>
  (await importTables(access, filesOf({ "b.csv": text }), options)).sheets[0].mapping;

test("a correction serves the workspace's next file with those headers, and no other", async () => {
  const [owner, stranger] = [
    await newAccess(`${randomUUID()}@example.org`),
    await newAccess(`${randomUUID()}@example.org`),
  ];
  await save(owner, { shape: "needs", lastRow: 2 });
  expect(await shapeFor(owner)).toMatchObject({ shape: "needs", lastRow: undefined });
  const others = [
    shapeFor(stranger),
    shapeFor(owner, {}),
    shapeFor(owner, { remembers: true }, NEEDS.replace("Tue", "Wed")),
  ];
  expect((await Promise.all(others)).map(({ shape }) => shape)).toEqual(["skip", "skip", "skip"]);
});

test("a preview remembers nothing, and a file read afresh replaces what was remembered", async () => {
  const owner = await newAccess(`${randomUUID()}@example.org`);
  await shapeFor(owner, { remembers: true, corrections: { sheets: { "b.csv": { shape: "needs" } } } });
  expect((await shapeFor(owner)).shape).toBe("skip");
  await save(owner, { shape: "needs" });
  await save(owner, { isAfresh: true, shape: "matrix", best: "high" });
  expect(await shapeFor(owner)).toMatchObject({ shape: "matrix", best: "high" });
});

test("a viewer can neither read nor change them", async () => {
  const viewer = { ...(await newAccess(`${randomUUID()}@example.org`)), role: "viewer" };
  await expect(withSavedMappings(viewer)).rejects.toThrow();
  await expect(saveMappings(viewer, [])).rejects.toThrow();
});
