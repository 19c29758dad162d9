/** The evidence for each shape that lists people, jobs, groups or rules. */
import { isRuleTable } from "../../model/plan/rule-rows";
import { meaningOf } from "../common/meaning";
import { COLUMNS, REQUIRED_COLUMNS, TABLE_NAMES } from "../common/table-columns";
import { share } from "./column";
import { weekdaysIn } from "../common/dates";
import { daysOffColumn, personColumns, timeColumns } from "./keys";
import { hasJobDetails, namedJob, namedPerson, type Test } from "./verdict";

/** A header of nothing but one clean table's columns needs no look at the values, but for rules and rankings. */
export const clean: Test = ({ used }) => {
  const headers = used.map(({ header }) => header.toLowerCase());
  const table = TABLE_NAMES.find(
    (name) =>
      !isRuleTable(name) &&
      name !== "rankings" &&
      headers.every((header) => COLUMNS[name].includes(header)) &&
      REQUIRED_COLUMNS[name].every((column) => headers.includes(column)),
  );
  return table && { shape: table === "eligibility" ? "pairs" : table };
};

export const settings: Test = (survey) => survey.exact("setting") && survey.exact("value") && { shape: "settings" };

export const overrides: Test = (survey) =>
  survey.exact("rule") && namedJob(survey) && personColumns(survey).size > 0 && { shape: "overrides" };

export const groups: Test = (survey) => {
  if (namedJob(survey) || survey.clean("worker")) return undefined;
  const { side, title } = survey;
  const keys = (survey.exact("name") ?? side)?.values ?? [];
  const hasOtherKey = survey.all("id", "name", "post", "worker", "worker_id").some(({ content }) => content === "text");
  const isHeaded = side?.sense === "group" && side.isExact && !hasOtherKey;
  const isKnown = !namedPerson(survey) && survey.known("groups", keys) > 0.5 && survey.known("workers", keys) < 0.5;
  const isTitled = title.includes("group") && !title.includes("job") && !title.includes("worker");
  return (isHeaded || isKnown || (isTitled && !survey.exact("group") && hasJobDetails(survey))) && { shape: "groups" };
};

/** A name with a start and an end: time off, when they can work, or a shift. */
export const spells: Test = (survey) => {
  const times = [...timeColumns(survey).values()];
  const [person] = personColumns(survey).keys();
  const isOff = survey.mentions("absence") || survey.mentions("negation");
  // A list of staff may have a column of each one's days off.
  const hasDetails = survey.all("max_jobs", "max_weekly_hours", "target_weekly_hours", "skills").length > 0;
  const daysOff = daysOffColumn(survey);
  // A table of time off has no row for someone who has none.
  const hasEveryone = daysOff && survey.sheet.sample.some((cells) => !weekdaysIn(cells[daysOff.index] ?? ""));
  if (person && daysOff && (hasDetails || hasEveryone) && times.every((role) => role === "date") && !namedJob(survey))
    return { shape: "workers" };
  const hasSpan = times.includes("end") || times.includes("time") || (isOff && times.includes("date"));
  if (!person || !hasSpan || survey.timestamp || namedJob(survey) || hasJobDetails(survey)) return undefined;
  if (survey.sheet.stated) return { shape: "availability" };
  if (isOff || (survey.clean("worker") && survey.clean("start"))) return { shape: "time-off" };
  if (
    survey.title.includes("answer") ||
    [...timeColumns(survey).keys()].some(({ concepts }) => concepts.includes("answer"))
  )
    return { shape: "availability" };
  // A list of staff may say when each contract starts and ends.
  if (hasDetails && namedPerson(survey)) return undefined;

  const isPerson = namedPerson(survey) !== undefined || survey.known("workers", person.values) >= 0.5;
  const isShiftName = (name: string): boolean =>
    meaningOf(name).concepts.some((concept) => ["partOfDay", "job", "date"].includes(concept));
  const isShift =
    survey.title.some((concept) => concept === "job" || concept === "rota") ||
    survey.clues.hasSheet(["workers"]) ||
    survey.known("jobs", person.values) > 0.5 ||
    share(person.values.slice(0, 20), isShiftName) >= 0.5;
  if (!isPerson && isShift) return { shape: "jobs" };
  return {
    either: ["time-off", "availability", isPerson ? "workers" : "jobs"],
    question: "sheet.awayOrAvailable",
  };
};

export const items: Test = (survey) => {
  const { side, title, used } = survey;
  const job = namedJob(survey);
  if (namedPerson(survey) && !(job && job === side)) return { shape: "workers" };
  if (job || (side?.sense === "post" && side.isExact)) return { shape: "jobs" };
  const keys = (survey.exact("name") ?? side)?.values ?? [];
  if (survey.known("workers", keys) > 0.5 && used.length !== 2) return { shape: "workers" };
  if (survey.known("jobs", keys) > 0.5 && (used.length !== 2 || hasJobDetails(survey))) return { shape: "jobs" };
  const hasPersonDetails = survey.all("email", "max_jobs", "max_weekly_hours", "target_weekly_hours").length > 0;
  if (hasPersonDetails && !survey.exact("capacity")) return { shape: "workers" };

  const hasWords = used.some(({ isExact }) => isExact);
  const hasTimes = timeColumns(survey).size > 1 && !survey.timestamp;
  const ofWorkers = title.includes("worker") && !hasTimes;
  const ofJobs = title.includes("job");
  if (ofWorkers !== ofJobs && (hasWords || used.length === 1)) return { shape: ofWorkers ? "workers" : "jobs" };
  if (hasJobDetails(survey) || hasTimes) return { shape: "jobs", isGuess: !hasWords };
  return personColumns(survey).size > 0 && survey.all("name", "email").length > 0 && { shape: "workers" };
};
