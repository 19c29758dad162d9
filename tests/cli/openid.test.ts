/** The built server against a real provider, with the habits of different ones. */
import { setTimeout as sleep } from "node:timers/promises";
import { request } from "playwright";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { verifiedEmailIn } from "../../lib/auth/provider";
import { embeddedPostgres, startAllot } from "../support/allot";
import { newSigningKeys, startProvider } from "../support/oidc";
import { Scratch } from "../support/scratch";
import { addOutsider } from "../support/sql";

const scratch = new Scratch();
let provider, server;
let people = 0;

beforeAll(async () => {
  provider = await startProvider();
  server = await startAllot(scratch.folder(), [], provider.env);
});
afterAll(async () => {
  await server.stop();
  provider.stop();
  scratch.clear();
});

/** Signs in a member whom the provider has not vouched for before. Returns whether that worked. */
async function signIn(claims, habits) {
  const email = `member${++people}@example.org`;
  await addOutsider(embeddedPostgres(server.data).url, { email, password: "a long password" });
  Object.assign(provider.user, {
    sub: String(people),
    email,
    email_verified: undefined,
    xms_edov: undefined,
    ...claims,
  });
  provider.register(server.url, habits);
  const browser = await request.newContext({ baseURL: server.url });
  const { csrfToken } = await (await browser.get("/api/auth/csrf")).json();
  await browser.post("/api/auth/signin/oidc", { form: { csrfToken, callbackUrl: "/api/health" } });
  const session = await (await browser.get("/api/auth/session")).json();
  await browser.dispose();
  return Boolean(session.id);
}

const VERIFIED = { email_verified: true };
const slowTokens = async ({ url }) => url === "/token" && sleep(4000);
const noUserinfo = ({ url }, response) => url === "/me" && response.writeHead(401).end();

function otherKeys({ url }, response) {
  const keys = url === "/jwks" && newSigningKeys().map(({ d, p, q, dp, dq, qi, ...publicPart }) => publicPart);
  return keys && response.setHeader("Content-Type", "application/json").end(JSON.stringify({ keys }));
}

test.each([
  ["has all in the ID token", VERIFIED, { inIdToken: ["email", "email_verified"], intercept: noUserinfo }],
  ["has email_verified only in userinfo", VERIFIED, { inIdToken: ["email"] }],
  ["sends xms_edov", { xms_edov: true }, { inIdToken: ["email", "xms_edov"], inUserinfo: { xms_edov: undefined } }],
  ["sends xms_edov as text", { xms_edov: "1" }, { inIdToken: ["email", "xms_edov"] }],
  ["signs with ES256", VERIFIED, { algorithm: "ES256" }],
  ["signs with PS256", VERIFIED, { algorithm: "PS256" }],
  ["takes four seconds over a token", VERIFIED, { intercept: slowTokens }],
])("a provider that %s signs a member in", async (_name, claims, habits) => {
  expect(await signIn(claims, habits)).toBe(true);
});

test.each([
  ["says nothing of the address", {}, { inIdToken: ["email"] }, "neither email_verified nor xms_edov"],
  ["denies the address", { xms_edov: false }, { inIdToken: ["email", "xms_edov"] }, "is not verified"],
  ["gives no address", { email: undefined }, {}, "gave no e-mail address"],
  [
    "vouches for another address",
    VERIFIED,
    { inIdToken: ["email"], inUserinfo: { email: "x@example.org" } },
    "no account",
  ],
  ["refuses to give userinfo", VERIFIED, { inIdToken: ["email"], intercept: noUserinfo }, "userinfo could not be read"],
  ["signs with a key that it does not publish", VERIFIED, { algorithm: "ES256", intercept: otherKeys }, "signature"],
])("a provider that %s is refused, and the log says why without naming anyone", async (_name, claims, habits, why) => {
  const before = server.output().length;
  expect(await signIn(claims, habits)).toBe(false);
  await expect.poll(() => server.output().slice(before), { timeout: 20_000 }).toContain(why);
  expect(server.output()).not.toContain("@example.org");
});

test("OIDC_TRUST_EMAIL believes a provider's silence, and not its denial", () => {
  vi.stubEnv("OIDC_TRUST_EMAIL", "1");
  const said = [{}, { email_verified: false }, { xms_edov: "0" }];
  expect(said.map((claims) => verifiedEmailIn({ sub: "1", email: "a@example.org", ...claims }))).toEqual([
    "a@example.org",
    undefined,
    undefined,
  ]);
  vi.unstubAllEnvs();
});
