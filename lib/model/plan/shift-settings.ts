import { InputError } from "../../base/errors";
import { zoneMeantBy, zoneNamed } from "../../base/zone";
import { fact, quoted } from "../../wording/fact";
import { readHours, readWholeNumber } from "./cells";
import { readCell } from "./fields";

/** Each reads text as a person typed it, where nothing means the default. */
export function readZone(text: string): string | null {
  const zone = text === "" ? null : zoneNamed(text.replaceAll(" ", "_"));
  if (zone !== null || text === "") return zone;
  const meant = zoneMeantBy(text);
  if (meant) {
    throw new InputError(fact("setting.zoneAbbreviation", { text: quoted(text), meant }));
  }
  throw new InputError(fact("setting.noSuchZone", { text: quoted(text) }));
}

export const readRest = (text: string): number => readCell(fact("setting.restNoun"), readHours, text) ?? 0;

export const readPerDay = (text: string): number | null =>
  readCell(fact("setting.perDayNoun"), (cell) => readWholeNumber(cell, 1, fact("empty.noLimit")), text);
