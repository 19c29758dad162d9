/**
 * Reads one value as a person typed it, in a file or a form. A reader throws a complaint such as "is empty", and
 * `readCell` puts the column's name before it.
 */
import { InputError } from "../../base/errors";
import { fact, quoted, type Fact } from "../../wording/fact";
import { KEPT_LIMITS } from "./kept-columns";
import { LIMITS } from "./limits";

const HOURS_IN_A_WEEK = 168;
const NOT_PLAIN_ASCII = /[^ -~]/;
const INVISIBLE = /[\u200b\u2060\ufeff]/g;
const CONTROL = /(?![\t\n])\p{Cc}/u;

/** Removes what a reader cannot see, so that two cells that look alike are equal. */
export function tidy(cell: string): string {
  if (!NOT_PLAIN_ASCII.test(cell)) return cell.trim();
  return cell
    .replace(INVISIBLE, "")
    .replace(/\r\n?/g, "\n")
    .replaceAll("\u00a0", " ")
    .trim()
    .toWellFormed()
    .normalize("NFC");
}

function readText(cell: string, longest: number = LIMITS.textLength): string {
  if (cell.length > longest) {
    throw new InputError(fact("cell.tooLong", { cell: quoted(cell), longest }));
  }
  if (CONTROL.test(cell)) throw new InputError(fact("cell.control", { cell: quoted(cell) }));
  return cell;
}

export function readKey(cell: string): string {
  if (cell === "") throw new InputError(fact("cell.empty"));
  return readText(cell);
}

export const readOptionalText = (cell: string): string | null => readText(cell) || null;

export const readDescription = (cell: string): string | null => readText(cell, LIMITS.descriptionLength) || null;

/** Undoes full-width digits, scientific notation such as 3.00E+00, and the "-0" that rounding leaves. */
export function withPlainDigits(cell: string): string {
  if (/^[-−]0+([.,]0+)?$/.test(cell)) return "0";
  if (NOT_PLAIN_ASCII.test(cell)) return cell.replace(/[０-９]/g, (digit) => digit.normalize("NFKC"));
  return /^\d([.,]\d+)?E\+\d\d$/i.test(cell) ? String(Number(cell.replace(",", "."))) : cell;
}

/** `ifEmpty` says what an empty cell means: "for no limit". */
export function readWholeNumber(cell: string, least: number, ifEmpty: Fact): number | null {
  if (cell === "") return null;
  const plain = Number(cell);
  if (plain >= least && plain <= LIMITS.wholeNumber && String(plain | 0) === cell) return plain;
  const advice = fact("cell.wholeNumberAdvice", { ifEmpty });
  // Spreadsheets write 3 as 3.0 or 3,00. Three decimals may be a thousand, so they are not guessed at.
  const digits = /^\+?(\d+)(?:[.,]0{1,2})?$/.exec(withPlainDigits(cell))?.[1];
  if (digits === undefined) {
    if (/^\d{1,3}([., ']\d{3})+$/.test(cell)) {
      throw new InputError(fact("cell.ambiguousNumber", { cell: quoted(cell) }));
    }
    throw new InputError(
      fact("cell.notWholeNumber", { cell: quoted(cell), isNegative: /^-\d+$/.test(cell), least, advice }),
    );
  }
  const value = Number(digits);
  if (value < least || value > LIMITS.wholeNumber) {
    throw new InputError(
      fact("cell.outOfRange", { cell: quoted(cell), least, wholeNumber: LIMITS.wholeNumber, advice }),
    );
  }
  return value;
}

const decimalIn = (text: string): number => (/^\d+([.,]\d+)?$/.test(text) ? Number(text.replace(",", ".")) : NaN);

export function readDecimal(cell: string): number | null {
  if (cell === "") return null;
  if (/^[1-9]\d{0,2},\d{3}$/.test(cell)) throw new InputError(fact("cell.ambiguousNumber", { cell: quoted(cell) }));
  const value = decimalIn(withPlainDigits(cell));
  if (value <= LIMITS.wholeNumber) return value;
  throw new InputError(fact("cell.notNumber", { cell: quoted(cell), most: LIMITS.wholeNumber }));
}

export function readHours(cell: string): number | null {
  if (cell === "") return null;
  const plain = withPlainDigits(cell).replace(/(?<=\d) ?(h|hrs?|hours?)\.?$/i, "");
  const [, whole, minutes] = /^(\d+):([0-5]\d)(?::00)?$/.exec(plain) ?? [];
  const hours = whole ? Number(whole) + Number(minutes) / 60 : decimalIn(plain);
  if (hours <= HOURS_IN_A_WEEK) return hours;
  throw new InputError(fact("cell.notHours", { cell: quoted(cell), hoursInAWeek: HOURS_IN_A_WEEK }));
}

/** In an entry that asks for any of several, each of them may be as long as a text. */
function readEntry(entry: string): string {
  if (entry.length <= LIMITS.textLength && !entry.includes(" = ")) return readText(entry);
  const alternatives = entry.split("|");
  if (alternatives.length > KEPT_LIMITS.alternatives)
    throw new InputError(fact("columns.tooManyValues", { most: KEPT_LIMITS.alternatives }));
  return alternatives.map((each) => readText(each)).join("|");
}

export function readList(cell: string, most: number = LIMITS.skills): string[] {
  const entries = [...new Set(cell.split(";").map((entry) => readEntry(entry.trim())))].filter(Boolean);
  if (entries.length > most) throw new InputError(fact("cell.tooManyEntries", { skills: most }));
  return entries;
}

/**
 * A list as typed in a form, in the `;` form that `readList` takes. People separate entries with commas as well as
 * semicolons, and mix the two. An entry of the `earlier` list stays whole, since a file may have given it a comma.
 */
export function typedList(text: string, earlier: string = ""): string {
  const whole = earlier.split(";").filter((entry) => entry.includes(","));
  const entriesIn = (part: string): string[] => {
    const kept = whole.find((entry) => part.includes(entry));
    if (kept === undefined) return part.split(/[,，、\n]/);
    return part.split(kept).flatMap((rest, at) => [...(at > 0 ? [kept] : []), ...entriesIn(rest)]);
  };
  return [...new Set(text.split(/[;；]/).flatMap(entriesIn).map(tidy))].filter(Boolean).join(";");
}

export function readTime(cell: string): string | null {
  if (cell === "") return null;
  const [, day, hour, minute] = /^(\d{4}-\d\d-\d\d)[ T](\d\d?):(\d\d)(?::00)?$/.exec(cell) ?? [];
  const wall = `${day}T${hour?.padStart(2, "0")}:${minute}`;
  // A day such as 30 February rolls over, and so fails to come back unchanged.
  if (new Date(`${wall}Z`).toJSON()?.startsWith(wall)) return wall.replace("T", " ");
  throw new InputError(fact("cell.notTime", { cell: quoted(cell) }));
}
