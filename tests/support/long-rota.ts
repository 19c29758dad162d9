import { hospital } from "../../bench/hospital-plan";
import { plainCsv } from "../../lib/files/write/csv";
import { tableRows } from "../../lib/files/write/plan-tables";

/** A rota that takes as long as it is given. */
export function longRota() {
  const plan = hospital(200);
  const tables = ["workers", "jobs", "time-off", "settings"];
  const slow = { ...plan, aims: { ...plan.aims, timeLimit: 600 } };
  return Object.fromEntries(tables.map((table) => [`${table}.csv`, plainCsv(tableRows(slow, "staff", table))]));
}
