import { quote } from "../../wording/words";
import { WHO, type Mapping, type Role, type Shape } from "../common/mapping";
import type { Sheet } from "./sheet";

const JOB: Role[] = ["job", "job_name", "date", "start"];

/** For each shape, lists of roles of which it needs one each. */
const NEEDS: Record<Shape, Role[][]> = {
  pairs: [WHO, ["job"]],
  choices: [WHO, ["choice"]],
  matrix: [WHO, ["cell", "unwanted"]],
  list: [WHO, ["list", "ranked_list", "unwanted"]],
  checkboxes: [WHO, ["cell", "unwanted"]],
  availability: [WHO, ["start", "date", "time"]],
  workers: [WHO],
  jobs: [JOB],
  groups: [["group"]],
  overrides: [WHO, ["job"], ["rule"]],
  "time-off": [WHO, ["start", "date"]],
  settings: [["setting"], ["value"]],
  skip: [],
};

const SINGLE: Role[] = [
  "worker",
  "job",
  "rank",
  "score",
  "capacity",
  "minimum",
  "group",
  "rule",
  "max_jobs",
  "timestamp",
];

/** Why a sheet cannot be read by its mapping, if so. */
export function faultIn({ columns, stated }: Sheet, { shape, roles, people }: Mapping): string | null {
  const table = stated ?? shape;
  const needs = NEEDS[shape].map((need) => (need === WHO && people === "columns" ? JOB : need));
  const missing = needs.find((need) => !need.some((role) => roles.includes(role)));
  if (missing) return `the ${table} table needs a column headed "${missing[0]}".`;
  if (stated && stated !== "overrides" && columns.some(({ header }) => header.toLowerCase() === "rule"))
    return 'the column "rule" makes this a table of pins and forbids, and it was given as another.';

  // A flag that names the wrong table would turn projects into people.
  const key = columns[roles.indexOf(needs[0]?.[0])];
  const other = { worker: ["job", "group"], job: ["worker", "group"], group: ["worker", "job"] }[
    needs[0]?.[0] as string
  ];
  if (stated && other?.includes(key?.header.toLowerCase() ?? ""))
    return `the ${table} table needs a column headed "${needs[0][0]}".`;

  for (const role of SINGLE) {
    const [first, second] = columns.filter(({ index }) => roles[index] === role);
    const twin =
      first &&
      (second ?? columns.find((column) => column !== first && column.header !== "" && column.header === first.header));
    if (twin) return `two columns stand for "${role}": ${quote(first.header)} and ${quote(twin.header)}.`;
  }
  return null;
}
