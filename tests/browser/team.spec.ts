import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ROOT, runAllot } from "../support/allot";
import { startProvider } from "../support/oidc";
import { Scratch } from "../support/scratch";
import {
  assign,
  button,
  expect,
  freshTest,
  openSample,
  openTab,
  OWNER,
  pickFromMenu,
  submitCredentials,
  test,
} from "./fixtures";
import { checksOn, SCREENS } from "./screen-checks";

const openPage = (page, name) => pickFromMenu(page, /^Workspace/, name);

async function invite(page, email, role) {
  await openPage(page, "Team");
  await button(page, "Invite").click();
  await page.getByLabel("E-mail address").fill(email);
  await page.getByLabel(role, { exact: true }).check();
  await button(page, /Send invitation|Make the link/).click();
  const link = await page.getByLabel("Invitation link").inputValue();
  await page.keyboard.press("Escape");
  return link;
}

test("a viewer joins by mail, edits once promoted without overwriting anyone, and is out once removed", async ({
  page,
  visit,
  smtp,
}) => {
  const { check, text } = checksOn(page, "desktop");
  const email = "colleague@example.org";
  await openSample(page, "class");
  await assign(page, "20 of 24 placed.");
  const jobs = page.url().replace("results/1", "jobs");
  await invite(page, email, "Viewer");
  await check("team", text("Invitation sent"));

  const other = await visit(SCREENS.phone);
  const theirs = checksOn(other, "phone");
  await other.goto(smtp.to(email)[0].link);
  await other.getByLabel("Choose a password").fill(OWNER.password);
  await theirs.check("join", button(other, "Join"));
  await button(other, "Join").click();
  await other.getByRole("link", { name: "A class’s projects" }).click();
  await theirs.check("viewer-result", theirs.text("20 of 24 placed."));
  await expect(button(other, /^(Assign|Publish|Apply.*|Import)$/)).toHaveCount(0);
  await other.goto(jobs);
  await expect(other.getByLabel("Places: Chess engine")).not.toBeEditable();

  await page.reload();
  await expect(button(page, "Invite")).toBeEnabled();
  await Promise.all([
    page.waitForResponse((answer) => answer.request().method() === "POST"),
    page.getByLabel(`Role of ${email}`).selectOption("Editor"),
  ]);
  await Promise.all([page.goto(jobs), other.reload()]);
  const [mine, yours] = [page, other].map((each) => each.getByLabel("Places: Chess engine"));
  await yours.fill("7");
  await mine.fill("5");
  await Promise.all([page.waitForResponse((answer) => answer.request().method() === "POST"), mine.press("Enter")]);
  await yours.press("Enter");
  await expect(other.getByText('Not saved. Someone else has changed this to "5"')).toBeVisible();
  await expect(yours).toHaveValue("5");
  await yours.fill("7");
  await yours.press("Enter");
  await expect(other.getByText("Not saved.")).toHaveCount(0);
  await page.reload();
  await expect(mine).toHaveValue("7");
  await openTab(page, "Activity");
  await check("activity", text("ran Assign"));
  await page.goto("/activity");
  await check("workspace-activity", text("ran Assign"));

  await openPage(other, "Team");
  await theirs.check("team", button(other, "Leave"));
  await openPage(page, "Team");
  await button(page, `Remove ${email}`).click();
  await button(page.getByRole("dialog"), "Remove").click();
  await expect(page.getByRole("listitem")).toHaveCount(1);
  await other.goto(jobs);
  await expect(other.getByText("You are in no workspace")).toBeVisible();
});

test("a forgotten password is reset by mail, which signs the other browser out", async ({
  page,
  visit,
  smtp,
  server,
}) => {
  const email = await page.getByRole("banner").getByText("@").innerText();
  await openPage(page, "Account");
  await checksOn(page, "desktop").check("account", button(page, "Change password"));
  const other = await visit(SCREENS.phone);
  await other.goto("/sign-in");
  await other.getByRole("link", { name: "Forgot your password?" }).click();
  await expect(button(other, "Send the link")).toBeEnabled();
  await other.getByLabel("E-mail address").fill(email);
  await button(other, "Send the link").click();
  await expect.poll(() => smtp.to(email)).toHaveLength(1);
  await other.goto(smtp.to(email)[0].link);
  await other.getByLabel("New password").fill("a newer password");
  await checksOn(other, "phone").check("reset", button(other, "Save and sign in"));
  await button(other, "Save and sign in").click();
  await expect(other.getByRole("heading", { name: "Who does what?" })).toBeVisible();
  await page.reload();
  await expect(page).toHaveURL("/sign-in?next=%2Faccount");

  const guess = async (headers) => {
    const { csrfToken } = await (await page.request.get("/api/auth/csrf")).json();
    await page.request.post("/api/auth/callback/credentials", {
      headers,
      form: { email, password: "a wrong guess", csrfToken, json: "true" },
    });
  };
  // With no proxy in front, what a caller says of its own address does not count.
  await Promise.all(
    Array.from({ length: 10 }, (_, at) => guess({ "X-Forwarded-For": `192.0.2.${at}`, "X-Allot-Client": `${at}` })),
  );
  await submitCredentials(page, { email, password: "a newer password" });
  await expect(page.getByText("That was too many tries. Wait 15 minutes")).toBeVisible();
  const rescue = runAllot(ROOT, ["reset-password", email, "--data", server.data]);
  await submitCredentials(page, { email, password: rescue.stdout.trim() });
  await expect(page.getByRole("heading", { name: "Account" })).toBeVisible();
});

