/** What the numbers and marks of one sheet mean, which only the whole of them can tell. */
import { LIMITS } from "../../plan/limits";
import { InputError } from "../../plan/input-error";
import { NO_RANK } from "../../plan/plan";
import { quote } from "../../plan/words";
import type { Draft } from "../assemble/draft";
import { BLANK, REFUSED, TICK } from "../assemble/pair-rows";
import { answerOf, numberOf, ordinalOf } from "../recognise/meaning";
import { OWN_MATRIX } from "../recognise/sheet";
import type { Table } from "./table";

const CHECK_MARK = /^[✓✔✅☑√]/;
const MOST_REMEMBERED = 10_000;

export class Scale {
  private readonly seen = new Set<string>();
  private readonly meanings = new Map<string, number | undefined>();
  /** For each person: how many numbers they gave, the largest, and their sum and sum of squares. */
  private readonly tallies = new Map<number, [count: number, largest: number, sum: number, squares: number]>();
  private largest = 0;
  private isWhole = true;
  private isTicks = true;
  private best: "low" | "high" | undefined;
  private example: { cell: string; row: number } | undefined;

  constructor(
    private readonly table: Table,
    private readonly draft: Draft,
  ) {}

  /** Call for each cell before any is read. `person` is any number that tells people apart. */
  see(cell: string, person: number, row: number): void {
    if (cell === "") return;
    const value = numberOf(cell);
    if (value === undefined) return void (this.seen.size < MOST_REMEMBERED && this.seen.add(cell));
    if (value === 0) return;
    if (value !== 1) this.isTicks = false;
    if (!Number.isInteger(value) || value < 0) this.isWhole = false;
    if (value > this.largest || !this.example) [this.largest, this.example] = [Math.max(value, 0), { cell, row }];
    const [count, largest, sum, squares] = this.tallies.get(person) ?? [0, 0, 0, 0];
    this.tallies.set(person, [count + 1, Math.max(largest, value), sum + value, squares + value * value]);
  }

  /** Decides which way the numbers run, or asks. False after a question. `areScores` says that a header calls them so. */
  settle(areScores: boolean = false): boolean {
    const { table, example } = this;
    const countsUp = ([n, largest, sum, squares]: number[]): boolean =>
      largest === n && 2 * sum === n * (n + 1) && 6 * squares === n * (n + 1) * (2 * n + 1);
    const isRanks = this.isWhole && !areScores && [...this.tallies.values()].every(countsUp);
    const isOwn = table.sheet.columns.slice(0, 3).some(({ header }) => OWN_MATRIX.test(header));
    if (isOwn) this.isTicks = false;
    this.best = isOwn || this.isTicks ? "low" : (table.mapping.best ?? (isRanks ? "low" : undefined));
    if (this.best === "high") this.draft.topScore = Math.max(this.draft.topScore, this.largest);
    if (this.best || !example) return true;
    table.problems.ask(
      { file: table.file, row: example.row },
      `numbers such as ${quote(example.cell)} may be ranks or scores. Is a low number or a high one better?`,
      { setting: "best", answers: ["low", "high"] },
    );
    return false;
  }

  /** A rank, or one of the marks that stand in for one. Undefined for a cell that says nothing known. */
  rankOf(cell: string): number | undefined {
    if (cell === "") return BLANK;
    if (this.meanings.has(cell)) return this.meanings.get(cell);
    const value = numberOf(cell);
    const rank = value === undefined ? (ordinalOf(cell) ?? this.rankOfWord(cell)) : this.rankOfNumber(value, cell);
    if (this.meanings.size < MOST_REMEMBERED) this.meanings.set(cell, rank);
    return rank;
  }

  private rankOfNumber(value: number, cell: string): number {
    if (value === 0) return REFUSED;
    if (this.isTicks) return TICK;
    const rank = this.best === "high" ? this.draft.topScore - value + 1 : value;
    if (value > 0 && Number.isInteger(rank) && rank <= LIMITS.wholeNumber) return rank;
    throw new InputError(
      `${quote(cell)} is not a whole number from 0 to 1,000,000. Write one, multiplying them all by 10 if need be.`,
    );
  }

  private rankOfWord(cell: string): number | undefined {
    const words = [...this.seen];
    // Beside check marks, an x is a cross.
    if (
      /^[x×]$/i.test(cell) &&
      words.some((word) => CHECK_MARK.test(word)) &&
      !words.some((word) => answerOf(word) === "no")
    ) {
      this.table.problems.warn(
        { file: this.table.file },
        `${quote(cell)} stands beside check marks, so it was read as no. If it means yes, use one mark for both.`,
      );
      return REFUSED;
    }
    const answer = answerOf(cell);
    const shift = Number(words.some((word) => answerOf(word) === "keen"));
    return (
      answer &&
      { keen: 1, yes: shift ? 2 : TICK, maybe: 2 + shift, no: REFUSED, none: BLANK, unranked: NO_RANK }[answer]
    );
  }
}
