import { embeddedPostgres } from "../support/allot";
import { sql } from "../support/sql";
import {
  button,
  chooseFiles,
  COURSE,
  expect,
  openSample,
  OWNER,
  pickFromMenu,
  submitCredentials,
  test,
} from "./fixtures";

async function addWorkspace(page, name) {
  await page.goto("/team");
  await button(page, "New workspace").click();
  await page.getByLabel("Workspace name").fill(name);
  await button(page, "Create workspace").click();
  await expect(button(page, `Workspace: ${name}`)).toBeVisible();
}

test("an action goes to the workspace that its page shows, whatever another tab has switched to", async ({
  page,
  server,
}) => {
  const workspaceOf = async (table, column, value) => {
    const text = `SELECT space.name FROM "${table}" AS own JOIN "Workspace" AS space ON space.id = "workspaceId" WHERE own.${column} = $1`;
    return (await sql(embeddedPostgres(server.data).url, text, [value])).map(({ name }) => name);
  };
  const other = await page.context().newPage();
  const switchAway = async () => {
    await other.goto("/plans");
    await pickFromMenu(other, /^Workspace/, "Switch to Board");
    await expect(button(other, "Workspace: Board")).toBeVisible();
  };

  await page.goto("/team");
  await addWorkspace(other, "Board");
  await button(page, "Invite").click();
  await page.getByLabel("E-mail address").fill("two-tabs@example.org");
  await button(page, "Send invitation").click();
  await expect(page.getByLabel("Invitation link")).toBeVisible();
  expect(await workspaceOf("Invitation", "email", "two-tabs@example.org")).toEqual(["Our workspace"]);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("region", { name: "Invitations" })).toContainText("two-tabs@example.org");

  await page.goto("/tokens");
  await switchAway();
  await button(page, "New token").click();
  await page.getByLabel("Name").fill("Two tabs");
  await button(page, "Make token").click();
  await expect(page.getByLabel("The token")).toBeVisible();
  expect(await workspaceOf("ApiToken", "name", "Two tabs")).toEqual(["Our workspace"]);

  await page.goto("/plans/import");
  await switchAway();
  await chooseFiles(page, COURSE);
  await page.getByLabel("Plan name").fill("Two tabs");
  await button(page, "Create plan").click();
  await page.waitForURL(/eligibility$/);
  expect(await workspaceOf("Plan", "name", "Two tabs")).toEqual(["Our workspace"]);

  // The session is still in the other workspace, and the plan opens in its own.
  await page.reload();
  await expect(button(page, "Workspace: Our workspace")).toBeVisible();
  expect((await page.request.get(page.url().replace(/\/plans(.*)eligibility/, "/api/plans$1xlsx"))).status()).toBe(200);
  await button(page, "Assign").click();
  await page.waitForURL(/results\/1$/);
  await page.getByRole("link", { name: "Plans", exact: true }).click();
  await expect(page.getByRole("list", { name: "Your plans" })).toContainText("Two tabs");
  await other.reload();
  await expect(button(other, "Workspace: Board")).toBeVisible();
});

test("signing in leads to the page that was asked for, and never to another site", async ({ page, visit }) => {
  await openSample(page, "class");
  const email = await page.getByRole("banner").getByText("@example.org").innerText();
  const wanted = `${page.url()}?q=a`;
  const visitor = await visit();
  await visitor.goto(wanted);
  await submitCredentials(visitor, { ...OWNER, email });
  await visitor.waitForURL(wanted);

  for (const next of ["//localhost:1", "http://localhost:1/plans", "/\\localhost:1", "/plans/..//localhost:1"]) {
    const answer = await visitor.request.get(`/sign-in?next=${encodeURIComponent(next)}`, { maxRedirects: 0 });
    expect(answer.headers().location, next).toBe("/plans");
  }
});
