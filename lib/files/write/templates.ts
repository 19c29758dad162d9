import type { Rows } from "./rows";

/** A few example rows of each table, which together make a small plan. */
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
} satisfies Record<string, Rows>;

export const TEMPLATE_NAMES = Object.keys(TEMPLATES) as (keyof typeof TEMPLATES)[];
