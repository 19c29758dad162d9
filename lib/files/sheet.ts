import Papa from "papaparse";
import { tidy } from "../plan/cells";
import { LIMITS } from "../plan/limits";
import { formatNumber, quote } from "../plan/words";
import { decode } from "./decode";
import { unguardCell } from "./formula-guard";
import { columnOf } from "./headers";
import type { Problems } from "./problems";

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** A file's header, and a way to go through the rows below it without holding them all. */
export interface Sheet {
  file: string;
  headerRow: number;
  headers: string[];
  /** Visits each row that has content, with its cells tidied. */
  forEachRow(visit: (cells: string[], row: number) => void): void;
}

interface Layout {
  delimiter: string;
  headerIndex: number;
  headers: string[];
  knownColumns: number;
}

const DELIMITERS = [",", ";", "\t", "|"];
/** Without a space, an apostrophe, a quotation mark or anything unusual, every cell is tidy as it stands. */
const UNTIDY = /[^\n!#-&(-~]/;
/** In a file of one column, a comma is part of a name. */
const NO_DELIMITER = "\u001f";
const HEADER_SEARCH = { rows: 50, characters: 2 ** 16 };
/** Room for a row for each pair and each worker with none, even with an empty line after each. */
const MOST_ROWS = 2 * (LIMITS.pairs + LIMITS.workers) + HEADER_SEARCH.rows;

/** Null, with an error recorded, if the file holds no table. */
export function openSheet({ name: file, bytes }: InputFile, problems: Problems): Sheet | null {
  const decoded = problems.attempt({ file }, () => decode(bytes));
  if (!decoded) return null;
  if (decoded.assumption) problems.warn({ file }, decoded.assumption);
  // Control-Z ends the files of some old Windows programs.
  const text = decoded.text
    .replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)))
    .replace(/\cZ$/, "");
  if (text.trim() === "") {
    problems.error({ file }, "the file is empty. Give it a header row, and a row for each entry.");
    return null;
  }

  const { delimiter, headerIndex, headers } = findLayout(text);
  const forEachRow: Sheet["forEachRow"] = (visit) => {
    let row = 0;
    const needsTidying = UNTIDY.test(text);
    const step = ({ data, errors }: Papa.ParseStepResult<string[]>, parser: Papa.Parser): void => {
      if (++row > MOST_ROWS)
        problems.error({ file }, `the file has more than ${formatNumber(MOST_ROWS)} rows. Split the plan.`);
      if (row > MOST_ROWS || problems.isHopeless) return parser.abort();
      const cells = needsTidying ? data.map((cell) => unguardCell(tidy(cell))) : data;
      if (errors.length > 0) {
        problems.error(
          { file, row },
          'a quotation mark (") is not closed. Close it, or write it twice ("") to keep it as text.',
        );
      } else if (row === headerIndex + 1 || !cells.some(Boolean) || (row === 1 && /^sep=/i.test(cells[0]))) {
        return;
      } else if (row <= headerIndex) {
        problems.warn({ file, row }, `${quote(cells.find(Boolean) ?? "")} stands above the header, and was ignored.`);
      } else if (cells.length > headers.length && cells.findLastIndex(Boolean) >= headers.length) {
        problems.error(
          { file, row },
          `${quote(cells.findLast(Boolean) ?? "")} stands beyond the last column. Put quotation marks round text that holds a ${quote(delimiter)}, or give the column a header.`,
        );
      } else if (headers.every((header, at) => header === cells[at])) {
        problems.warn({ file, row }, "the header stands here again, and was ignored.");
      } else visit(cells, row);
    };
    // Its fast mode splits the whole text into lines first, which costs more in garbage than it saves.
    Papa.parse<string[]>(text, { delimiter, newline: "\n", fastMode: false, step });
  };
  return { file, headerRow: headerIndex + 1, headers, forEachRow };
}

/** The header is the first row with the most known columns, under the delimiter that shows the most. */
function findLayout(text: string): Layout {
  const opening = text.slice(0, HEADER_SEARCH.characters);
  const declared = /^"?sep=([^"\n])/i.exec(opening)?.[1];
  const layouts = (declared ? [declared] : DELIMITERS).flatMap((delimiter) =>
    Papa.parse<string[]>(opening, { delimiter, newline: "\n", preview: HEADER_SEARCH.rows }).data.map(
      (cells, headerIndex): Layout => ({
        delimiter,
        headerIndex,
        headers: cells.map(tidy),
        knownColumns: new Set(cells.map(columnOf).filter(Boolean)).size,
      }),
    ),
  );
  const [best] = layouts
    .filter(({ headers }) => headers.some(Boolean))
    .sort(
      (a, b) => b.knownColumns - a.knownColumns || a.headerIndex - b.headerIndex || b.headers.length - a.headers.length,
    );
  if (!best) return { delimiter: NO_DELIMITER, headerIndex: 0, headers: [], knownColumns: 0 };
  return best.headers.length === 1 ? { ...best, delimiter: NO_DELIMITER } : best;
}
