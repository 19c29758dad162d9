/** The questions that recognising a shape and giving out roles both ask of a sheet's columns. */
import type { Clues, Known } from "./clues";
import { isDistinct, share, type Column } from "./column";
import { isWeekday, momentOf } from "./dates";
import { answerOf, meaningOf, numberOf, ordinalOf, type Sense } from "./meaning";
import type { Sheet } from "./sheet";
import type { Concept } from "./vocabulary";

const JUDGED = 40;

export class Survey {
  readonly columns: Column[];
  /** The columns that have a header or a value. */
  readonly used: Column[];
  /** What the sheet's name, else the file's, speaks of. */
  readonly title: Concept[];

  constructor(
    readonly sheet: Sheet,
    readonly clues: Clues,
  ) {
    const { grid, columns } = sheet;
    this.columns = columns;
    this.used = columns.filter(({ header, values }) => header || values.length > 0);
    const [ofTab, ofFile] = [grid.tab ?? "", grid.name.replace(/^.*[/\\]|\.\w+$/g, "")].map(
      (name) => meaningOf(name).concepts,
    );
    this.title = ofTab.length > 0 || grid.name.endsWith('"') ? ofTab : ofFile;
  }

  /** The columns of these senses: exact headers first, and then those with values. */
  all(...senses: Sense[]): Column[] {
    const weight = ({ isExact, content }: Column): number => Number(isExact) + (content === "empty" ? 0 : 2);
    return this.used.filter(({ sense }) => senses.includes(sense)).sort((a, b) => weight(b) - weight(a));
  }

  exact(...senses: Sense[]): Column | undefined {
    return this.all(...senses).find(({ isExact }) => isExact);
  }

  /** The column with just this header, as in the clean tables. */
  clean(header: string): Column | undefined {
    return this.used.find((column) => column.header.toLowerCase() === header);
  }

  /** The share of these texts that other tables know as `kind`. */
  known(kind: Known, texts: string[]): number {
    return share(texts.slice(0, JUDGED), (text) => this.clues.knows(kind, text));
  }

  /** As `known`, for cells that may each hold a list. */
  lists(kind: Known, { values }: Column): number {
    const isKnown = (text: string): boolean => this.clues.knows(kind, text.trim());
    return share(values.slice(0, JUDGED), (cell) => isKnown(cell) || cell.split(/[;,|\n]/, JUDGED).some(isKnown));
  }

  /** The column of when each answer was given. */
  get timestamp(): Column | undefined {
    const isStamp = ({ values, content }: Column): boolean =>
      content === "moments" &&
      values.slice(0, 3).every((cell) => momentOf(cell)?.day && momentOf(cell)?.times.length === 1);
    const [first] = this.used;
    const hasSpan = this.exact("start") && this.exact("end");
    return (
      this.all("timestamp").find(
        ({ content, isExact }) => content === "moments" || (isExact && content !== "marks" && content !== "text"),
      ) ??
      // Some forms have only a start and an end, and unlike a shift's they come with seconds.
      this.all("end", "start").find((column) => hasSpan && this.hasAnswers && isStamp(column)) ??
      (first &&
      ["unknown", "date", "time"].includes(first.sense) &&
      !hasSpan &&
      isStamp(first) &&
      this.used[1]?.content !== "marks"
        ? first
        : undefined)
    );
  }

  private get hasAnswers(): boolean {
    return this.used.some(
      ({ sense, question }) => question !== undefined || ["choice", "list", "ranked_list"].includes(sense),
    );
  }

  /** The column that says what each row is, where no header does. */
  get side(): Column | undefined {
    const { timestamp } = this;
    const named = this.used.filter((column) => column !== timestamp && column.content !== "empty");
    return isCounter(named[0]) && named[1]?.content === "text" ? named[1] : (named[0] ?? this.used[0]);
  }

  /** The columns that each hold one choice, best first. */
  choices(): Column[] {
    const byNumber = (columns: Column[]): Column[] => columns.toSorted((a, b) => (a.number ?? 0) - (b.number ?? 0));
    const isTicked = ({ values }: Column): boolean => values.length > 0 && values.every((cell) => answerOf(cell));
    const stated = this.all("choice").filter((column) => !isTicked(column));
    // "Option 1" may as well be a job's name, so its values must agree.
    if (stated.length > 0 && !(stated.every(({ label }) => /^op[ct]i/i.test(label)) && this.holdsRanks(stated)))
      return byNumber(stated);

    const { side } = this;
    const open = this.used.filter(
      (column) => column !== side && ["unknown", "job", "pick", "post"].includes(column.sense),
    );
    const stemOf = ({ header }: Column): string => header.replace(/\d+/g, "");
    const numbered = open.filter(({ number, question }) => number !== undefined && question === undefined);
    const series = numbered.filter(
      (column) => stemOf(column) === stemOf(numbered[numbered.length - 1]) || ordinalOf(column.header),
    );
    const isDay = ({ label }: Column): boolean => /\d{4}|\d[/.:]\d/.test(label) || label.split(" ").some(isWeekday);
    if (
      series.length > 1 &&
      !series.some(isDay) &&
      !series.some(({ content }) => content === "marks") &&
      !this.holdsRanks(series)
    )
      return byNumber(series);

    // With no numbers in the header, choices are columns that draw on the same names.
    const texts = open
      .filter((column) => column.question === undefined && !isDay(column) && column.content === "text")
      .slice(0, JUDGED);
    const pools = texts.map(({ values }) => new Set(values));
    const sharing = texts.filter(
      ({ values }, at) =>
        this.known("jobs", values) > 0.5 ||
        share(values, (cell) => pools.some((pool, other) => other !== at && pool.has(cell))) >= 0.3,
    );
    return sharing.length > 1 ? sharing : [];
  }

