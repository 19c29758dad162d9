import { startSmtp } from "../support/smtp";
import { button, expect, freshTest, importPlan, openTab, submitCredentials } from "./fixtures";
import { checksOn, SCREENS } from "./screen-checks";

const CHOICES = ["worker,job", ...Array.from({ length: 8 }, (_, at) => `s${at}@example.org,Robots`)].join("\n");

freshTest(
  "a wrong mail password is shown as a pause, and once it is corrected the mail goes at its pace",
  async ({ page, launch }) => {
    const smtp = await startSmtp();
    const wrong = await launch([], { SMTP_URL: smtp.url.replace("p%40ss", "wrong") });
    await page.goto(wrong.url);
    await submitCredentials(page);
    await importPlan(page, { "choices.csv": CHOICES });
    await openTab(page, "Collect");
    await button(page, "Invite or remind").click();
    await button(page, "Send").click();
    const paused = page.getByText(/Mail is paused, and 8 messages are waiting.*refused Allot’s login.*SMTP_URL/);
    await checksOn(page, "desktop").check("mail-paused", paused);
    await page.setViewportSize(SCREENS.phone.viewport);
    await checksOn(page, "phone").check("mail-paused", paused);
    expect(smtp.logins).toHaveLength(1);

    const { pathname } = new URL(page.url());
    await page.goto("about:blank");
    await wrong.stop();
    const right = await launch([], { SMTP_URL: smtp.url, SMTP_PER_MINUTE: "2" });
    await expect.poll(() => smtp.inbox).toHaveLength(2);
    await page.goto(`${right.url}${pathname}?view=mail`);
    await checksOn(page, "phone").check("mail-paced", page.getByText("Mail goes out at up to 2 a minute"));
    await expect(page.getByText("Mail is paused")).toHaveCount(0);
    await smtp.stop();
  },
);
