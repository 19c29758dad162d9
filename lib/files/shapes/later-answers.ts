/** A form's answers may come in several files, and only each person's latest counts. */
import { appendTo } from "../../base/lists";
import { fact, quoted, reference } from "../../wording/fact";
import type { Draft } from "../assemble/draft";
import type { RowPlace, Table } from "../assemble/table";
import { momentOf, OrderFinder } from "../common/dates";
import { rowFact } from "../common/problems";
import { People } from "./people";

interface Answer extends RowPlace {
  table: Table;
  stamp: string;
}

function answersIn(tables: Table[], draft: Draft): Map<string, Answer[]> {
  const answers = new Map<string, Answer[]>();
  for (const table of tables) {
    const people = new People(table, draft);
    const stampOf = table.reader("timestamp");
    table.forEachRow((cells, place) => {
      const { key } = people.identify(cells);
      if (key) appendTo(answers, key.toLowerCase(), { ...place, table, stamp: stampOf?.(cells) ?? "" });
    });
  }
  return answers;
}

/** Where a time cannot be read, the order of the files and rows is all there is. */
function latestOf(answers: Map<string, Answer[]>): Map<string, Answer> {
  const finder = new OrderFinder();
  for (const own of answers.values()) for (const { stamp } of own) finder.see(stamp);
  const timeOf = ({ stamp, table }: Answer): number => {
    const moment = momentOf(stamp);
    const day = moment?.day?.[finder.order ?? table.mapping.dates ?? "dmy"];
    return Date.parse(day ?? "") / 1000 + (moment?.times[0] ?? 0) - (moment?.offset ?? 0);
  };
  return new Map([...answers].map(([person, own]) => [person, own.reduce((a, b) => (timeOf(b) < timeOf(a) ? a : b))]));
}

export const latestRowsIn = (tables: Table[], draft: Draft): Map<string, RowPlace> =>
  latestOf(answersIn(tables, draft));

/** Leaves out the answers that one in another sheet of the same form replaces. Those within a sheet are left to `People`. */
export function omitReplacedAnswers(tables: Table[], draft: Draft): void {
  const forms = new Map<string, Table[]>();
  for (const table of tables.filter((each) => each.reader("timestamp") && each.mapping.shape !== "pairs")) {
    const questions = table.columns("choice", "cell", "list", "ranked_list").map(({ header }) => header.toLowerCase());
    appendTo(forms, questions.sort().join("\n"), table);
  }
  for (const sheets of [...forms.values()].filter(({ length }) => length > 1)) {
    const answers = answersIn(sheets, draft);
    const contested = [...answers.values()].filter((own) => own.some(({ table }) => table !== own[0].table)).flat();
    const isSameDay = (): boolean => new Set(contested.map(({ stamp }) => momentOf(stamp)?.day?.dmy)).size === 1;
    const order = sheets[0].dateOrder(
      (finder) => answers.forEach((own) => own.forEach(({ stamp }) => finder.see(stamp))),
      () => contested.length > 0 && !isSameDay(),
    );
    if (!order) continue;
    for (const table of sheets) table.mapping.dates ??= sheets[0].mapping.dates;
    for (const [person, latest] of latestOf(answers))
      for (const { table, file, row } of answers.get(person)?.filter((each) => each.table !== latest.table) ?? []) {
        table.omitted.add(row);
        table.problems.warn({ file, row }, () =>
          fact("person.laterElsewhere", {
            person: quoted(reference("worker", { key: person })),
            latest: rowFact(latest, { file }),
          }),
        );
      }
  }
}
