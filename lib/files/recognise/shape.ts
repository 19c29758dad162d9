/** Decides a sheet's shape. Each test looks for the evidence of one shape, and the first that finds it wins. */
import { COLUMNS, type TableName } from "../headers";
import { PAIR_SHAPES, type Mapping, type Shape } from "../mapping";
import { isDistinct, share, type Column } from "./column";
import { isWeekday, momentOf } from "./dates";
import { jobColumns, personColumns, timeColumns } from "./keys";
import { matrixRoles, rowSubject } from "./roles";
import { OWN_MATRIX } from "./sheet";
import type { Survey } from "./survey";

type People = Mapping["people"];

/** A shape, or the shapes that only the user can choose between. */
export type Verdict = { shape: Shape; people?: People; isGuess?: boolean } | { either: Shape[]; doubt: string };

type Test = (survey: Survey) => Verdict | false | undefined;

const JOB_DETAILS = ["capacity", "minimum"];

const hasJobDetails = (survey: Survey): boolean =>
  [...jobColumns(survey).values()].some((role) => JOB_DETAILS.includes(role));
const namedJob = (survey: Survey): Column | undefined =>
  survey.clean("job") ??
  survey.all("job", "job_id", "job_name").find(({ isExact, content }) => isExact && content !== "marks");
/** A header that can only be a person's, unlike "Name". */
const namedPerson = (survey: Survey): Column | undefined =>
  survey.clean("worker") ??
  survey
    .all("worker", "worker_id", "first_name", "last_name")
    .find(({ isExact, content }) => isExact && content !== "marks");

/** People are down the side unless another table or the headers say otherwise. */
export function orientationOf(survey: Survey): People {
  const { side, used } = survey;
  if (!side || survey.timestamp || used.some(({ question }) => question !== undefined)) return "rows";
  const labels = used.filter((column) => column !== side).map(({ label }) => label);
  const evidence = (across: "workers" | "jobs", down: "workers" | "jobs"): number =>
    survey.known(across, labels) + survey.known(down, side.values);
  const lead = evidence("workers", "jobs") - evidence("jobs", "workers");
  if (Math.abs(lead) >= 0.3) return lead > 0 ? "columns" : "rows";
  const corner = side.concepts.find((concept) =>
    ["worker", "personalId", "job", "post", "date", "time", "title"].includes(concept),
  );
  if (corner) return corner === "worker" || corner === "personalId" ? "rows" : "columns";
  const isWhen = (cell: string): boolean =>
    isWeekday(cell.split(" ")[0]) && !/^(sam|dom|ma|mo|di|jeu|sun|mie)\b/i.test(cell)
      ? true
      : side.content !== "numbers" && Boolean(momentOf(cell));
  return share(side.values, isWhen) > 0.5 ||
    share(labels, (label) => label.includes("@")) > 0.5 ||
    (side.sense !== "name" && survey.exact("capacity"))
    ? "columns"
    : "rows";
}

/** A header of nothing but one clean table's columns needs no look at the values. */
const clean: Test = (survey) => {
  const headers = survey.used.map(({ header }) => header.toLowerCase());
  const fits = (table: TableName, required: number): boolean =>
    COLUMNS[table].slice(0, required).every((column) => headers.includes(column)) &&
    headers.every((header) => COLUMNS[table].includes(header));
  if (fits("eligibility", 2)) return { shape: "pairs" };
  const required = { workers: 1, jobs: 1, groups: 1, overrides: 3, "time-off": 3, settings: 2 };
  const shape = (Object.keys(required) as (keyof typeof required)[]).find((table) => fits(table, required[table]));
  return shape && { shape };
};

const ownMatrix: Test = (survey) =>
  OWN_MATRIX.test(survey.used[0]?.header ?? "") && {
    shape: "matrix",
    people: survey.used[0].header.includes("(1 = best)") ? "rows" : orientationOf(survey),
  };

const settings: Test = (survey) => survey.exact("setting") && survey.exact("value") && { shape: "settings" };

const overrides: Test = (survey) =>
  survey.exact("rule") && namedJob(survey) && personColumns(survey).size > 0 && { shape: "overrides" };

const choices: Test = (survey) =>
  !(survey.clean("worker") && survey.clean("job")) &&
  survey.choices().length > 0 &&
  (survey.exact("choice") !== undefined || !namedJob(survey) || namedJob(survey) !== survey.side) && {
    shape: "choices",
  };

