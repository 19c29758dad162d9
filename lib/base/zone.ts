import { Temporal } from "temporal-polyfill";

/** Abbreviations that most people mean otherwise than `Intl` reads them: to it, BST is Bangladesh. */
const USUAL_MEANINGS = new Map([
  ["ART", "America/Buenos_Aires"],
  ["AST", "America/Halifax"],
  ["BST", "Europe/London"],
  ["IST", "Asia/Kolkata"],
  ["NST", "America/St_Johns"],
]);

function resolvedByIntl(name: string): string | null {
  try {
    return new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions().timeZone;
  } catch {
    return null;
  }
}

function resolvedByTemporal(name: string): string | null {
  try {
    return new Temporal.ZonedDateTime(0n, name).timeZoneId;
  } catch {
    return null;
  }
}

/** The zone's name as it is properly written. Null unless both `Intl` and Temporal know it, since Allot uses both. */
export const zoneNamed = (name: string): string | null => resolvedByIntl(name) && resolvedByTemporal(name);

/**
 * As `zoneNamed`, but an abbreviation such as PST gives the zone that it usually means. Allot once accepted those, so
 * plan files and snapshots may hold one.
 */
export const zoneMeantBy = (name: string): string | null =>
  zoneNamed(name) ?? USUAL_MEANINGS.get(name.toUpperCase()) ?? resolvedByIntl(name);

let machine: { offset: number; zone: string } | undefined;

/** In a browser, the user's. Looking it up is slow, so that is done again only when the clock's offset changes. */
export function machineZone(): string {
  const offset = new Date().getTimezoneOffset();
  if (machine?.offset !== offset)
    machine = { offset, zone: resolvedByIntl(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "") ?? "UTC" };
  return machine.zone;
}
