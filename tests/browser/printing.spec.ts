import { assign, expect, importPlan, pickFromMenu, test } from "./fixtures";

const NAMES = ["Alexandra Oyelaran-Whitfield", "Mohammed Abdulrahman", "Wilhelmina Featherstonehaugh", "Bo Li"];
const SHIFTS = [
  ["Medication round", "07:00", "15:00"],
  ["Reception and switchboard", "12:00", "20:00"],
  ["Waking night", "15:00", "23:00"],
];

function ward(staff) {
  const places = Math.ceil(staff / 5);
  const shifts = [2, 3, 4, 5, 6, 7, 8].flatMap((day) =>
    SHIFTS.map(
      ([name, from, to], at) => `j${day}${at},${name},${places},2099-03-0${day} ${from},2099-03-0${day} ${to}`,
    ),
  );
  const people = Array.from({ length: staff }, (_, at) => `w${at},${NAMES[at % NAMES.length]} ${at}`);
  return {
    "w.csv": ["worker,name", ...people].join("\n"),
    "j.csv": ["job,name,capacity,start,end", ...shifts].join("\n"),
    "s.csv": "setting,value\nkind,staff\nper_day,1",
  };
}

for (const staff of [10, 21, 40]) {
  test(`a week of ${staff} staff prints on one page, with no name cut`, async ({ page }) => {
    await importPlan(page, ward(staff));
    await assign(page, "places filled");
    await pickFromMenu(page, "Export result", "Page to print");
    await page.waitForURL(/print/);
    await page.setViewportSize({ width: 980, height: 720 });
    await page.emulateMedia({ media: "print" });
    for (const view of ["worker", "job"]) {
      await page.goto(`${page.url().split("?")[0]}?view=${view}`);
      const entries = page.locator("tbody p");
      await expect(entries.filter({ hasText: "Reception and switchboard" }).first()).toBeVisible();
      const cut = await entries.evaluateAll(
        (all) => all.filter((entry) => entry.scrollWidth > entry.clientWidth).length,
      );
      expect(cut, view).toBe(0);
      const pdf = await page.pdf({
        preferCSSPageSize: true,
        path: `test-results/screens/rota-${staff}-by-${view}.pdf`,
      });
      expect(String(pdf).match(/MediaBox/g), view).toHaveLength(1);
    }
  });
}
