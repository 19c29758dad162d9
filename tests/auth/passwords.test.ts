import { afterEach, expect, test, vi } from "vitest";
import { accessOfSession, accessOfToken, openSession } from "../../lib/auth/authenticate";
import { passOf } from "../../lib/auth/link-pass";
import { changePassword, finishReset, requestReset, rescueAccount } from "../../lib/auth/new-password";
import { RATE_LIMITS, spend } from "../../lib/auth/rate-limits";
import { RateLimitError, UnknownCallerError } from "../../lib/base/errors";
import { hashSecret } from "../../lib/base/secret";
import { database } from "../../lib/db/client";
import { countPairs } from "../../lib/db/plan/stored-pairs";
import { getOwnPage, saveAnswer } from "../../lib/features/collect/answers";
import { getStanding, setCollection } from "../../lib/features/collect/collection-status";
import { listLinks } from "../../lib/features/collect/links";
import { createPlan } from "../../lib/features/plans/plans";
import { createToken } from "../../lib/features/team/tokens";
import { withDatabase } from "../support/database";
import { idOf, newOwner, PASSWORD, RANKING } from "../support/people";
import { planFrom } from "../support/plans";

withDatabase();
afterEach(() => vi.useRealTimers());
const NEW = "another long password";
const times = (count, event) => Promise.allSettled(Array.from({ length: count }, (_, at) => event(at)));
const limited = (tries) => tries.filter(({ reason }) => reason instanceof RateLimitError).length;

test("a new password takes the old one, and signs out every other browser at once", async () => {
  const access = await newOwner();
  const { email } = access;
  const elsewhere = await openSession({ email, password: PASSWORD });
  await expect(changePassword(access, "a wrong password", NEW, "")).rejects.toThrow("current password is wrong");
  await changePassword(access, PASSWORD, NEW, "");
  expect([await accessOfSession(access.sessionId), await accessOfSession(elsewhere)]).toEqual([access, null]);
  expect(await openSession({ email, password: PASSWORD })).toBeNull();
});

test("a reset works once and for an hour, signs everyone out, and tells nothing of who has an account", async () => {
  const { email, sessionId } = await newOwner();
  await expect(requestReset("nobody@example.org", "")).resolves.toBeUndefined();
  await requestReset(email, "");
  await requestReset(email, "");
  const [{ secret }, other, ...rest] = await database().message.findMany({ where: { kind: "reset" } });
  expect(rest).toEqual([]);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000 });
  await expect(finishReset(secret, NEW, "")).rejects.toThrow(UnknownCallerError);
  vi.useRealTimers();
  expect(await finishReset(secret, NEW, "")).toBe(email);
  for (const used of [secret, other.secret])
    await expect(finishReset(used, NEW, "")).rejects.toThrow(UnknownCallerError);
  expect(await accessOfSession(sessionId)).toBeNull();
  for (const address of [email, "nobody@example.org"])
    expect(limited(await times(4, () => requestReset(address, "")))).toBeGreaterThan(0);
});

test("guessing is cut off, at once too, without locking out the user's own address, and a rescue lifts it", async () => {
  const { email } = await newOwner();
  const signIn = (password, client) => openSession({ email, password }, client);
  for (let again = 0; again <= RATE_LIMITS.signInPair.points; again++)
    expect(await signIn(PASSWORD, "home")).not.toBeNull();
  expect(limited(await times(150, () => signIn("a wrong guess", "afar")))).toBe(150 - RATE_LIMITS.signInPair.points);
  await expect(signIn(PASSWORD, "afar")).rejects.toThrow("Wait 15 minutes");
  expect(await signIn(PASSWORD, "home")).not.toBeNull();

  await times(RATE_LIMITS.signInAccount.points, (at) => signIn("a wrong guess", `botnet ${at}`));
  await expect(signIn(PASSWORD, "home")).rejects.toThrow(RateLimitError);
  await expect(rescueAccount("typo@example.org")).rejects.toThrow(email);
  expect(await signIn((await rescueAccount(email.toUpperCase())).password, "afar")).not.toBeNull();
});

test("a class of 500 behind one address answers at once, though someone there has been cut off for guessing", async () => {
  const owner = await newOwner();
  const names = Array.from({ length: 500 }, (_, at) => `s${at}`).join("\n");
  const planId = await createPlan(
    owner,
    { name: "Class", kind: "students" },
    planFrom({ "w.csv": `worker\n${names}`, "j.csv": "job\nx" }),
  );
  await setCollection(owner, planId, RANKING);
  const [{ workers }, jobs] = [await listLinks(owner, planId), [await idOf("job", planId, "x")]];
  expect(new Set(workers.map(({ token }) => token)).size).toBe(500);
  const guesses = await times(RATE_LIMITS.unknownSecret.points + 5, (at) =>
    passOf("token", `${at}`.padEnd(32, "x"), "campus"),
  );
  expect(limited(guesses)).toBe(5);

  const { stamp } = await getOwnPage(await passOf("token", workers[0].token, "campus"));
  await Promise.all(
    workers.map(async ({ token }) => saveAnswer(await passOf("token", token, "campus"), { stamp, jobs, timeOff: [] })),
  );
  expect(await getStanding(owner, planId)).toMatchObject({ answered: 500 });
  expect(await countPairs(database(), planId)).toBe(500);

  vi.useFakeTimers({ toFake: ["Date"] });
  expect(
    limited(await times(RATE_LIMITS.link.points + 1, () => passOf("token", workers[1].token, "campus"))),
  ).toBeGreaterThan(0);
});

test("an API token has a limit of its own, which lifts with time", async () => {
  const owner = await newOwner();
  const [busy, calm] = [await createToken(owner, "busy", false), await createToken(owner, "calm", false)];
  vi.useFakeTimers({ toFake: ["Date"] });
  await times(RATE_LIMITS.api.points, () => spend("api", busy));
  await expect(accessOfToken(busy, "")).rejects.toThrow(RateLimitError);
  await expect(accessOfToken(calm, "")).resolves.toMatchObject({ via: "calm" });
  vi.setSystemTime(Date.now() + 61_000);
  await expect(accessOfToken(busy, "")).resolves.toMatchObject({ via: "busy" });
});

test("a link has its requests a minute and no more, and an ordinary visit writes no count", async () => {
  const counted = () =>
    database().rateLimit.findMany({ where: { key: `link:${hashSecret("a token")}` }, select: { points: true } });
  const { points, unshared } = RATE_LIMITS.link;
  expect([limited(await times(unshared, () => spend("link", "a token"))), await counted()]).toEqual([0, []]);
  expect(limited(await times(points, () => spend("link", "a token")))).toBe(unshared);
  expect(await counted()).toEqual([{ points: points + unshared }]);
});
