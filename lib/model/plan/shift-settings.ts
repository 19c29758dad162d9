import { InputError } from "../../base/errors";
import { zoneMeantBy, zoneNamed } from "../../base/zone";
import { quote } from "../../wording/words";
import { readHours, readWholeNumber } from "./cells";
import { readCell } from "./fields";

/** Each reads text as a person typed it, where nothing means the default. */
export function readZone(text: string): string | null {
  const zone = text === "" ? null : zoneNamed(text.replaceAll(" ", "_"));
  if (zone !== null || text === "") return zone;
  const meant = zoneMeantBy(text);
  if (meant) {
    throw new InputError(
      `${quote(text)} is an abbreviation, which can stand for several time zones. Name the zone by its city, such as ${meant}.`,
    );
  }
  throw new InputError(`There is no time zone called ${quote(text)}. Give one such as Europe/London or UTC.`);
}

export const readRest = (text: string): number => readCell("The rest", readHours, text) ?? 0;

export const readPerDay = (text: string): number | null =>
  readCell("The limit for a day", (cell) => readWholeNumber(cell, 1, "for no limit"), text);
