/**
 * A spreadsheet runs a cell that starts with one of these characters as a formula; an apostrophe before it
 * keeps it text. Text that already has apostrophes there gets one more, so that reading undoes writing exactly.
 */
const FORMULA = /^'*[=+\-@\t\r\n＝＋－＠]/;

export const guardCell = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const unguardCell = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