const pairs: Test = (survey) => {
  const job =
    namedJob(survey) ??
    (survey.exact("rank", "score") &&
      survey.all("pick", "post", "unknown").find((column) => column.content === "text" && column !== survey.side));
  const strong = namedPerson(survey);
  if (!job) return undefined;
  const isLiteral = Boolean(survey.clean("worker") && survey.clean("job"));
  const weak = [...personColumns(survey).keys()].find(
    (column) =>
      !hasJobDetails(survey) &&
      !survey.exact("group") &&
      !(survey.clean("job") && column.index > job.index) &&
      (survey.exact("rank", "score", "answer") ??
        (!isDistinct(job) ||
          survey.known("workers", column.values) > 0.5 ||
          (column.index < job.index && column.sense !== "id" && job.sense === "job"))),
  );
  const person = strong ?? weak;
  if (!person) return undefined;
  // "Project, Students" with numbers counts places.
  if (
    !isLiteral &&
    person.content === "numbers" &&
    person.index > job.index &&
    person.sense === "worker" &&
    isDistinct(job) &&
    person.values.every((cell) => Number(cell) < 100) &&
    survey.known("workers", person.values) < 0.9
  )
    return undefined;
  const isSplit = ({ values }: Column, of: "jobs" | "workers"): boolean =>
    !isLiteral &&
    !survey.exact("rank", "score") &&
    values.some(
      (cell) =>
        !survey.clues.knows(of, cell) &&
        (/[;|\n]/.test(cell) ||
          (cell.includes(",") &&
            (survey.lists(of, { ...job, values: [cell] }) > 0 ||
              /(s|en)$/i.test((of === "jobs" ? job : person).header)))),
    );
  if (isSplit(person, "workers") && isDistinct(job) && person.index > job.index)
    return { shape: "list", people: "columns" };
  if (isSplit(job, "jobs") || (survey.timestamp && !isLiteral && !survey.exact("rank", "score", "answer")))
    return { shape: "list" };
  if (survey.exact("capacity") && !survey.sheet.stated)
    return {
      either: ["pairs", "jobs"],
      doubt: "the header names a worker, a job and a capacity, so this could be who can do what or a list of jobs",
    };
  return { shape: "pairs" };
};

const checkboxes: Test = (survey) =>
  survey.checkboxes().length > 0 &&
  !survey.used.some(
    ({ question, content }) => question !== undefined && (content === "marks" || content === "numbers"),
  ) && { shape: "checkboxes" };

const matrix: Test = (survey) => {
  const people = orientationOf(survey);
  const roles = matrixRoles(survey, people);
  const cells = survey.used.filter(
    (column) => roles.get(column) === "cell" || (roles.get(column) === "unwanted" && column.question !== undefined),
  );
  const answered = cells.filter(({ content }) => content !== "empty");
  const across = people === "rows" ? "jobs" : "workers";
  const isKnown = cells.some(({ label }) => survey.clues.knows(across, label));
  const isAsked = cells.some(({ question, label }) => question !== undefined || momentOf(label)?.day);
  if (answered.length === 0 || (cells.length < 2 && !isKnown && !isAsked)) return undefined;
  if (isKnown || isAsked || survey.sheet.stated) return { shape: "matrix", people };

  // A list of people or jobs may have a few columns of numbers or ticks that are about something else.
  const isNumeric = answered.every(
    ({ content, values }) => content === "numbers" && values.some((cell) => !/^[01]$/.test(cell)),
  );
  const isList =
    Boolean(survey.clean(people === "rows" ? "worker" : "job")) || (people === "columns" && hasJobDetails(survey));
  const hasRival =
    survey.clues.hasSheet(PAIR_SHAPES.filter((shape) => shape !== "matrix")) && (isList || answered.length < 3);
  const hasOwnList =
    people === "rows" && survey.listsOf("jobs", [...roles.keys()]).some(({ sense }) => sense !== "unknown");
  if (
    hasRival ||
    hasOwnList ||
    (survey.clues.hasSheet([across]) && (isNumeric || isList)) ||
    (isNumeric && people === "columns" && hasJobDetails(survey))
  )
    return undefined;
  return { shape: "matrix", people };
};

const lists: Test = (survey) => {
  const people =
    personColumns(survey).size === 0 || (namedJob(survey) === survey.side && survey.side)
      ? orientationOf(survey)
      : "rows";
  if (
    people === "rows" &&
    (hasJobDetails(survey) || timeColumns(survey).size > 1) &&
    !namedPerson(survey) &&
    !survey.timestamp
  )
    return undefined;
  const found = survey.listsOf(people === "rows" ? "jobs" : "workers", [...rowSubject(survey, people).keys()]);
  const isSure = found.some(
    (column) => column.sense !== "unknown" || survey.lists(people === "rows" ? "jobs" : "workers", column) > 0.5,
  );
  return (
    found.length > 0 && (isSure || !survey.clues.hasSheet(PAIR_SHAPES)) && { shape: "list", people, isGuess: !isSure }
  );
};

