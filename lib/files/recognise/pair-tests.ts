/** The evidence for each shape that says who can do what. */
import { PAIR_SHAPES } from "../common/mapping";
import { checkboxColumns, choiceColumns, listColumns } from "./answer-columns";
import { isDistinct, type Column } from "./column";
import { matrixRoles, rowSubject } from "./column-roles";
import { momentOf } from "../common/dates";
import { personColumns, timeColumns } from "./keys";
import { orientationOf } from "./orientation";
import { OWN_CORNER, OWN_MATRIX } from "./sheet";
import type { Survey } from "./survey";
import { hasJobDetails, namedJob, namedPerson, type Test } from "./verdict";

const isLiteralPair = (survey: Survey): boolean => Boolean(survey.clean("worker") && survey.clean("job"));

export const ownMatrix: Test = (survey) => {
  const corner = survey.used[0]?.header ?? "";
  return (
    OWN_MATRIX.test(corner) && { shape: "matrix", people: OWN_CORNER.test(corner) ? "rows" : orientationOf(survey) }
  );
};

export const choices: Test = (survey) => {
  const { columns, isGuess } = choiceColumns(survey);
  const listsJobs = survey.side !== undefined && namedJob(survey) === survey.side && !survey.exact("choice");
  return columns.length > 0 && !isLiteralPair(survey) && !listsJobs && { shape: "choices", isGuess };
};

/** Beside a job, a name or an address may be the job's own or its supervisor's. */
function personBeside(survey: Survey, job: Column): Column | undefined {
  if (hasJobDetails(survey) || survey.exact("group")) return undefined;
  const isRated = survey.exact("rank", "score", "answer", "pick") !== undefined;
  return [...personColumns(survey).keys()].find(({ index, values, sense }) => {
    if (survey.clean("job") && index > job.index) return false;
    const standsFirst = index < job.index && sense !== "id" && job.sense === "job";
    return isRated || standsFirst || !isDistinct(job) || survey.known("workers", values) > 0.5;
  });
}

/** Whether some cell of a column headed "Project" or "Students" holds several. */
function holdsLists(survey: Survey, { values, header }: Column, of: "jobs" | "workers"): boolean {
  const isPlural = /(s|en)$/i.test(header.replace(/\([^()]*\)/g, "").trim());
  const isList = (cell: string): boolean =>
    /[;|\n]/.test(cell) || (cell.includes(",") && (survey.lists(of, [cell]) > 0 || isPlural));
  return values.some((cell) => !survey.clues.knows(of, cell) && isList(cell));
}

export const pairs: Test = (survey) => {
  const isRanked = survey.exact("rank", "score") !== undefined;
  const unnamed = (): Column | undefined =>
    survey.all("pick", "post", "unknown").find((column) => column.content === "text" && column !== survey.side);
  const job = namedJob(survey) ?? (isRanked ? unnamed() : undefined);
  const person = job && (namedPerson(survey) ?? personBeside(survey, job));
  // A person with several rows of ranks means pairs that lack their job column. Calling it pairs gets that reported.
  if (!job && survey.exact("rank") && survey.used.length === 2 && namedPerson(survey) && !isDistinct(survey.used[0]))
    return { shape: "pairs" };
  if (!job || !person) return undefined;
  const rated = survey.all("unknown").filter(({ content }) => content === "numbers" || content === "marks");
  if (job.content === "numbers" && !isLiteralPair(survey) && !isRanked && rated.length > 1 && isDistinct(person))
    return undefined;

  if (!isLiteralPair(survey) && !isRanked) {
    if (holdsLists(survey, person, "workers") && isDistinct(job) && person.index > job.index)
      return { shape: "list", people: "columns" };
    const isOneAnswerEach = survey.timestamp !== undefined || survey.title.includes("negation");
    if (holdsLists(survey, job, "jobs") || (isOneAnswerEach && !survey.exact("answer"))) return { shape: "list" };
  }
  if (!survey.exact("capacity") || survey.sheet.stated) return { shape: "pairs" };
  return {
    either: ["pairs", "jobs"],
    question: "sheet.pairsOrJobs",
  };
};

/**
 * A person, a job's number and an answer can look like a matrix of two columns. They are pairs if the last header means
 * an answer, or if people repeat.
 */
