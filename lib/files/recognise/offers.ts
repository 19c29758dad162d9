/** The readings that a question offers, each with what it makes of one row. */
import { distinctBy } from "../../base/lists";
import { fact, joined, list, quoted, type Fact, type Param } from "../../wording/fact";
import { word } from "../../wording/word";
import { WHEN, WHO, type Offer, type Role } from "../common/mapping";
import { whenIn } from "../common/when";
import { findRota } from "../rota-grid/find-rota";
import type { Column } from "./column";
import type { Layout } from "./fit";
import { faultIn } from "./needs";
import { JUDGED, type Survey } from "./survey";
import { layoutOf, type Reading } from "./weigh";

const MOST_OFFERS = 5;
const MOST_CELLS = 3;
/** A reading so far behind the best is offered only to make up the number. */
const FAR_BEHIND = 1;

function exampleOf({ sheet, used, clues }: Survey, { shape, people, roles }: Layout): Fact {
  if (shape === "rota") return fact("text", { text: findRota(sheet.grid, clues.knows)?.example ?? "" });
  const read = used.filter(({ index }) => roles[index] !== "ignore");
  const filled = (cells: string[]): number => read.slice(0, 20).filter(({ index }) => cells[index]).length;
  const row = sheet.sample.slice(0, 10).reduce((a, b) => (filled(b) > filled(a) ? b : a), []);
  const having = (...wanted: Role[]): Column[] =>
    read.filter(({ index }) => wanted.includes(roles[index]) && row[index]);
  const text = (...wanted: Role[]): string =>
    having(...wanted)
      .slice(0, MOST_CELLS)
      .map(({ index }) => row[index])
      .join(" ");
  const each = (columns: Column[], tell: (column: Column) => Param): Param =>
    list(columns.slice(0, MOST_CELLS).map(tell), columns.length);
  const who = quoted(text("name", "first_name", "last_name") || text(...WHO));
  const what = quoted(text("job", "job_name", ...WHEN));
  const when = joined(
    "comma",
    having(...WHEN)
      .slice(0, MOST_CELLS)
      .map((column) =>
        quoted(
          shape === "availability" && having("start", "time").length > 1
            ? `${column.label} ${row[column.index]}`
            : row[column.index],
        ),
      ),
  );
  const named = each(having("choice", "list", "ranked_list", "unwanted"), ({ index }) => quoted(row[index]));
  const cells = each(having("cell"), ({ index, label }) =>
    fact("offer.cell", { cell: quoted(row[index]), label: quoted(label) }),
  );
  const owner = quoted(text("group") || text("job"));
  const subject = people === "rows" ? who : what;
  const places = text("capacity") || null;
  switch (shape) {
    case "pairs":
    case "wishes":
    case "overrides":
      return fact("offer.pair", { who, what });
    case "choices":
      return fact("offer.choices", { who, named });
    case "list":
      return fact("offer.list", { subject, named, people });
    case "matrix":
    case "checkboxes":
    case "unavailable":
      return fact("offer.cells", { subject, cells, people, isOff: shape === "unavailable" });
    case "needs":
      return fact("offer.needs", { what, cells });
    case "workers":
      return fact("offer.person", { who });
    case "jobs":
      return fact("offer.job", { what, places });
    case "groups":
      return fact("offer.group", { owner, places });
    case "rankings":
      return fact("offer.ranking", { owner, named: having(...WHO).length > 0 ? who : named });
    default:
      return fact("offer.spell", { who, when, shape });
  }
}

/** What a grid may be as well, with nothing in it to tell. */
function twinsOf(survey: Survey, { shape, people, roles }: Layout): Pick<Layout, "shape" | "people">[] {
  if (!roles.includes("cell")) return [];
  const cells = survey.used.filter(({ index }) => roles[index] === "cell").slice(0, JUDGED);
  const isCounts = cells.every(
    ({ content, values }) => content === "numbers" && values.some((cell) => Number(cell) > 1),
  );
  const isByDay = cells.some(({ label }) => whenIn(label));
  const turned = { shape: "matrix", people: people === "rows" && shape !== "needs" ? "columns" : "rows" } as const;
  return [
    { shape: isCounts ? "needs" : "unavailable", people: isCounts ? "rows" : people },
    ...(isByDay && people === "rows" && shape !== "needs" ? [] : [turned]),
  ];
}

export function offersFor(survey: Survey, readings: Reading[]): Offer[] {
  const near = readings.filter(({ score }) => score > readings[0].score - FAR_BEHIND).slice(0, MOST_OFFERS - 2);
  const twins = near.flatMap((reading) => twinsOf(survey, reading)).map((twin) => layoutOf(survey, twin));
  const rota = readings.filter(({ shape, score }) => shape === "rota" && score > FAR_BEHIND / 3);
  // These need no sign of their own to be worth a try.
  const numbered = survey.used.filter(({ number }) => number !== undefined);
  const others =
    numbered.length > 1 || (survey.sheet.headerRow === 0 && survey.used.length > 2)
      ? [layoutOf(survey, { shape: "choices" })]
      : [];
  const layouts = [...near, ...rota, ...others, ...twins, ...readings.filter(({ score }) => score > 0)].filter(
    (layout) => !faultIn(survey.sheet, layout),
  );
  const isList = ({ shape }: Layout): boolean => shape === "workers" || shape === "jobs";
  const lists = readings.filter((reading) => isList(reading) && reading.score > -FAR_BEHIND / 4);
  const keyOf = ({ shape, people }: Layout): string => `${shape} ${people}`;
  const first = distinctBy(layouts, keyOf).slice(0, MOST_OFFERS - 1);
  // Any sheet may be just a list, with columns that are about something else.
  return distinctBy([...first, ...lists], keyOf).map((layout) => ({
    shape: layout.shape,
    people: layout.people,
    example: word(exampleOf(survey, layout)),
  }));
}
