import {
  assign,
  button,
  chooseFiles,
  downloaded,
  pickFromMenu,
  expect,
  expectHeadline,
  freshTest as test,
  OWNER,
  submitCredentials,
} from "./fixtures";
import { checksOn } from "./screen-checks";

test("from first visit through import, Assign and export, and the result survives a restart", async ({
  page,
  launch,
}) => {
  const first = await launch();
  await page.goto(first.url);
  await submitCredentials(page, { ...OWNER, password: "short" });
  await checksOn(page, "desktop").check("setup", page.getByText("Choose a password of at least 8 characters."));
  await submitCredentials(page);

  await page.getByRole("link", { name: "Import files" }).click();
  // Giving Ada her first choice would leave Bo out.
  await chooseFiles(page, { "Choices.csv": "Student,Project,Rank\nAda,Tides,1\nAda,=Robots,2\nBo,Tides,1\nCy,," });
  await expect(page.getByRole("heading", { name: "3 students, each ranking up to 2 of 2 projects." })).toBeVisible();
  await page.getByLabel("Plan name").fill("Año “one”");
  await button(page, "Create plan").click();
  await page.waitForURL(/eligibility$/);
  await assign(page, "2 of 3 placed. No assignment places more.");
  await expect(page.getByRole("region", { name: "Who is left out" })).toContainText(/Cy.*Gave no choices/);

  expect(await downloaded(page, () => pickFromMenu(page, "Export result", "List"))).toMatchObject({
    name: "Año-one-result-1.csv",
    text: "\ufeffworker,job,rank,worker_name,job_name,reason\r\nAda,'=Robots,2,,,\r\nBo,Tides,1,,,\r\nCy,,,,,Gave no choices.\r\n",
  });

  await first.stop("SIGKILL");
  const second = await launch();
  await page.goto(second.url);
  await page.getByRole("link", { name: /Año “one”.*2 of 3 placed/ }).click();
  await expectHeadline(page, "2 of 3 placed.");
  await expect(page.getByRole("row", { name: /Ada/ })).toContainText("=Robots");
});

test("signing out ends the session for good, and only the right password opens another", async ({ page, launch }) => {
  const { url } = await launch();
  await page.goto(url);
  await submitCredentials(page);
  await page.waitForURL(/plans$/);
  const cookies = await page.context().cookies();
  await button(page, "Sign out").click();
  await page.waitForURL(/sign-in$/);

  await page.context().addCookies(cookies);
  await page.goto(`${url}/setup`);
  await expect(page).toHaveURL(/sign-in$/);
  await submitCredentials(page, { ...OWNER, password: "not the password" });
  await expect(page.getByText("The e-mail address or the password is wrong.")).toBeVisible();
  await submitCredentials(page);
  await expect(page).toHaveURL(/plans$/);
});

test("beyond loopback, the owner's account needs the printed link, which works once", async ({
  page,
  launch,
  browser,
}) => {
  const server = await launch(["--host", "0.0.0.0"]);
  const link = /one-time link: (\S+)/.exec(server.output())[1];
  for (const address of [server.url, `${server.url}/setup?token=guess`]) {
    await page.goto(address);
    await expect(page.getByRole("heading")).toHaveText("Use the link from the terminal");
  }

  const late = await browser.newPage();
  await late.goto(link);
  await page.goto(link);
  await page.route(
    "**/setup?*",
    (route) =>
      route.continue({
        postData: route
          .request()
          .postData()
          .replace(/"token":"[^"]+"/, '"token":""'),
      }),
    { times: 1 },
  );
  await submitCredentials(page);
  await expect(page.getByText("Open the link that Allot printed")).toBeVisible();
  await submitCredentials(page);
  await expect(page).toHaveURL(/plans$/);

  await submitCredentials(late, { ...OWNER, email: "late@example.org" });
  await expect(late.getByText("already has an owner")).toBeVisible();
  await late.close();
});
