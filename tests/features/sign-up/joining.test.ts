import { beforeAll, expect, test } from "vitest";
import { RATE_LIMITS, spend } from "../../../lib/auth/rate-limits";
import { signUpPassOf } from "../../../lib/auth/sign-up-pass";
import { RateLimitError, UnknownCallerError } from "../../../lib/base/errors";
import { loadPlan } from "../../../lib/db/plan/content";
import { listActivity } from "../../../lib/features/activity/activity-log";
import { getOwnPage } from "../../../lib/features/collect/answers";
import { setCollection } from "../../../lib/features/collect/collection-status";
import { getLink } from "../../../lib/features/collect/links";
import { importTables } from "../../../lib/features/imports/import-tables";
import { undoImport } from "../../../lib/features/imports/save-import";
import { createPlan } from "../../../lib/features/plans/plans";
import { keepNewcomer, listNewcomers } from "../../../lib/features/sign-up/entries";
import { getPublicPage } from "../../../lib/features/sign-up/joining";
import { closeSignUp, getSignUp, replaceSignUpLink, setSignUp } from "../../../lib/features/sign-up/sign-ups";
import { removeItem } from "../../../lib/features/tables/item-edits";
import { applicantSchema } from "../../../lib/model/plan/sign-up-forms";
import { word } from "../../../lib/wording/word";
import { withDatabase } from "../../support/database";
import { answer, idOf, newMember, newOwner, RANKING } from "../../support/people";
import { filesOf, listedIn, planFrom } from "../../support/plans";
import { openSignUp, race, SIGN_UP, signUp } from "../../support/sign-up";
import { sql } from "../../support/sql";

withDatabase();
let owner;
beforeAll(async () => void (owner = await newOwner()));

async function course(settings = {}) {
  const files = { "w.csv": "worker,name,email\nada,Ada Lee,ada@example.org", "j.csv": "job\nRobots\nChess" };
  const planId = await createPlan(owner, { name: "Projects", kind: "students" }, planFrom(files));
  await setCollection(owner, planId, RANKING);
  return { planId, visitor: await openSignUp(owner, planId, { isFirstCome: false, ...settings }) };
}

const logOf = async (planId) => (await listActivity(owner, 1, planId)).items.map(({ event }) => word(event));

test("a visitor adds themselves and gives choices, and the public page names nobody", async () => {
  const { planId, visitor } = await course();
  const page = await answer(await signUp(visitor, "Bo Berg"), ["Chess"]);
  expect(page).toMatchObject({ name: "Bo Berg", choices: [{ key: "Chess" }] });
  expect(JSON.stringify(await getPublicPage(visitor))).not.toMatch(/Ada|Berg|example/);
  expect(await logOf(planId)).toEqual(expect.arrayContaining(["added Bo Berg", "opened sign-up"]));
  expect((await listNewcomers(owner, planId, 1)).items).toMatchObject([
    { name: "Bo Berg", email: "BoBerg@example.org", isConfirmed: false, sameNameAs: null, sameAddressAs: null },
  ]);
});

test.each(["ADA LEE", "ada", "ada@example.org"])(
  "%s and a listed address open a new entry, tell nothing, and leave files meaning the first",
  async (name) => {
    const { planId, visitor } = await course();
    const stranger = await getOwnPage(await signUp(visitor, "Cy"));
    const twin = await signUp(visitor, name, "ADA@example.org");
    expect(twin.workerId).not.toBe(await idOf("worker", planId, "ada"));
    expect(await getOwnPage(twin)).toEqual({ ...stranger, name });

    const files = filesOf({ "e.csv": "worker,job\nada lee,Robots\nAda@example.org,Chess" });
    await importTables(owner, files, { planId, confirm: {} });
    const { plan } = await loadPlan(owner, planId);
    expect(plan.workers).toHaveLength(3);
    expect(listedIn(plan).map((pair) => String(Object.values(pair)))).toEqual([
      expect.stringMatching(/^ada\b/),
      expect.stringMatching(/^ada\b/),
    ]);

    const { items, duplicates } = await listNewcomers(owner, planId, 1);
    expect([duplicates, items[0]]).toMatchObject([
      1,
      { email: null, sameNameAs: { key: "ada" }, sameAddressAs: { key: "ada" } },
    ]);
    await keepNewcomer(owner, planId, twin.workerId);
    expect((await listNewcomers(owner, planId, 1)).duplicates).toBe(0);
  },
);

test("a later file that lists a newcomer does not give them that entry, and they are marked", async () => {
  const { planId, visitor } = await course();
  const { workerId } = await signUp(visitor, "Bo Berg", "bo@example.org");
  await keepNewcomer(owner, planId, workerId);
  await importTables(owner, filesOf({ "w.csv": "worker,name,email\nbo,Bo Berg,bo@example.org" }), {
    planId,
    confirm: {},
  });
  expect((await listNewcomers(owner, planId, 1)).items).toMatchObject([
    { id: workerId, sameNameAs: { key: "bo" }, sameAddressAs: { key: "bo" } },
  ]);
});

