/** Looks over what each sheet gave. Rows that gave nothing, or mostly errors, were probably read as the wrong thing. */
import { fact } from "../wording/fact";
import type { Table } from "./assemble/table";
import type { Problems } from "./common/problems";
import type { Recognised } from "./recognise/recognise";
import { OWN_CORNER } from "./recognise/sheet";

/** With fewer rows, a slip explains it better. */
const FEWEST_DOUBTED = 3;

/** `listing` are the tables that should each give some pairs. */
export function checkOutcomes(tables: Table[], listing: Table[], sheets: Recognised[], problems: Problems): void {
  const isRead = !problems.hasErrors;
  for (const table of tables) {
    const { sheet, preview, failures, file } = table;
    const ask = sheet.sample.length >= FEWEST_DOUBTED ? sheets.find((each) => each.sheet === sheet)?.ask : undefined;
    const isBarren = isRead && listing.includes(table) && preview.rowCount === 0 && sheet.sample.length > 0;
    if (ask && failures > sheet.sample.length / 2) ask(fact("doubt.mostFail"));
    else if (ask && isBarren) ask(fact("doubt.noPairs"));
    else if (isBarren && !OWN_CORNER.test(sheet.columns[0].header)) problems.warn({ file }, fact("read.noPairs"));
  }
}
