import { expect, test, vi } from "vitest";
import { accessOfSession, closeSession, openSession } from "../../lib/auth/authenticate";
import { createOwner, mayBecomeOwner } from "../../lib/auth/owner";
import { database } from "../../lib/db/client";
import { newAccess, withDatabase } from "../support/database";

withDatabase();
const local = { host: "localhost:3000", token: "" };
const password = "a long password";

test("setting up needs the token if there is one, and else a loopback host name", () => {
  expect(
    ["127.0.0.1:3000", "[::1]", "localhost.example.org", null].map((host) => mayBecomeOwner({ host, token: "" })),
  ).toEqual([true, true, false, false]);
  vi.stubEnv("ALLOT_SETUP_TOKEN", "secret");
  expect(["secret", "secre", ""].map((token) => mayBecomeOwner({ ...local, token }))).toEqual([true, false, false]);
  vi.unstubAllEnvs();
});

test("of many who race to be the owner, exactly one wins", async () => {
  const tries = await Promise.allSettled(
    Array.from({ length: 6 }, (_, at) => createOwner(local, { email: `o${at}@example.org`, password })),
  );
  expect(tries.flatMap(({ reason }) => reason?.message ?? [])).toEqual(
    Array(5).fill("This Allot already has an owner. Sign in instead."),
  );
  expect(await database().workspace.count()).toBe(1);
  expect(await database().user.findMany()).toMatchObject([{ passwordHash: expect.stringMatching(/^scrypt\$/) }]);
});

test("only the right password opens a session, which ends on signing out or with age", async () => {
  await newAccess("ada@example.org");
  for (const wrong of [
    { email: "ada@example.org", password: "another password" },
    { email: "bo@example.org", password },
    { email: "a\0@example.org", password },
    undefined,
  ]) {
    expect(await openSession(wrong)).toBeNull();
  }
  const [closed, old] = [
    await openSession({ email: " ADA@example.org", password }),
    await openSession({ email: "ada@example.org", password }),
  ];
  expect(await accessOfSession(closed)).toMatchObject({ email: "ada@example.org" });
  await closeSession(closed);
  await database().session.update({ where: { id: old }, data: { createdAt: new Date(0) } });
  expect([await accessOfSession(closed), await accessOfSession(old)]).toEqual([null, null]);
});