const groups: Test = (survey) => {
  if (namedJob(survey) || survey.clean("worker")) return undefined;
  const key = survey.exact("name") ?? survey.side;
  const isOwn =
    survey.exact("group") &&
    !survey.all("id", "name", "post", "worker", "worker_id").some(({ content }) => content === "text") &&
    survey.side?.sense === "group";
  const isNamed =
    key &&
    !namedPerson(survey) &&
    survey.known("groups", key.values) > 0.5 &&
    survey.known("workers", key.values) < 0.5;
  return (
    (isOwn ||
      isNamed ||
      (survey.title.includes("group") &&
        !survey.title.includes("job") &&
        !survey.title.includes("worker") &&
        !survey.exact("group") &&
        hasJobDetails(survey))) && { shape: "groups" }
  );
};

const timeOff: Test = (survey) => {
  const times = [...timeColumns(survey).values()];
  const isSaid = [...survey.title, ...survey.used.flatMap(({ concepts }) => concepts)].includes("absence");
  const [person] = personColumns(survey).keys();
  if (
    !person ||
    namedJob(survey) ||
    hasJobDetails(survey) ||
    !(times.includes("end") || times.includes("time") || (isSaid && times.includes("date")))
  )
    return undefined;
  if (isSaid || (survey.clean("worker") && survey.clean("start"))) return { shape: "time-off" };
  if (!namedPerson(survey) && survey.known("workers", person.values) < 0.5) return undefined;
  return {
    either: ["time-off", "workers"],
    doubt: "each row has a person and a time, which could be time off, or could be when they can work",
  };
};

const items: Test = (survey) => {
  const { side, title } = survey;
  const person = namedPerson(survey);
  if (
    person &&
    (person.content !== "numbers" || person.sense !== "worker" || person === side) &&
    !(namedJob(survey) && namedJob(survey) === side)
  )
    return { shape: "workers" };
  const keys = (survey.exact("name") ?? side)?.values ?? [];
  const hasWords = survey.used.some(({ isExact }) => isExact);
  if (namedJob(survey) || survey.exact("post") === (side ?? null)) return { shape: "jobs" };
  if (survey.known("workers", keys) > 0.5 && survey.used.length !== 2) return { shape: "workers" };
  if (survey.known("jobs", keys) > 0.5 && (survey.used.length !== 2 || hasJobDetails(survey))) return { shape: "jobs" };
  if (
    survey.all("email", "max_jobs", "max_weekly_hours", "target_weekly_hours").length > 0 &&
    !survey.exact("capacity")
  )
    return { shape: "workers" };
  const isTitled = title.includes("worker") !== title.includes("job");
  if (isTitled && (hasWords || survey.used.length === 1) && !(title.includes("worker") && timeColumns(survey).size > 1))
    return { shape: title.includes("worker") ? "workers" : "jobs" };
  if (hasJobDetails(survey) || timeColumns(survey).size > 1) return { shape: "jobs", isGuess: !hasWords };
  return (
    personColumns(survey).size > 0 &&
    survey.used.some(({ sense }) => sense === "name" || sense === "email") && { shape: "workers" }
  );
};

/** Two columns of names, perhaps with a rank, where a person comes more than once or no word says otherwise. */
const unlabelledPairs: Test = (survey) => {
  const [first, second, third] = survey.used;
  const isName = (column: Column | undefined): boolean =>
    column !== undefined && ["text", "emails", "numbers"].includes(column.content);
  if (
    survey.used.length > 3 ||
    !isName(first) ||
    !isName(second) ||
    third?.content === "text" ||
    !["unknown", "post"].includes(second.sense) ||
    second.content === "emails"
  )
    return undefined;
  if (
    !["unknown", "name", "worker", "worker_id", "email"].includes(first.sense) ||
    survey.known("groups", first.values) > 0.5
  )
    return undefined;
  if (
    survey.lists("jobs", second) > survey.known("jobs", second.values) ||
    second.values.some((cell) => cell.includes(";"))
  )
    return undefined;
  const isRepeated = !isDistinct(first);
  return (
    (isRepeated || (first.sense === "unknown" && second.content === "text" && !survey.clues.hasSheet(PAIR_SHAPES))) && {
      shape: "pairs",
      isGuess: true,
    }
  );
};

const PAIR_TESTS = [ownMatrix, choices, pairs, checkboxes, matrix, unlabelledPairs, lists];
const ALL_TESTS = [
  clean,
  ownMatrix,
  settings,
  overrides,
  choices,
  pairs,
  checkboxes,
  matrix,
  timeOff,
  groups,
  unlabelledPairs,
  lists,
  items,
];

/** Undefined if no shape fits. */
export function shapeOf(survey: Survey): Verdict | undefined {
  const { stated } = survey.sheet;
  if (stated && stated !== "eligibility") return { shape: stated };
  for (const test of stated ? PAIR_TESTS : ALL_TESTS) {
    const verdict = test(survey);
    if (verdict) return verdict;
  }
  return stated && { shape: "pairs" };
}
