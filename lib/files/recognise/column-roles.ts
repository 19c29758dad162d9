/** Gives each column its role, once the shape is decided. */
import { SCHEMAS, type RowTable } from "../../model/plan/fields";
import { isNumeric } from "../../model/plan/value-types";
import { roleOf, type Mapping, type Role, type Shape } from "../common/mapping";
import { answerOf, isConflict, isRoleHeader, numberOf, ordinalOf } from "../common/meaning";
import { COLUMNS, type TableName } from "../common/table-columns";
import { cellColumns, checkboxColumns, choiceColumns, listColumns } from "./answer-columns";
import { share, type Column } from "./column";
import { daysOffColumn, jobColumns, personOrSide, rolesOf, timeColumns, type Roles } from "./keys";
import { rankingRoles } from "./ranking-sheets";
import { headedColumns, historyRoles, holdsField, isAsHeaded, rolesIn, wishRoles } from "./rule-sheets";
import { OWN_CORNER } from "./sheet";
import type { Survey } from "./survey";

type People = Mapping["people"];

const each = (columns: Column[], role: (column: Column) => Role): Roles =>
  new Map(columns.map((column) => [column, role(column)]));
/** The later ones win. */
const merged = (...all: Roles[]): Roles => new Map(all.flatMap((roles) => [...roles]));
const isNegative = ({ concepts }: Column): boolean => concepts.includes("negation");
const namesSkills = (survey: Survey, column: Column): boolean =>
  survey.lists("skills", column.values) > 0.5 && survey.lists("jobs", column.values) < 0.5;

/** The columns whose header is one that a field of the table declares. Those in `taken` are passed over. */
function headedRoles(survey: Survey, table: RowTable, taken: Roles = rolesOf()): Roles {
  const found = SCHEMAS[table].fields.map((field): [Column | undefined, Role] => {
    const { column: name, headers, type } = field;
    const isHeaded = ({ header }: Column): boolean => header.toLowerCase() === name || Boolean(headers?.test(header));
    // A lone column of numbers under an unknown word is only guessed to be the capacity.
    const isFree = (column: Column): boolean =>
      !taken.has(column) || (isNumeric(type) && column.sense === "unknown" && taken.get(column) === "capacity");
    const fits = (column: Column): boolean =>
      field.hasCommonName ? holdsField(survey, table, field, column) : !isNumeric(type) || column.content !== "text";
    return [
      headers && survey.used.find((column) => isHeaded(column) && isFree(column) && fits(column)),
      roleOf(table, name),
    ];
  });
  return rolesOf(...found);
}

const withHeaded = (survey: Survey, table: RowTable, roles: Roles): Roles =>
  merged(roles, headedRoles(survey, table, roles));

/** What a row says of its person, beside who they are. */
function personDetails(survey: Survey): Roles {
  const number = (column: Column | undefined): Column | undefined =>
    column && (column.content === "numbers" || (column.isExact && column.content !== "marks")) ? column : undefined;
  const most =
    survey.all("max_jobs").find(number) ??
    survey.all("capacity").find((column) => column.isExact && !column.concepts.includes("worker") && number(column));
  const skills = survey.used.filter(
    (column) =>
      (column.sense === "skills" && column.content !== "marks") ||
      (isRoleHeader(column.header) && survey.lists("roles", column.values) > 0.5) ||
      (column.content === "text" && ["unknown", "post", "list"].includes(column.sense) && namesSkills(survey, column)),
  );
  const ticked = survey.used.filter(
    ({ content, label, concepts, question }) =>
      content !== "text" &&
      ((question !== undefined && concepts.includes("skill")) ||
        (survey.clues.knows("skills", label) && !survey.clues.knows("jobs", label))),
  );
  return merged(
    each(skills, () => "skills"),
    each(ticked, () => "skill"),
    headedRoles(survey, "workers"),
    rolesOf(
      [most, "max_jobs"],
      [survey.all("max_weekly_hours").find(number), "max_weekly_hours"],
      [survey.all("target_weekly_hours").find(number), "target_weekly_hours"],
      [survey.timestamp, "timestamp"],
    ),
  );
}

/** Who or what each row of a matrix or a list is, with all else that is said of them. */
export function rowSubject(survey: Survey, people: People, taken: Column[] = []): Roles {
  if (people === "rows") return merged(personDetails(survey), personOrSide(survey, taken));
  const roles = jobColumns(survey);
  const isNamed = [...roles.values()].some((role) => ["job", "job_name", "date", "start"].includes(role));
  return isNamed ? roles : merged(roles, rolesOf([survey.side, "job"]));
}