test("the three commands of docs/api.md go from a CSV to a result, until the token is revoked", async ({
  page,
  server,
}) => {
  await openPage(page, "API tokens");
  await button(page, "New token").click();
  await page.getByLabel("Name").fill("Registry");
  await button(page, "Make token").click();
  const TOKEN = await page.getByLabel("The token").inputValue();
  await page.keyboard.press("Escape");
  await checksOn(page, "desktop").check("tokens", page.getByText("Never used"));

  const blockOf = (file, language) =>
    fs.readFileSync(path.join(ROOT, file), "utf8").split(`\`\`\`${language}\n`)[1].split("```")[0];
  const [commands, scratch] = [blockOf("docs/api.md", "sh"), new Scratch()];
  const cwd = scratch.folder({ "choices.csv": blockOf("README.md", "csv") });
  const env = { ...process.env, ALLOT: server.url, TOKEN, no_proxy: "127.0.0.1" };
  const run = () => execFileSync("sh", ["-ec", commands], { cwd, env, encoding: "utf8", stdio: "pipe" });
  expect(commands.match(/curl/g)).toHaveLength(3);
  expect(JSON.parse(run())).toMatchObject({ status: "done", result: { assigned: 2, upperBound: 2 } });
  expect(fs.readFileSync(path.join(cwd, "result.csv"), "utf8")).toMatch(
    /^Ada,Chess engine,2,.*\r\nBo,Tide prediction,1,/m,
  );

  await button(page, "Revoke Registry").click();
  await button(page.getByRole("dialog"), "Revoke").click();
  await expect(page.getByText("No tokens")).toBeVisible();
  expect(run).toThrow("401");
  scratch.clear();
});

test("a page runs no script but its own, and every answer has the usual headers", async ({ page }) => {
  const policies = [];
  for (const address of ["/plans", "/me", "/api/health", "/nowhere"]) {
    const headers = (await page.request.get(address)).headers();
    expect(headers, address).toMatchObject({
      "x-content-type-options": "nosniff",
      "x-frame-options": "DENY",
      "referrer-policy": "same-origin",
    });
    policies.push(headers["content-security-policy"]);
  }
  expect(new Set(policies).size).toBe(4);
  const other = await page.context().newPage();
  await other.goto("/plans");
  const blocked = await other.evaluate(`new Promise((resolve) => {
    addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
    document.body.insertAdjacentHTML("beforeend", '<img src="data:," onerror="window.hasRun = true">');
  })`);
  expect([blocked, await other.evaluate("window.hasRun")]).toEqual(["script-src-attr", undefined]);
});

freshTest(
  "with no mail server, a copied invitation lets someone in through OpenID Connect",
  async ({ page, browser, launch }) => {
    const provider = await startProvider();
    const server = await launch([], provider.env);
    provider.register(server.url);
    await page.goto(server.url);
    await submitCredentials(page);
    const link = await invite(page, "guest@example.org", "Editor");

    const other = await browser.newPage();
    const signIn = async (address, user) => {
      Object.assign(provider.user, user);
      await other.context().clearCookies();
      await other.goto(address);
      await button(other, "Continue with Campus").click();
    };
    await signIn(link, { sub: "1", email: "guest@example.org", email_verified: false });
    await checksOn(other, "desktop").check("provider", other.getByText("no account or invitation for you"));
    await signIn(link, { email_verified: true });
    await expect(other.getByRole("banner")).toContainText("guest@example.org");
    await other.goto(`${server.url}/reset-password`);
    await expect(other.getByText("allot reset-password")).toBeVisible();
    provider.stop();

    await server.stop();
    expect(runAllot(ROOT, ["reset-password", "--data", server.data])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(OWNER.email),
      stdout: expect.stringMatching(/^[\w-]{16}\n$/),
    });
  },
);
