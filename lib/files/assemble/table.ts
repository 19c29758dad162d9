/** A sheet read by its mapping: the rows that are data, and the columns of each role. */
import { InputError } from "../../base/errors";
import { fact, listFirst, quoted, type Fact } from "../../wording/fact";
import { roleMarkedIn } from "../common/kept-headers";
import { PAIR_SHAPES, type DateOrder, type Mapping, type Role } from "../common/mapping";
import { answerOf, cellsIn, meaningOf, plainOf } from "../common/meaning";
import type { Place, Problems } from "../common/problems";
import { COLUMNS, usualColumns, type TableName, type TablePreview } from "../common/table-columns";
import { COUNTS, TOTALS } from "../common/vocabulary";
import type { Column } from "../recognise/column";
import { OrderFinder } from "../common/dates";
import { isRemarksHeading, isRuling, OWN_CORNER, type Sheet } from "../recognise/sheet";

export type RowPlace = Required<Place>;

/** Why a row is not data. A rule, such as a line of dashes, is skipped without a warning. */
type SkipReason = "aboveHeader" | "header" | "totals" | "tickCounts" | "heading" | "note" | "rule";

const PREVIEW_ROWS = 5;
const MOST_NAMED_COLUMNS = 50;
/** Columns that a result's export adds for its readers. */
const COMMENTARY = ["worker_name", "job_name", "reason"];
const [TOTAL_WORDS, COUNT_WORDS] = [TOTALS, COUNTS].map(cellsIn);
const MAY_BE_TOTAL = /^(total|grand|sub|su|gesamt|insges|som|count|aver|mean|anzahl|nombre|recu|aantal|totaal)/i;
const FOOTNOTE = /^[*#(]|[:=] |(\S+ ){5}|^(last )?updated|^stand /i;

export class Table {
  readonly file: string;
  readonly preview: TablePreview;
  /** Whether the header is the clean table's, so that keys stand exactly as written and every row is data. */
  readonly isClean: boolean;
  /** Put before each job's name in the header, such as the name of a week's sheet. */
  jobPrefix = "";
  private readonly isExport: boolean;
  /** Whether a row in capitals would stand out from those around it. */
  private readonly hasSections: boolean;
  private passes = 0;

  constructor(
    readonly sheet: Sheet,
    readonly mapping: Mapping,
    readonly problems: Problems,
  ) {
    const { shape } = mapping;
    const table = (PAIR_SHAPES.includes(shape) ? "eligibility" : shape) as TableName;
    const headers = sheet.columns.map(({ header }) => header);
    const hasTerm = this.columns("first_day", "last_day").length > 0;
    const columns = table === "time-off" && !hasTerm ? usualColumns(table) : COLUMNS[table];
    this.file = sheet.grid.name;
    this.preview = { file: this.file, table, columns, firstRows: [], rowCount: 0 };
    const isOwnMatrix = shape === "matrix" && OWN_CORNER.test(headers[0] ?? "");
    this.hasSections =
      shape === "matrix" &&
      sheet.sample.every((cells) => cells.filter(Boolean).length === 1 || /\p{Ll}/u.test(cells.find(Boolean) ?? ""));
    this.isExport = isOwnMatrix || usualColumns(table).every((column, at) => headers[at] === column);
    this.isClean =
      isOwnMatrix ||
      (shape === "rankings" && headers.includes("group") && headers.includes("worker")) ||
      ((["pairs", "overrides"].includes(shape) ? ["worker", "job"] : [COLUMNS[table][0]]).every((column) =>
        headers.includes(column),
      ) &&
        !["choices", "matrix", "list", "checkboxes"].includes(shape));
  }

  columns(...roles: Role[]): Column[] {
    return this.sheet.columns.filter(({ index }) => roles.includes(this.mapping.roles[index]));
  }

  /** Reads the cells of a role from a row, joined if there are several. Undefined if no column has it. */
  reader(role: Role, joint: string = " "): ((cells: string[]) => string) | undefined {
    const indexes = this.columns(role).map(({ index }) => index);
    const [only] = indexes;
    if (indexes.length < 2) return only === undefined ? undefined : (cells) => cells[only] ?? "";
    return (cells) => indexes.flatMap((index) => cells[index] || []).join(joint);
  }

  /** Counts a row that was read, and keeps the first few for the preview. `make` runs only for those. */
  show(make: () => string[]): void {
    if (this.preview.rowCount++ < PREVIEW_ROWS) this.preview.firstRows.push(make().map((cell) => cell.slice(0, 200)));
  }

  /** Visits each row of data. An `InputError` becomes an error at that row, and reading goes on. */
  forEachRow(visit: (cells: string[], place: RowPlace) => void): void {
    const { sheet, problems, file } = this;
    const isFirstPass = this.passes++ === 0;
    const isCommentary = (header: string): boolean =>
      COMMENTARY.includes(header) || (this.mapping.shape === "pairs" && roleMarkedIn(header) === "keep");
    const unused = sheet.columns.filter(
      ({ index, header }) => this.mapping.roles[index] === "ignore" && !isCommentary(header),
    );
    const ignored = new Set<number>();
    let previous = 0;
    sheet.grid.forEachRow((cells, row) => {
      const place = { file, row };
      const isAfterGap = row > previous + 1;
      if (row >= sheet.headerRow && row <= sheet.lastHeaderRow) return void (previous = row);
      if (row > sheet.lastHeaderRow + 2 && !this.isExport && sheet.columns.length > 1 && isRemarksHeading(cells)) {
        if (isFirstPass) problems.warn(place, fact("row.restIgnored", { cell: quoted(cells[0]) }));
        return false;
      }
      const reason = row < sheet.headerRow ? "aboveHeader" : this.reasonToSkip(cells, isAfterGap);
      // After a note, the next line may be another.
      if (reason === null) previous = row;
      if (reason !== null) {
        if (isFirstPass && reason !== "rule")
          problems.warn(place, () => fact("row.skipped", { cell: quoted(cells.find(Boolean) ?? ""), reason }));
        return;
      }
      if (cells.length > sheet.columns.length && cells.findLastIndex(Boolean) >= sheet.columns.length) {
        if (!sheet.grid.delimiter) ignored.add(cells.findLastIndex(Boolean));
        else return void (isFirstPass && problems.error(place, this.overflowFact(cells)));
      }
      for (const { index } of unused) {
        if (index >= cells.length) break;
        if (cells[index]) ignored.add(index);
      }
      try {
        visit(cells, place);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        problems.error(place, error.fact);
      }
    });
    if (isFirstPass && ignored.size > 0) this.reportIgnored([...ignored].sort((a, b) => a - b));
  }

  /**
   * The order of day and month in these cells. If that is unclear and `matters()`, it asks the user and returns null.
   */
  dateOrder(feed: (finder: OrderFinder) => void, matters: () => boolean = () => true): DateOrder | null {
    const finder = new OrderFinder();
    feed(finder);
    const { order = this.mapping.dates, doubt } = finder;
    if (order || !doubt || !matters()) return order ?? "dmy";
    const [dmy, mdy] = [doubt.day.dmy, doubt.day.mdy].map((day) =>
      fact("date.long", { at: new Date(day ?? 0).getTime() }),
    );
    this.problems.ask(
      { file: this.file, row: doubt.row },
      fact("date.whichOrder", { cell: quoted(doubt.cell), dmy, mdy }),
      {
        setting: "dates",
        answers: ["dmy", "mdy"],
      },
    );
    return null;
  }

  /** Null for a row of data. */
  private reasonToSkip(cells: string[], isAfterGap: boolean): SkipReason | null {
    const { columns } = this.sheet;
    if (
      cells[0] === columns[0]?.header &&
      cells[0] !== undefined &&
      columns.every(({ header, index }) => header === (cells[index] ?? "")) &&
      (columns.length > 1 || !this.isExport)
    )
      return "header";
    const first = cells[0] || (cells.find(Boolean) ?? "");
    // Allot exports no row of totals, so "Total" in its own tables is a key. The exception is a pair with no job.
    if (this.isExport && !first.startsWith("```") && !(this.mapping.shape === "pairs" && !cells[1])) return null;
    if (MAY_BE_TOTAL.test(first) && this.isTotals(first, cells)) return "totals";
    if (this.countsTicks(cells)) return "tickCounts";
    if (isRuling(cells)) return "rule";
    const isSection = this.hasSections && /^\p{Lu}{3}[\p{Lu} &/-]*:?$/u.test(first);
    if (columns.length === 1 || !(isAfterGap || isSection) || cells.filter(Boolean).length > 1) return null;
    return isSection ? "heading" : FOOTNOTE.test(first) ? "note" : null;
  }

  /** Whether the row gives each column's number of ticks, whatever its label. */
  private countsTicks(cells: string[]): boolean {
    const { sample } = this.sheet;
    if (
      this.mapping.shape !== "matrix" ||
      sample.length < 3 ||
      !cells.every((cell, at) => cell === sample[sample.length - 1][at])
    )
      return false;
    const ticksIn = (index: number): number => sample.filter((row) => answerOf(row[index] ?? "") === "yes").length;
    const columns = this.columns("cell");
    return (
      columns.some(({ index }) => Number(cells[index]) > 1) &&
      columns.every(({ index }) => Number(cells[index] ?? 0) === ticksIn(index)) &&
      meaningOf(cells[0]).sense !== "capacity"
    );
  }

  private isTotals(first: string, cells: string[]): boolean {
    const label = plainOf(first).replace(/:$/, "");
    const rest = cells.filter(Boolean).slice(1);
    const isCounted = rest.every((cell) => /^[\d.,:%/() ]+$/.test(cell));
    const isMatrix = this.mapping.shape === "matrix";
    const isTotal =
      TOTAL_WORDS.has(label) ||
      (rest.length > 0 && /^(total|summe|gesamt|totaal) /.test(label) && (isMatrix || cells.length > rest.length + 1));
    return (
      isCounted && !this.cannotBeSum(cells) && (isTotal || (isMatrix && rest.length > 0 && COUNT_WORDS.has(label)))
    );
  }

  /** In a clean table "Total" may be a key: when there is nothing to add up, or its number is too small for a sum. */
  private cannotBeSum(cells: string[]): boolean {
    const { columns, sample } = this.sheet;
    const exceeds = ({ index }: Column): boolean =>
      Boolean(cells[index]) && sample.some((row) => Number(row[index]) > Number(cells[index]));
    return this.isClean && (columns.length === 1 || this.columns("capacity").some(exceeds));
  }

  private overflowFact(cells: string[]): Fact {
    const { delimiter = "" } = this.sheet.grid;
    return fact("row.overflow", { cell: quoted(cells.findLast(Boolean) ?? ""), delimiter: quoted(delimiter) });
  }

  private reportIgnored(indexes: number[]): void {
    const columns = listFirst(indexes, MOST_NAMED_COLUMNS, (index) => {
      const header = this.sheet.columns[index]?.header;
      return header ? quoted(header) : fact("sheet.ignoredNumber", { number: index + 1 });
    });
    this.problems.warn({ file: this.file }, fact("sheet.ignoredColumns", { n: indexes.length, columns }));
  }
}
