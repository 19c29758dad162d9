/** A mapping in the plan's own words. */
import { capitalise, type Words } from "../../wording/words";
import { WHO, type Mapping, type Role, type Shape, type SheetPreview } from "./mapping";

export const shapeLabels = ({ worker, job }: Words): Record<Shape, string> => ({
  pairs: `A row for each ${worker.one} and ${job.one}`,
  choices: "A column for each choice",
  matrix: "A matrix of ticks, ranks or scores",
  list: "A list in one cell",
  checkboxes: "A form’s checkbox grid",
  availability: "When people can work",
  workers: `A list of ${worker.many}`,
  jobs: `A list of ${job.many}`,
  groups: "Limits of groups",
  overrides: "Pins and forbids",
  "time-off": "Time off",
  settings: "Settings",
  skip: "Not read",
});

export const roleLabels = ({ worker, job }: Words, people: Mapping["people"]): Record<Role, string> => ({
  ignore: "Ignored",
  worker: capitalise(worker.one),
  name: "Name",
  first_name: "First name",
  last_name: "Last name",
  email: "E-mail",
  timestamp: "Time of answer",
  max_jobs: `Most ${job.many}`,
  max_weekly_hours: "Most hours a week",
  target_weekly_hours: "Target hours",
  skills: "Skills",
  skill: "Has this skill",
  days_off: "Days off each week",
  job: capitalise(job.one),
  job_name: `${capitalise(job.one)} name`,
  capacity: "Places",
  minimum: "Minimum",
  group: "Group",
  description: "Description",
  date: "Date",
  start: "Start",
  end: "End",
  time: "Start and end",
  duration: "Length",
  first_day: "Weekly from",
  last_day: "Weekly until",
  rank: "Rank",
  score: "Score",
  answer: "Yes, maybe or no",
  rule: "Pin or forbid",
  choice: "A choice",
  cell: `A ${(people === "rows" ? job : worker).one}`,
  list: `List of ${(people === "rows" ? job : worker).many}`,
  ranked_list: "Ranked list",
  unwanted: "Cannot do",
  setting: "Setting",
  value: "Value",
});

const PERSON: Role[] = [...WHO, "timestamp", "max_jobs", "max_weekly_hours", "target_weekly_hours", "skills", "skill"];
const WHEN: Role[] = ["date", "start", "end", "time", "duration"];
const JOB: Role[] = ["job", "job_name", "capacity", "minimum", "group", ...WHEN, "skills"];

/** The roles that a sheet's reader takes notice of. */
export function rolesIn({ shape, people }: Mapping): Role[] {
  const subject = people === "rows" ? PERSON : JOB;
  const roles: Record<Shape, Role[]> = {
    pairs: [...WHO, "job", "rank", "score", "answer", "unwanted"],
    choices: ["choice", ...PERSON, "unwanted"],
    matrix: ["cell", ...subject],
    list: ["list", "ranked_list", "unwanted", ...subject],
    checkboxes: ["cell", "unwanted", ...PERSON],
    workers: [...PERSON, "days_off"],
    jobs: [...JOB, "description"],
    groups: ["group", "capacity"],
    overrides: [...WHO, "job", "rule"],
    "time-off": [...WHO, ...WHEN, "first_day", "last_day", "answer"],
    availability: [...WHO, ...WHEN, "answer"],
    settings: ["setting", "value"],
    skip: [],
  };
  return ["ignore", ...roles[shape]];
}

export function tellMapping({ mapping: { shape, people, headerRow } }: SheetPreview, words: Words): string {
  const side =
    shape === "matrix" ? `, with ${words.worker.many} ${people === "rows" ? "down the side" : "across the top"}` : "";
  return `${shapeLabels(words)[shape]}${side}${shape === "skip" || headerRow === 1 ? "" : headerRow === 0 ? ", with no header" : `, from row ${headerRow}`}.`;
}
