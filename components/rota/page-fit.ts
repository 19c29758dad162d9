/** Scales a week to one printed page. Text wraps and is never cut, so a wrong estimate costs only a second page. */
import type { Entry, GridRow } from "@/lib/model/result/week-grid";

export interface PageFit {
  scale: number;
  /** Whether a shift's times have a line of their own. In the first column they always do. */
  isStacked: boolean;
  /** Of the first column, in CSS pixels before scaling. */
  nameWidth: number;
}

/** In CSS pixels: what A4 and Letter both leave for the table in landscape. */
const PAGE = { width: 976, height: 660 };
const LINE = 16;
const TITLE = { line: 20, charactersALine: 110 };
/** A cell's padding and border, and the border of a scaled table, which stays a whole pixel on paper. */
const PADDING = { across: 14, down: 6, border: 1 };
const HANGING_INDENT = 8;
const HOURS_WIDTH = 64;
const NAME_WIDTH = { least: 90, mostShare: 0.2 };
/** Smaller print cannot be read on a wall, so a longer week takes more pages. */
const SMALLEST_PERCENT = { inline: 44, stacked: 80 };

/** A little over the widths of Inter at 12 px. */
const LETTER_WIDTHS: [RegExp, number][] = [
  [/[ijlI.,:' ]/, 3.6],
  [/[frt()-]/, 4.8],
  [/[mwMW]/, 11.5],
  [/\p{Lu}/u, 8.6],
  [/\d/, 7.9],
  [/[\u2100-\u{10ffff}]/u, 12.5],
];
const USUAL_LETTER = 7.3;

const widthOf = (text: string): number =>
  [...text].reduce((sum, letter) => sum + (LETTER_WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? USUAL_LETTER), 0);

const SPACE = widthOf(" ");

/** The widths of an entry's words. */
interface Measured {
  clocks: number[];
  text: number[];
}

function measure({ clocks = "", text }: Entry): Measured {
  const widths = (words: string): number[] => words.split(" ").filter(Boolean).map(widthOf);
  return { clocks: widths(clocks), text: widths(text) };
}

function linesOf(words: number[], room: number): number {
  let lines = 0;
  let used = Infinity;
  for (const word of words) {
    const fits = used + SPACE + word <= room;
    // A word that is wider than its cell is broken.
    if (!fits) lines += Math.ceil(word / room);
    used = fits ? used + SPACE + word : word % room;
  }
  return lines;
}

/** The largest print at which the week fits one page. */
export function fitToPage(rows: GridRow[], title: string): PageFit {
  const table = rows.map(({ heading, cells }) => [[heading], ...cells].map((entries) => entries.map(measure)));
  const days = rows.at(0)?.cells.length ?? 7;
  const hoursWidth = rows.some(({ minutes }) => minutes !== undefined) ? HOURS_WIDTH : 0;
  const height = PAGE.height - TITLE.line * Math.floor(title.length / TITLE.charactersALine);
  const lengthOf = (words: number[]): number => words.reduce((sum, word) => sum + word + SPACE, PADDING.across);

  const at = (scale: number, isStacked: boolean): PageFit & { fits: boolean } => {
    const width = PAGE.width / scale;
    const longest = Math.max(
      NAME_WIDTH.least,
      ...table.flatMap(([[{ clocks, text }]]) => [clocks, text].map(lengthOf)),
    );
    const nameWidth = Math.ceil(Math.min(longest, NAME_WIDTH.mostShare * width));
    const dayWidth = (width - nameWidth - hoursWidth) / days;
    const heightOf = (entries: Measured[], column: number): number => {
      const room = (column === 0 ? nameWidth : dayWidth) - PADDING.across;
      const linesIn = ({ clocks, text }: Measured): number => {
        if (clocks.length === 0) return linesOf(text, column === 0 ? room : room - HANGING_INDENT);
        return isStacked || column === 0
          ? linesOf(clocks, room) + linesOf(text, room)
          : linesOf([...clocks, ...text], room);
      };
      return LINE * entries.reduce((sum, entry) => sum + linesIn(entry), 0);
    };
    const heights = [LINE, ...table.map((cells) => Math.max(...cells.map(heightOf)))];
    const total = heights.reduce((sum, text) => sum + scale * (text + PADDING.down) + PADDING.border, 0);
    return { scale, isStacked, nameWidth, fits: total <= height };
  };
  const largest = (isStacked: boolean, smallest: number): PageFit | undefined => {
    for (let percent = 100; percent >= smallest; percent--) {
      const fit = at(percent / 100, isStacked);
      if (fit.fits) return fit;
    }
    return undefined;
  };
  const { inline, stacked } = SMALLEST_PERCENT;
  return largest(true, stacked) ?? largest(false, inline) ?? at(stacked / 100, true);
}

const MONTH = { hoursWidth: 48, cellPadding: 4, rowPadding: 2, mostNameShare: 0.22, smallestPercent: 44 };

/** The largest print at which four weeks fit one page, above their key. Each row is a name, and then a text a day. */
export function fitMonth(rows: string[][], key: string): Omit<PageFit, "isStacked"> {
  const table = rows.map((row) => row.map((text) => measure({ text }).text));
  const longest = Math.max(NAME_WIDTH.least, ...rows.map(([name]) => widthOf(name) + PADDING.across));
  const height = PAGE.height - LINE * (1 + Math.ceil(widthOf(key) / PAGE.width));
  for (let percent = 100; ; percent--) {
    const scale = percent / 100;
    const nameWidth = Math.ceil(Math.min(longest, (MONTH.mostNameShare * PAGE.width) / scale));
    const dayWidth = (PAGE.width / scale - nameWidth - MONTH.hoursWidth) / (rows[0].length - 1);
    const roomIn = (column: number): number =>
      column === 0 ? nameWidth - PADDING.across : dayWidth - MONTH.cellPadding;
    const lines = [
      2,
      ...table.map((cells) => Math.max(1, ...cells.map((words, column) => linesOf(words, roomIn(column))))),
    ];
    const total = lines.reduce((sum, count) => sum + scale * (count * LINE + MONTH.rowPadding) + PADDING.border, 0);
    if (total <= height || percent === MONTH.smallestPercent) return { scale, nameWidth };
  }
}
