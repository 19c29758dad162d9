/**
 * Version 1 of a report held sentences. Reading one wraps each sentence in a `legacy` fact.
 * This is the only file that looks inside such a sentence.
 */
import { fact, type Fact } from "../../wording/fact";
import type { Undo } from "./edit";
import type { Report } from "./report";
import type { Circumstance, Result, Unassigned } from "./result";
import { convertFacts, fileNote } from "./result-facts";

export interface LegacyReport extends Omit<Report, "version" | "result"> {
  version: 1;
  result: Result<string>;
}

export const legacyFact = (text: string): Fact => fact("legacy", { text });
export const isLegacy = ({ code }: Fact): boolean => code === "legacy";

/** Empty for any other fact. */
export const legacyText = (given?: Fact): string => (given && isLegacy(given) ? String(given.params?.text) : "");

export function upgradedReport(report: LegacyReport): Report {
  return { ...report, version: 2, result: convertFacts(report.result, legacyFact) };
}

export type StoredUndo = Omit<Undo, "change"> & { change: Fact | string };

export const upgradedUndo = ({ change, ...undo }: StoredUndo): Undo => ({
  ...undo,
  change: typeof change === "string" ? legacyFact(change) : change,
});

/** An imported result's note was the name of its file. */
export const upgradedNote = (note: string, isImported: boolean): Fact =>
  isImported ? fileNote(note) : legacyFact(note);

/** A result from before `circumstance` was a field says it only in words. */
export function circumstanceOf({ circumstance, reason, origin }: Unassigned): Circumstance | undefined {
  if (circumstance) return circumstance;
  if (legacyText(reason).startsWith("Gave no choices")) return "silent";
  return legacyText(origin).startsWith("They had a place in result") ? "displaced" : undefined;
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

const DAY = "(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)";
const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
/** Sun and May are names too. */
const DATE = `(?:${DAY} )?\\d{1,2} ${MONTH}`;
const NO_LETTER_BEFORE = "(?<![\\p{L}\\p{N}])";
const NO_LETTER_AFTER = "(?![\\p{L}\\p{N}])";

export type Rewriter = (text: string) => string;

/** Keeps a key such as 3 apart from the 3 of "only 3 places", "Mon 3 Mar" and "13:30". */
const asNumber = (digits: string): string =>
  `(?<!\\d[:.,–-]|(?:of|only|these|their|least|seed|row|${DAY}) )${digits}(?![:.,–-]\\d| (?:h|of|more|places?|workers?|students?|staff|jobs?|projects?|shifts?)\\b)`;

/** Replaces each name in a sentence, except inside one of `others`: replacing Ann leaves Ann Lee alone. */
export function nameReplacer(replacements: ReadonlyMap<string, string>, others: string[] = []): Rewriter {
  const names = [...replacements.keys()].filter(Boolean);
  if (names.length === 0) return (text) => text;
  const longer = others.filter((other) => !replacements.has(other) && names.some((name) => other.includes(name)));
  const patterns = [...names, ...new Set(longer)]
    .sort((a, b) => b.length - a.length)
    .map((name) => (/^\d+$/.test(name) ? asNumber(name) : escaped(name)));
  const pattern = new RegExp(`${NO_LETTER_BEFORE}(?:${DATE}|${patterns.join("|")})${NO_LETTER_AFTER}`, "gu");
  return (text) => text.replace(pattern, (found) => replacements.get(found) ?? found);
}
