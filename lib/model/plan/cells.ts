/** Reads one value as a person typed it, in a file or a form. An error's message follows the field's name. */
import { InputError } from "../../base/errors";
import { formatNumber, quote } from "../../wording/words";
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
    throw new InputError(`${quote(cell)} is longer than ${formatNumber(longest)} characters. Shorten it.`);
  }
  if (CONTROL.test(cell)) throw new InputError(`${quote(cell)} holds a control character. Type it again.`);
  return cell;
}

export function readKey(cell: string): string {
  if (cell === "") throw new InputError("is empty. Give it a name or an ID.");
  return readText(cell);
}

export const readOptionalText = (cell: string): string | null => readText(cell) || null;

export const readDescription = (cell: string): string | null => readText(cell, LIMITS.descriptionLength) || null;

/** Undoes full-width digits and scientific notation, such as 3.00E+00. */
export function withPlainDigits(cell: string): string {
  if (NOT_PLAIN_ASCII.test(cell)) return cell.replace(/[０-９]/g, (digit) => digit.normalize("NFKC"));
  return /^\d([.,]\d+)?E\+\d\d$/i.test(cell) ? String(Number(cell.replace(",", "."))) : cell;
}

/** `ifEmpty` completes the advice "or leave it empty …". */
export function readWholeNumber(cell: string, least: number, ifEmpty: string): number | null {
  if (cell === "") return null;
  const plain = Number(cell);
  if (plain >= least && plain <= LIMITS.wholeNumber && String(plain | 0) === cell) return plain;
  const advice = `Write a number such as 3, or leave it empty ${ifEmpty}.`;
  // Spreadsheets write 3 as 3.0 or 3,00. Three decimals may be a thousand, so they are not guessed at.
  const digits = /^\+?(\d+)(?:[.,]0{1,2})?$/.exec(withPlainDigits(cell))?.[1];
  if (digits === undefined) {
    if (/^\d{1,3}([., ']\d{3})+$/.test(cell)) {
      throw new InputError(`${quote(cell)} can be read in two ways. Write it with digits alone, such as 1000.`);
    }
    throw new InputError(
      `${quote(cell)} is not a whole number${/^-\d+$/.test(cell) ? ` of ${least} or more` : ""}. ${advice}`,
    );
  }
  const value = Number(digits);
  if (value < least || value > LIMITS.wholeNumber) {
    throw new InputError(`${quote(cell)} is not between ${least} and ${formatNumber(LIMITS.wholeNumber)}. ${advice}`);
  }
  return value;
}

export function readHours(cell: string): number | null {
  if (cell === "") return null;
  const plain = withPlainDigits(cell).replace(/(?<=\d) ?(h|hrs?|hours?)\.?$/i, "");
  const [, whole, minutes] = /^(\d+):([0-5]\d)(?::00)?$/.exec(plain) ?? [];
  const hours = whole
    ? Number(whole) + Number(minutes) / 60
    : /^\d+([.,]\d+)?$/.test(plain)
      ? Number(plain.replace(",", "."))
      : NaN;
  if (hours <= HOURS_IN_A_WEEK) return hours;
  throw new InputError(
    `${quote(cell)} is not a number of hours from 0 to ${HOURS_IN_A_WEEK}. Write a number such as 37.5, or leave it empty.`,
  );
}

export function readSkills(cell: string): string[] {
  const skills = [...new Set(cell.split(";").map((skill) => readText(skill.trim())))].filter(Boolean);
  if (skills.length > LIMITS.skills) throw new InputError(`has more than ${LIMITS.skills} entries. List fewer.`);
  return skills;
}

/**
 * A list as typed in a form, in the `;` form that `readSkills` takes. People part entries with commas as well as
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
  throw new InputError(`${quote(cell)} is not a date and time. Write it as 2027-03-28 08:00, or leave it empty.`);
}
