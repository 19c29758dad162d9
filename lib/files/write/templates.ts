import { SCHEMAS, type RowOf, type RowTable } from "../../model/plan/fields";
import { BLANK_RULE } from "../../model/plan/rule-rows";
import { textOf } from "../../model/plan/value-types";
import type { Rows } from "./listing";

/** The columns are those that the first example gives, in its order. */
function template<Table extends RowTable>(table: Table, examples: Partial<RowOf<Table>>[]): Rows {
  const fields = Object.keys(examples[0]).flatMap((given) =>
    SCHEMAS[table].fields.filter(({ property }) => property === given),
  );
  const rows = examples.map((example: Record<string, unknown>) =>
    fields.map(({ property }) => textOf(example[property])),
  );
  return [fields.map(({ column }) => column), ...rows];
}

/** A few example rows of each table. Those from `shifts` on make a small rota, and the others a small plan. */
export const TEMPLATES = {
  eligibility: template("eligibility", [
    { worker: "ada", job: "front desk", rank: 1 },
    { worker: "ada", job: "kitchen", rank: 2 },
    { worker: "bo", job: "front desk", rank: 1 },
  ]),
  workers: template("workers", [
    { key: "ada", name: "Ada Example", email: "ada@example.org", maxJobs: 1, skills: ["cooking", "first aid"] },
    { key: "bo", name: "Bo Example", email: "bo@example.org", maxJobs: 2 },
  ]),
  jobs: template("jobs", [
    { key: "front desk", name: "Front desk", capacity: 2, minimum: null, group: "Ground floor", skills: [] },
    { key: "kitchen", name: "Kitchen", capacity: 1, group: "Ground floor", skills: ["cooking"] },
  ]),
  groups: template("groups", [{ key: "Ground floor", capacity: 2 }]),
  rankings: template("rankings", [
    { job: null, group: "Ground floor", worker: "bo", rank: 1 },
    { group: "Ground floor", worker: "ada", rank: 2 },
  ]),
  overrides: template("overrides", [
    { worker: "ada", job: "front desk", rule: "pin" },
    { worker: "bo", job: "kitchen", rule: "forbid" },
  ]),
  shifts: template("jobs", [
    {
      key: "Mon early",
      start: "2027-03-01 07:00",
      end: "2027-03-01 15:00",
      capacity: 1,
      skills: ["keys"],
      types: ["Early"],
      breakMinutes: 30,
    },
    {
      key: "Mon late",
      start: "2027-03-01 14:00",
      end: "2027-03-01 22:00",
      capacity: 1,
      types: ["Late"],
      breakMinutes: 30,
    },
    { key: "Tue early", start: "2027-03-02 07:00", end: "2027-03-02 15:00", capacity: 2, types: ["Early"] },
  ]),
  staff: template("workers", [
    { key: "Ada", email: "ada@example.org", skills: ["keys", "first aid"], maxWeeklyHours: 40, targetWeeklyHours: 32 },
    { key: "Bo", email: "bo@example.org", maxWeeklyHours: 20 },
  ]),
  "time-off": template("time-off", [
    { worker: "Ada", start: "2027-03-03", end: "2027-03-05" },
    { worker: "Bo", start: "Tuesday", end: "Tuesday" },
  ]),
  rules: template("rules", [
    { kind: "days-in-a-row", ...BLANK_RULE, most: 5 },
    { kind: "not-after", types: ["Late"], then: ["Early"] },
    { kind: "cover", skills: ["first aid"], types: ["Early"], least: 1, weight: 50 },
    { kind: "jobs", workers: ["Bo"], days: ["sat", "sun"], per: "week", most: 1 },
  ]),
  wishes: template("wishes", [
    { worker: "Ada", job: "Mon early", wish: "want", weight: null },
    { worker: "Bo", job: "Late", wish: "avoid", weight: 3 },
  ]),
  history: template("history", [
    { worker: "Ada", start: "2027-02-28 07:00", end: "2027-02-28 15:00", types: ["Early"], breakMinutes: 30 },
    { worker: "Bo", start: "2027-02-28 14:00", end: "2027-02-28 22:00", types: ["Late"] },
  ]),
};

export const TEMPLATE_NAMES = Object.keys(TEMPLATES) as (keyof typeof TEMPLATES)[];