export const bids: Test = (survey) => {
  const [person, job, answer, more] = survey.used;
  if (answer?.content !== "marks" || more || !["numbers", "text"].includes(job.content) || survey.timestamp)
    return undefined;
  const isNamed = answer.isExact && ["answer", "score"].includes(answer.sense);
  return (
    ["unknown", "post", "id"].includes(job.sense) &&
    (isNamed || !isDistinct(person)) && { shape: "pairs", isGuess: !isNamed }
  );
};

export const checkboxes: Test = (survey) => checkboxColumns(survey).length > 0 && { shape: "checkboxes" };

export const matrix: Test = (survey) => {
  const people = orientationOf(survey);
  const roles = matrixRoles(survey, people);
  const across = people === "rows" ? "jobs" : "workers";
  const cells = survey.used.filter(
    (column) => roles.get(column) === "cell" || (roles.get(column) === "unwanted" && column.question !== undefined),
  );
  const answered = cells.filter(({ content }) => content !== "empty");
  const isSure = cells.some(
    ({ question, label }) => question !== undefined || survey.clues.knows(across, label) || momentOf(label)?.day,
  );
  if (answered.length === 0 || (cells.length < 2 && !isSure)) return undefined;
  if (isSure || survey.sheet.stated) return { shape: "matrix", people };

  // A list of people or jobs may have a few columns of numbers or ticks that are about something else.
  const isNumeric = answered.every(
    ({ content, values }) => content === "numbers" && values.some((cell) => !/^[01]$/.test(cell)),
  );
  const listsJobs = people === "columns" && hasJobDetails(survey);
  const isList = listsJobs || survey.clean(people === "rows" ? "worker" : "job") !== undefined;
  const hasRival =
    survey.clues.hasSheet(PAIR_SHAPES.filter((shape) => shape !== "matrix")) && (isList || answered.length < 3);
  const hasOwnList =
    people === "rows" && listColumns(survey, "jobs", new Set(roles.keys())).some(({ sense }) => sense !== "unknown");
  const missesItsTable = survey.clues.hasSheet([across]) && (isNumeric || isList);
  return !(hasRival || hasOwnList || missesItsTable || (isNumeric && listsJobs)) && { shape: "matrix", people };
};

export const lists: Test = (survey) => {
  const startsWithJob = personColumns(survey).size === 0 || namedJob(survey) === survey.side;
  const people = startsWithJob ? orientationOf(survey) : "rows";
  const describesJobs =
    (hasJobDetails(survey) || timeColumns(survey).size > 1) && !namedPerson(survey) && !survey.timestamp;
  if (people === "rows" && describesJobs) return undefined;
  const of = people === "rows" ? "jobs" : "workers";
  const found = listColumns(survey, of, new Set(rowSubject(survey, people).keys()));
  const isSure = found.some(({ sense, values }) => sense !== "unknown" || survey.lists(of, values) > 0.5);
  return (
    found.length > 0 && (isSure || !survey.clues.hasSheet(PAIR_SHAPES)) && { shape: "list", people, isGuess: !isSure }
  );
};

/**
 * Two columns of names with no known headers, perhaps with a rank. They are pairs if people repeat, or no other sheet
 * has pairs.
 */
export const unlabelledPairs: Test = (survey) => {
  const [first, second, third, fourth] = survey.used;
  if (!second || fourth || third?.content === "text") return undefined;
  const isPerson =
    ["unknown", "name", "worker", "worker_id", "email"].includes(first.sense) &&
    ["text", "emails", "numbers"].includes(first.content);
  const isJob = ["unknown", "post"].includes(second.sense) && ["text", "numbers"].includes(second.content);
  const isList =
    survey.lists("jobs", second.values) > survey.known("jobs", second.values) ||
    second.values.some((cell) => cell.includes(";"));
  if (!isPerson || !isJob || isList || survey.known("groups", first.values) > 0.5) return undefined;
  const hasNoRival = first.sense === "unknown" && second.content === "text" && !survey.clues.hasSheet(PAIR_SHAPES);
  return (!isDistinct(first) || hasNoRival) && { shape: "pairs", isGuess: true };
};
