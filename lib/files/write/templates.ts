import type { Rows } from "./listing";

/** A few example rows of each table. The last three make a small rota, and the others a small plan. */
export const TEMPLATES = {
  eligibility: [
    ["worker", "job", "rank"],
    ["ada", "front desk", "1"],
    ["ada", "kitchen", "2"],
    ["bo", "front desk", "1"],
  ],
  workers: [
    ["worker", "name", "email", "max_jobs", "skills"],
    ["ada", "Ada Example", "ada@example.org", "1", "cooking;first aid"],
    ["bo", "Bo Example", "bo@example.org", "2", ""],
  ],
  jobs: [
    ["job", "name", "capacity", "minimum", "group", "skills"],
    ["front desk", "Front desk", "2", "", "Ground floor", ""],
    ["kitchen", "Kitchen", "1", "", "Ground floor", "cooking"],
  ],
  groups: [
    ["group", "capacity"],
    ["Ground floor", "2"],
  ],
  overrides: [
    ["worker", "job", "rule"],
    ["ada", "front desk", "pin"],
    ["bo", "kitchen", "forbid"],
  ],
  shifts: [
    ["job", "start", "end", "capacity", "skills"],
    ["Mon early", "2027-03-01 07:00", "2027-03-01 15:00", "1", "keys"],
    ["Mon late", "2027-03-01 14:00", "2027-03-01 22:00", "1", ""],
    ["Tue early", "2027-03-02 07:00", "2027-03-02 15:00", "2", ""],
  ],
  staff: [
    ["worker", "email", "skills", "max_weekly_hours", "target_weekly_hours"],
    ["Ada", "ada@example.org", "keys;first aid", "40", "32"],
    ["Bo", "bo@example.org", "", "20", ""],
  ],
  "time-off": [
    ["worker", "start", "end"],
    ["Ada", "2027-03-03", "2027-03-05"],
    ["Bo", "Tuesday", "Tuesday"],
  ],
} satisfies Record<string, Rows>;

export const TEMPLATE_NAMES = Object.keys(TEMPLATES) as (keyof typeof TEMPLATES)[];