/** The columns that name the job in a row of a table of pairs. */
function pairJob(survey: Survey, person: Roles): Column | undefined {
  const isFree = (column: Column): boolean => !person.has(column) && column !== survey.timestamp;
  const isWordy = (column: Column): boolean => isFree(column) && column.content !== "marks";
  return (
    survey.clean("job") ??
    survey.all("job_id").find(isFree) ??
    survey.all("job", "job_name").find((column) => column.isExact && isWordy(column)) ??
    survey
      .all("pick", "post", "job", "list", "unknown")
      .find((column) => isWordy(column) && column.content === "text") ??
    survey.all("unknown", "post", "id").find(isWordy)
  );
}

/** Whether each person's best number is 1, as ranks have it. A "preference" of 20 is more likely a score. */
function countsFromOne({ sheet: { sample } }: Survey, who: Column | undefined, { index, values }: Column): boolean {
  if (share(values, ordinalOf) > 0.66) return true;
  const least = new Map<string, number>();
  const answered = sample.filter((row) => row[index]);
  for (const cells of answered) {
    const person = cells[who?.index ?? 0];
    least.set(person, Math.min(least.get(person) ?? Infinity, numberOf(cells[index]) ?? NaN));
  }
  const total = answered.length;
  // In a table that is sorted by job, the first rows may hold nobody's best.
  return (
    total > 0 &&
    (share([...least.values()].map(String), (best) => best === "1") > 0.9 ||
      (least.size > total / 2 && values.includes("1") && values.every((cell) => /^([1-9]|10)$/.test(cell))))
  );
}

function pairRoles(survey: Survey): Roles {
  const named = survey.clean("job") ?? survey.exact("job_id", "job", "job_name");
  const person = personOrSide(survey, named ? [named] : []);
  if (named) person.delete(named);
  const job = pairJob(survey, person);
  const free = survey.used.filter((column) => column !== job && !person.has(column));
  const isAnswers = ({ values }: Column): boolean => share(values, answerOf) > 0.66;
  const [who] = person.keys();
  const score = free.find(({ sense }) => sense === "score");
  const rank =
    survey.clean("rank") ??
    free.find(
      (column) =>
        (column.sense === "rank" && column.isExact) ||
        ((["rank", "pick"].includes(column.sense) || (column.header === "" && free.length === 1)) &&
          countsFromOne(survey, who, column)),
    );
  const answer = free.find(
    (column) =>
      column !== rank &&
      (["answer", "pick", "list"].includes(column.sense) || (free.length === 1 && column.sense === "unknown")) &&
      isAnswers(column) &&
      !isNegative(column),
  );
  // Numbers under any other word may run either way, which is for the user to say.
  const unsure = rank
    ? undefined
    : free.find(
        (column) =>
          column.content === "numbers" &&
          (["answer", "pick"].includes(column.sense) ||
            (free.length === 1 && column.sense === "unknown" && !survey.clean("worker"))),
      );
  const veto = free.find(
    (column) =>
      column !== answer &&
      column !== rank &&
      ((isNegative(column) && column.content !== "text") || column.values.some(isConflict)),
  );
  return merged(
    rolesOf([survey.timestamp, "timestamp"]),
    person,
    rolesOf(
      [rank ? undefined : (score ?? unsure), "score"],
      [rank, "rank"],
      [answer, "answer"],
      [veto, "unwanted"],
      [job, "job"],
    ),
  );
}

function listRole(survey: Survey, column: Column): Role {
  if (isNegative(column) || (column.sense === "job" && survey.title.includes("negation"))) return "unwanted";
  return column.concepts.some((concept) => concept === "rank" || concept === "favourite") ? "ranked_list" : "list";
}

const withLists = (
  survey: Survey,
  subject: Roles,
  of: "jobs" | "workers",
  keep: (column: Column) => boolean = () => true,
): Roles =>
  merged(
    subject,
    each(listColumns(survey, of, new Set(subject.keys())).filter(keep), (column) => listRole(survey, column)),
  );

export function matrixRoles(survey: Survey, people: People): Roles {
  const [corner, ...rest] = survey.used;
  if (corner && OWN_CORNER.test(corner.header) && rest.every(({ header }) => header))
    return merged(
      each(rest, () => "cell"),
      rolesOf([corner, people === "rows" ? "worker" : "job"]),
    );
  const subject = rowSubject(survey, people);
  const cells = each(cellColumns(survey, new Set(subject.keys())), (column) =>
    column.question !== undefined && isNegative(column) ? "unwanted" : "cell",
  );
  return people === "rows" ? withLists(survey, merged(subject, cells), "jobs", isNegative) : merged(subject, cells);
}

