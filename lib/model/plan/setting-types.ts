/** Types that only one setting has. Their complaints are whole sentences. */
import { InputError } from "../../base/errors";
import { zoneMeantBy, zoneNamed } from "../../base/zone";
import { fact, quoted } from "../../wording/fact";
import type { ValueType } from "./value-types";

const MOST_SEED = 2 ** 32 - 1;
const MOST_SECONDS = 3600;

export function readZone(text: string): string | null {
  const zone = text === "" ? null : zoneNamed(text.replaceAll(" ", "_"));
  if (zone !== null || text === "") return zone;
  const meant = zoneMeantBy(text);
  if (meant) {
    throw new InputError(fact("setting.zoneAbbreviation", { text: quoted(text), meant }));
  }
  throw new InputError(fact("setting.noSuchZone", { text: quoted(text) }));
}

function readSeed(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MOST_SEED) return Number(text);
  throw new InputError(fact("setting.badSeed", { text: quoted(text), mostSeed: MOST_SEED }));
}

function readTimeLimit(text: string): number {
  const seconds = /^\d*[.,]?\d+$/.test(text) ? Number(text.replace(",", ".")) : NaN;
  if (seconds <= MOST_SECONDS) return seconds;
  throw new InputError(fact("setting.badTimeLimit", { text: quoted(text), mostSeconds: MOST_SECONDS }));
}

function readPercentage(text: string): number {
  const [, digits] = /^(\d{1,3}) ?%?$/.exec(text) ?? [];
  if (Number(digits) <= 100) return Number(digits);
  throw new InputError(fact("setting.badShare", { text: quoted(text) }));
}

export const PERCENTAGE: ValueType<number> = { kind: "integer", default: 30, most: 100, read: readPercentage };
export const ZONE: ValueType<string | null> = { kind: "zone", default: null, read: readZone };
export const SEED: ValueType<number> = { kind: "integer", default: 1, most: MOST_SEED, read: readSeed };
export const SECONDS: ValueType<number> = { kind: "decimal", default: 30, most: MOST_SECONDS, read: readTimeLimit };