test("where Replace takes an unconfirmed newcomer for someone in the file, their link can be ended", async () => {
  const { planId, visitor } = await course();
  const { workerId } = await signUp(visitor, "Bo Berg", "bo@example.org");
  const link = await getLink(owner, planId, workerId);
  const files = filesOf({ "w.csv": "worker,name,email\nbo,Bo Berg,bo@example.org" });
  const { outcome } = await importTables(owner, files, { planId, mode: "replace", endsLinks: true, confirm: {} });
  expect(outcome.doubtfulLinks).toEqual({ count: 1, examples: ["Bo Berg"] });
  expect(await getLink(owner, planId, workerId)).not.toBe(link);
});

test("of many who race for the last of the cap, exactly as many get in, and a removal frees one", async () => {
  const { planId, visitor } = await course({ cap: 3 });
  const outcomes = await race([..."ABCDEF"], (name) => signUp(visitor, name));
  expect(outcomes.flatMap(({ reason }) => reason?.fact.code ?? [])).toEqual(Array(3).fill("signUp.full"));
  await removeItem(owner, planId, "workers", outcomes.find(({ value }) => value).value.workerId);
  await signUp(visitor, "Late");
  expect((await getSignUp(owner, planId)).joined).toBe(3);
});

test("the link takes nobody after the deadline, once closed or once replaced, and opens no private page", async () => {
  const { planId, visitor } = await course({ deadline: "2991-01-01T00:00:00.000Z" });
  const early = await signUp(visitor, "Early");
  await sql(process.env.DATABASE_URL, `UPDATE "SignUp" SET deadline = '2020-01-01' WHERE "planId" = $1`, [planId]);
  await expect(signUp(visitor, "Late")).rejects.toThrow("Sign-up is closed");
  await setSignUp(owner, planId, SIGN_UP);
  await closeSignUp(owner, planId);
  await expect(signUp(visitor, "Late")).rejects.toThrow("Sign-up is closed");
  await setSignUp(owner, planId, SIGN_UP);
  await replaceSignUpLink(owner, planId);
  await expect(signUp(visitor, "Late")).rejects.toThrow(UnknownCallerError);
  for (const token of [visitor.token, await getLink(owner, planId, early.workerId), ""])
    await expect(signUpPassOf(token, "")).rejects.toThrow(UnknownCallerError);
  expect((await getOwnPage(early)).name).toBe("Early");
  expect(await getSignUp(await newMember(owner, "viewer"), planId)).toMatchObject({ url: null, joined: 1 });
});

test("a client past its limit is refused while others go on, until the link reaches its own", async () => {
  const { visitor } = await course();
  const useUp = async (limit, who) => {
    await spend(limit, who);
    const full = `UPDATE "RateLimit" SET points = $1 WHERE key LIKE $2`;
    await sql(process.env.DATABASE_URL, full, [RATE_LIMITS[limit].points, `${limit}:%`]);
  };
  await useUp("signUpClient", visitor.client);
  await expect(signUp(visitor, "Again")).rejects.toThrow(RateLimitError);
  const other = await signUpPassOf(visitor.token, "another school");
  await signUp(other, "Other");
  await useUp("signUpLink", visitor.token);
  await expect(signUp(other, "More")).rejects.toThrow(RateLimitError);
});

test("the organiser is told before and after a sign-up ends an import's undo", async () => {
  const { planId, visitor } = await course();
  await importTables(owner, filesOf({ "late.csv": "worker\nzed" }), { planId, confirm: {} });
  expect((await getSignUp(owner, planId)).undo).toBe("atRisk");
  for (const name of ["Bo", "Cy"]) await signUp(visitor, name);
  expect((await getSignUp(owner, planId)).undo).toBe("ended");
  expect((await logOf(planId)).filter((line) => /late.csv.* can no longer be undone/.test(line))).toHaveLength(1);
  await expect(undoImport(owner, planId)).rejects.toThrow("can no longer be undone");
});

test("a name is one line of plain text, and an address is one address", () => {
  const address = "bo@example.org";
  expect(applicantSchema.parse({ name: " Bo\r\nBcc:\0 \u202eeve ", address }).name).toBe("Bo Bcc: eve");
  for (const name of ["", " \u200b ", "x".repeat(101), 7])
    expect(() => applicantSchema.parse({ name, address })).toThrow("Type your name");
  for (const bad of ["bo", "bo@example", "bo@example.org, eve@example.org", "bo@example.org\nBcc: eve@example.org"])
    expect(() => applicantSchema.parse({ name: "Bo", address: bad })).toThrow("one whole e-mail address");
});