  /** Whether the numbers in these columns rate the columns, rather than name jobs. */
  private holdsRanks(columns: Column[]): boolean {
    const values = columns.flatMap((column) => column.values.slice(0, JUDGED));
    if (values.length === 0) return false;
    if (
      share(values, (cell) => answerOf(cell) ?? numberOf(cell) ?? ordinalOf(cell)) +
        share(values, (cell) => cell === "0") <
      0.66
    )
      return false;
    const labels = columns.map(({ label }) => label);
    if (this.known("jobs", values) > 0.9)
      return this.known("jobs", labels) === 1 && values.every((cell) => Number(cell) <= columns.length);
    const isChoiceRow = (cells: string[]): boolean => {
      const own = columns.map(({ index }) => cells[index] ?? "");
      const given = own.filter(Boolean);
      return new Set(given).size === given.length && own.slice(0, given.length).every((cell) => Number(cell) > 0);
    };
    return (
      this.known("jobs", labels) > 0.5 ||
      values.every((cell) => !(Number(cell) > Math.max(10, columns.length))) ||
      !this.sheet.sample.every(isChoiceRow)
    );
  }

  /** The columns of a matrix, each a job or a person. */
  cells(taken: (Column | undefined)[]): Column[] {
    const free = this.used.filter((column) => column.header && !taken.includes(column));
    const isAnswered = ({ content }: Column): boolean => content === "marks" || content === "numbers";
    const inGrid = free.filter(({ question }) => question !== undefined);
    const asked = new Set(inGrid.filter(isAnswered).map(({ question }) => question));
    if (asked.size > 0) return inGrid.filter(({ question }) => asked.has(question));

    const isNamed = ({ label }: Column): boolean =>
      this.clues.knows("jobs", label) || this.clues.knows("workers", label);
    const isTotal = ({ label }: Column): boolean => /^(total|sum|count|summe|gesamt|anzahl|totaal)/i.test(label);
    const candidates = free.filter((column) => {
      const { sense, isExact, content } = column;
      if (isNamed(column)) return content !== "text" || sense === "unknown";
      // A few stray remarks among its ticks do not make a job a column of comments.
      if (content === "text" && sense === "unknown")
        return share(column.values, (cell) => answerOf(cell) === "yes") >= 0.3;
      if (isTotal(column) || (!isAnswered(column) && content !== "empty")) return false;
      return content === "marks"
        ? !(sense === "note" && /agree|consent|\?/i.test(column.header))
        : !isExact || ["job", "post", "worker"].includes(sense);
    });
    // Among ticks, a column of other numbers is a year or a count.
    const isTicks = ({ content, values }: Column): boolean =>
      content === "marks" || (content === "numbers" && share(values, (cell) => /^[01]$/.test(cell)) > 0.66);
    const isLarge = ({ content, values }: Column): boolean =>
      content === "numbers" && values.every((cell) => Number(cell) > 1000);
    const marked = candidates.filter(({ content }) => content === "marks").length;
    const counted = candidates.filter(({ content }) => content === "numbers").length;
    return candidates.filter(
      (column) =>
        isNamed(column) ||
        (column.content === "empty"
          ? column.sense !== "note"
          : !isLarge(column) &&
            (marked <= counted || column.content === "text" || isTicks(column)) &&
            !(column.sense === "note" && column.content === "numbers")),
    );
  }

  /** The rows of a checkbox grid: a day or a question's row in the header, and the ticked answers in its cells. */
  checkboxes(): Column[] {
    const isTicked = ({ content }: Column): boolean => content === "text" || content === "moments";
    const inGrid = this.used.filter(({ question }) => question !== undefined);
    const asked = new Set(inGrid.filter(isTicked).map(({ question }) => question));
    if (asked.size > 0) return inGrid.filter(({ question }) => asked.has(question));
    const days = this.used.filter(({ label }) => isWeekday(label) || momentOf(label)?.day);
    return days.length > 1 && days.filter(isTicked).length > days.filter(({ content }) => content === "marks").length
      ? days
      : [];
  }

  /** The columns whose cells list jobs, or with `of` "workers" list people. */
  listsOf(of: "jobs" | "workers", taken: (Column | undefined)[]): Column[] {
    const free = this.used.filter(
      (column) => !taken.includes(column) && column.content !== "marks" && column.content !== "empty",
    );
    const isSplit = ({ values }: Column): boolean => share(values, (cell) => /\S[;|]\s?\S/.test(cell)) >= 0.3;
    const own: Sense[] = of === "jobs" ? ["job", "pick", "ranked_list", "rank"] : ["worker"];
    return free.filter((column) => {
      const { sense, content, concepts, isExact } = column;
      const isWordy =
        content !== "numbers" || column.values.some((cell) => /,\d+,/.test(cell)) || this.lists(of, column) > 0.9;
      if (sense === "list" || sense === "unwanted" || sense === "answer")
        return isWordy && (of === "jobs" || concepts.includes("worker"));
      if (own.includes(sense)) return isWordy && (sense !== "job" || isExact || content !== "moments");
      return (
        ["unknown", "post"].includes(sense) &&
        content !== "numbers" &&
        (this.lists(of, column) > 0.5 || (of === "jobs" && isSplit(column)))
      );
    });
  }
}

/** Whether the column only counts the rows. */
export const isCounter = (column: Column | undefined): boolean =>
  column?.content === "numbers" && isDistinct(column) && column.values.every((cell, at) => cell === String(at + 1));