const spellRoles = (survey: Survey): Roles =>
  merged(
    rolesOf([survey.all("answer").find(({ content }) => content === "marks"), "answer"]),
    timeColumns(survey),
    personOrSide(survey),
  );

/** Beside other columns that say when, a first and a last day bound time off that comes every week. */
function timeOffRoles(survey: Survey): Roles {
  const roles = spellRoles(survey);
  const bounds = headedRoles(survey, "time-off");
  const saysWhen = [...roles].some(([column, role]) => !bounds.has(column) && (role === "start" || role === "date"));
  return saysWhen ? merged(roles, bounds) : roles;
}

const ROLES_BY_SHAPE: Record<Shape, (survey: Survey, people: People) => Roles> = {
  pairs: pairRoles,
  matrix: matrixRoles,
  choices(survey) {
    const found = choiceColumns(survey).columns;
    const subject = rowSubject(survey, "rows", found);
    const choices =
      found.length > 0 ? found : survey.used.filter((column) => !subject.has(column) && column.sense !== "note");
    return withLists(
      survey,
      merged(
        subject,
        each(choices, () => "choice"),
      ),
      "jobs",
      isNegative,
    );
  },
  list: (survey, people) => withLists(survey, rowSubject(survey, people), people === "rows" ? "jobs" : "workers"),
  checkboxes(survey) {
    const rows = each(checkboxColumns(survey), (column) =>
      isNegative(column) && column.question !== undefined ? "unwanted" : "cell",
    );
    return merged(rowSubject(survey, "rows", [...rows.keys()]), rows);
  },
  workers: (survey) => merged(rowSubject(survey, "rows"), rolesOf([daysOffColumn(survey), "days_off"])),
  jobs: (survey) => withHeaded(survey, "jobs", rowSubject(survey, "columns")),
  groups(survey) {
    const key = survey.clean("group") ?? survey.exact("group") ?? survey.exact("name") ?? survey.side;
    const limits = survey.used.filter(
      (column) => column !== key && column.content === "numbers" && column.sense === "unknown",
    );
    const roles = rolesOf(
      [
        survey.exact("capacity") ?? survey.all("capacity")[0] ?? (limits.length === 1 ? limits[0] : undefined),
        "capacity",
      ],
      [survey.exact("minimum"), "minimum"],
      [survey.used.find((column) => column !== key && column.content === "emails"), "email"],
      [key, "group"],
    );
    return withHeaded(survey, "groups", roles);
  },
  overrides(survey) {
    const rule =
      survey.exact("rule") ??
      survey.used.find(({ values }) => share(values, (cell) => /^(pin|forbid)$/i.test(cell)) > 0.5);
    const pair = [...pairRoles(survey)].filter(
      ([, role]) => !["rank", "score", "answer", "unwanted", "timestamp"].includes(role),
    );
    return merged(new Map(pair), rolesOf([rule, "rule"]));
  },
  "time-off": timeOffRoles,
  availability: spellRoles,
  wishes: wishRoles,
  history: historyRoles,
  rules: (survey) => rolesIn(headedColumns(survey, "rules")),
  rankings: rankingRoles,
  settings: (survey) => rolesOf([survey.exact("setting"), "setting"], [survey.exact("value"), "value"]),
  rota: () => rolesOf(),
  skip: () => rolesOf(),
};

export function rolesFor(survey: Survey, shape: Shape, people: People): Role[] {
  const roles = ROLES_BY_SHAPE[shape](survey, people);
  // In a clean table a column means what its header says, whatever is in it, unless that is a common word.
  const names = shape === "pairs" ? COLUMNS.eligibility : shape in COLUMNS ? COLUMNS[shape as TableName] : [];
  for (const name of survey.clean(names[0]) ? names : []) {
    const column = survey.clean(name) ?? survey.used.find(({ header }) => header.toLowerCase() === name);
    const role = roleOf(shape, name);
    if (!column || !isAsHeaded(survey, shape, name, column)) continue;
    for (const [other, given] of roles) if (given === role && role !== "skills") roles.delete(other);
    roles.set(column, role);
  }
  return survey.columns.map((column) => roles.get(column) ?? "ignore");
}
