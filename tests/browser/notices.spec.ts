import {
  assign,
  button,
  chooseFiles,
  COURSE,
  downloaded,
  expect,
  expectHeadline,
  importPlan,
  openSample,
  openTab,
  pickFromMenu,
  signInByRequest,
  test,
} from "./fixtures";

test("an edit to job_name is imported, and two edits that disagree are asked about", async ({ page }) => {
  await importPlan(page, {
    "w.csv": "worker,name\ns1,Ada\ns2,Bo",
    "j.csv": "job,name\np1,Robots\np2,Chess\np3,Tides\np4,Birds",
    "e.csv": "worker,job,rank\ns1,p1,1\ns1,p3,2\ns2,p2,1\ns2,p4,2",
  });
  await assign(page, "2 of 2 placed.");
  const { name, text } = await downloaded(page, () => pickFromMenu(page, "Export result", "List (CSV)"));
  const save = async (number) => {
    await button(page, "Save as a result").click();
    await page.waitForURL(new RegExp(`results/${number}$`));
    await expectHeadline(page, "2 of 2 placed.");
  };
  await pickFromMenu(page, "Import", "An assignment");
  await chooseFiles(page, { [name]: text.replace("Ada,Robots", "Ada,Tides") });
  await save(2);
  await expect(page.getByRole("row", { name: /Ada/ })).toContainText("Tides");

  await pickFromMenu(page, "Import", "An assignment");
  await chooseFiles(page, { [name]: text.replace("Ada,Robots", "Ada,Tides").replace("s2,p2", "s2,p4") });
  await expect(page.getByText("its parts disagree about who has what")).toBeVisible();
  await expect(button(page, "Save as a result")).toBeHidden();
  await button(page, "Use the columns worker and job").click();
  await save(3);
  await expect(page.getByRole("row", { name: /Bo/ })).toContainText("Birds");
});

test("a result with no drawing says why", async ({ page }) => {
  await importPlan(page, { ...COURSE, "rules.csv": "student,project,rule\nAda,Robots,pin" });
  await assign(page, "5 of 5 placed.");
  await expect(page.getByText(/How it was found.* a limit on a supervisor or another group and a pin/)).toBeVisible();
});

test("a weekly pattern opens on the week after the last shifts, and long titles end in an ellipsis", async ({
  page,
}) => {
  await importPlan(page, { "j.csv": "job,start,end\nDesk,2099-03-04 09:00,2099-03-04 17:00" });
  await openTab(page, "Jobs");
  await page.getByRole("link", { name: "List", exact: true }).click();
  await expect(page.getByLabel("Shown as: Desk")).toHaveCSS("text-overflow", "ellipsis");
  await button(page, "Weekly pattern").click();
  await expect(page.getByLabel("First day")).toHaveValue("2099-03-09");
  await page.getByLabel("Name", { exact: true }).fill("Night");
  await page.mouse.click(5, 5);
  await button(page, "Create the shifts").click();
  await expect(page.getByText("Added 7 shifts from a weekly pattern")).toBeVisible();
});

test("a link ends only once that is confirmed", async ({ page }) => {
  await openSample(page, "café");
  await openTab(page, "Collect");
  await button(page, "Ask for choices").click();
  await button(page, "Open for answers").click();
  await button(page, "Link of Amara").click();
  const link = await page.getByLabel("Private link", { exact: true }).inputValue();
  for (const ending of ["Replace", "Switch off"]) {
    await button(page, ending).dblclick();
    await button(page, "Keep the link").click();
  }
  await page.reload();
  await button(page, "Link of Amara").click();
  await expect(page.getByLabel("Private link", { exact: true })).toHaveValue(link);
  await button(page, "Switch off").click();
  await button(page, "Switch off").click();
  await expect(button(page, "Make a new link")).toBeVisible();
});

test("the join page leads to a new password, and a used reset link says so at once", async ({
  page,
  visit,
  server,
  smtp,
}) => {
  const email = await signInByRequest((await visit()).request, server);
  await page.goto("/team");
  await button(page, "Invite").click();
  await page.getByLabel("E-mail address").fill(email);
  await page.getByRole("dialog").locator("[type=submit]").click();
  const guest = await visit();
  await guest.goto(await page.getByRole("dialog").locator("input[readonly]").inputValue());
  await guest.getByRole("link", { name: "Forgot your password?" }).click();
  await guest.getByLabel("E-mail address").fill(email);
  await button(guest, "Send the link").click();
  await expect.poll(() => smtp.to(email).at(-1)?.subject).toMatch("Reset");
  const { link } = smtp.to(email).at(-1);
  await guest.goto(link);
  await guest.getByLabel("New password").fill("another long password");
  await button(guest, "Save and sign in").click();
  await guest.waitForURL(/plans$/);

  await guest.goto(link);
  await expect(guest.getByText("This link has expired or has been used.")).toBeVisible();
  await expect(guest.getByLabel("New password")).toBeHidden();
  await expect(button(guest, "Send the link")).toBeVisible();
});
