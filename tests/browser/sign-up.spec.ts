import { generate } from "lean-qr";
import {
  assign,
  button,
  downloaded,
  expect,
  freshTest,
  importPlan,
  openTab,
  submitCredentials,
  test,
} from "./fixtures";
import { checkBoth, PHONE } from "./screen-checks";

const FAIR = {
  "shifts.csv": [
    "job,name,places,start,end,description",
    "g1,Gate,1,2991-07-02 09:00,2991-07-02 13:00,Sell tickets at the main gate",
    "t1,Tea tent,3,2991-07-02 12:00,2991-07-02 16:00,",
    "c1,Clearing up,4,2991-07-03 16:00,2991-07-03 19:00,",
  ].join("\n"),
  "staff.csv": "worker,name,email\nada,Ada Lee,ada@example.org",
  "settings.csv": "setting,value\nkind,staff",
};

async function openSignUp(page, before = async () => {}) {
  await openTab(page, "Collect");
  await button(page, "Set up sign-up").click();
  await page
    .getByLabel("Message to each visitor")
    .fill("Thank you for helping at the summer fair. <b>Bring a hat.</b>");
  await page.getByLabel("Deadline").fill("2991-06-30T18:00");
  await before();
  await page.getByRole("dialog").getByRole("button", { name: "Open sign-up" }).click();
  await button(page, "Link and QR code").click();
  return page.getByLabel("Public link").inputValue();
}

async function signUp(visitor, link, name, address) {
  await visitor.goto(link);
  await visitor.getByLabel("Your name").fill(name);
  await visitor.getByLabel("Your e-mail address").fill(address);
  await button(visitor, "Sign up").click();
}

test("a volunteer confirms their address and takes shifts, which Assign keeps", async ({ page, visit, smtp }) => {
  await importPlan(page, FAIR);
  const link = await openSignUp(page, async () => {
    await page.getByLabel("Let Assign fill the rest with anyone").uncheck();
    await checkBoth(page, "sign-up-form", page.getByLabel("Most people"));
  });
  const code = page.getByRole("dialog").getByRole("img", { name: "QR code" });
  await checkBoth(page, "sign-up-link", code);
  const { bytes } = await downloaded(page, () => page.getByRole("link", { name: "Download" }).click());
  // A PNG's width: the code and its margin of four.
  expect(bytes.readUInt32BE(16)).toBe(24 * (generate(link).size + 8));
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("Scan to sign up")).toBeVisible();
  await expect(code).toBeHidden();
  await page.screenshot({ path: "test-results/screens/sign-up-poster.png", fullPage: true });
  await page.emulateMedia({ media: "screen" });

  const bo = await visit(PHONE);
  await bo.goto(link);
  await checkBoth(bo, "sign-up-public", bo.getByText("<b>Bring a hat.</b>"));
  await expect(bo.getByText("Open until Thu 30 Jun 2991 at 18:00.")).toBeVisible();
  await signUp(bo, link, "Bo <i>Berg</i>", "bo.berg@example.org");
  await expect(bo.getByText("You are not signed up until then.")).toBeVisible();
  await expect.poll(() => smtp.to("bo.berg@example.org")).toHaveLength(1);
  await bo.goto(smtp.to("bo.berg@example.org")[0].link);
  await button(bo, "Confirm and go on").click();
  await button(bo, /^Take Clearing up/).click();
  await button(bo, /^Give back Clearing up/).click();
  await expect(button(bo, /^Take Clearing up/)).toBeVisible();
  await button(bo, /^Take Gate/).click();
  await checkBoth(bo, "sign-up-places", bo.getByText("It overlaps one that you have."));
  await expect(bo.getByText("Bo <i>Berg</i>")).toBeVisible();

  await button(page, "Replace").click();
  await button(page, "Replace").click();
  await expect(page.getByLabel("Public link")).not.toHaveValue(link);
  await page.keyboard.press("Escape");
  await expect(page.getByText("1 of at most 200 has signed up.")).toBeVisible();
  await assign(page, "1 of 8");
  await bo.goto(link);
  await expect(bo.getByText("This sign-up link does not work.")).toBeVisible();
});

freshTest("with no mail, a student with a listed name gets a page of their own", async ({ page, browser, launch }) => {
  await page.goto((await launch()).url);
  await submitCredentials(page);
  await importPlan(page, { "projects.csv": "project,places\nRobots,1\nChess,2\nTides,2" });
  await openTab(page, "Collect");
  await button(page, "Ask for choices").click();
  await button(page, "Open for answers").click();
  await checkBoth(page, "sign-up-nobody", page.getByText("Taking answers", { exact: true }));
  const link = await openSignUp(page);
  const student = await browser.newPage(PHONE);
  const links = new Set();
  for (const name of ["Ada Lee", "ada lee"]) {
    await signUp(student, link, name, "ada@example.org");
    links.add(await student.getByLabel("Your private link").inputValue());
    if (links.size === 1) await checkBoth(student, "sign-up-done", student.getByText("You are signed up"));
    await button(student, "Open your page").click();
    await expect(student.getByText(`The private page of ${name}`, { exact: true })).toBeVisible();
    await expect(student.getByText("Robots").first()).toBeVisible();
  }
  expect(links.size).toBe(2);
  await student.close();

  await page.reload();
  await page.getByText("1 possible duplicate").click();
  await checkBoth(page, "sign-up-card", page.getByText("Gave the address of Ada Lee"));
  await button(page, /^Remove ada lee/).click();
  await button(page, "Remove").click();
  await expect(page.getByText("1 of at most 200 has signed up.")).toBeVisible();
  await button(page, "Close sign-up").click();
  await expect(page.getByText("Sign-up is closed")).toBeVisible();
});
