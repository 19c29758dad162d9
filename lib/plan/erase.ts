/** Takes a person out of what was saved. An unnamed stand-in keeps their places, so every count and proof still holds. */
import { distinctlyNamed, labelOf, type Labelled } from "./plan";
import type { Member, Report } from "./report";

export const ERASED = "(erased)";

export interface Person {
  /** The keys that a result may know them by. */
  keys: string[];
  /** Their names and addresses. */
  names: string[];
}

/** The fields of a report or an undo that hold a worker's key, and those that hold sentences. */
const KEY_FIELDS = new Set(["worker", "workers", "helps", "first"]);
const PROSE_FIELDS = new Set(["reason", "summary", "warnings", "change", "note"]);

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

const DAY = "(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)";
const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
/** Sun and May are names too. */
const DATE = `(?:${DAY} )?\\d{1,2} ${MONTH}`;

/** Keeps a key such as 3 apart from the 3 of "only 3 places", "Mon 3 Mar" and "13:30". */
const asNumber = (digits: string): string =>
  `(?<!\\d[:.,–-]|(?:of|only|these|their|least|seed|row|${DAY}) )${digits}(?![:.,–-]\\d| (?:h|of|more|places?|workers?|students?|staff|jobs?|projects?|shifts?)\\b)`;

/** Replaces each of `names` in a sentence, except inside one of `others`: erasing Ann leaves Ann Lee alone. */
export function proseEraser(names: string[], others: string[] = []): (text: string) => string {
  const own = new Set(names.filter(Boolean));
  const longer = others.filter((other) => !own.has(other) && names.some((name) => other.includes(name)));
  const patterns = [...own, ...new Set(longer)]
    .sort((a, b) => b.length - a.length)
    .map((name) => (/^\d+$/.test(name) ? asNumber(name) : escaped(name)));
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(?:${DATE}|${patterns.join("|")})(?![\\p{L}\\p{N}])`, "gu");
  return (text) => (own.size === 0 ? text : text.replace(pattern, (found) => (own.has(found) ? ERASED : found)));
}

const labelsOf = (members: Labelled[]): string[] => distinctlyNamed(members).map(labelOf);

/**
 * `saved` is a report with whatever is stored beside it. `standIn` gives the key that replaces one of theirs.
 * Also returns all that they were called in it.
 */
export function withoutPerson<Saved extends { report: Report }>(
  saved: Saved,
  person: Person,
  standIn: (key: string) => string,
): { saved: Saved; names: string[] } {
  const { report } = saved;
  const keys = new Set(person.keys);
  const members = [...report.workers, ...(report.gone?.workers ?? [])];
  const own = [...members, ...distinctlyNamed(members)].filter(({ key }) => keys.has(key));
  const names = [...new Set([...person.keys, ...person.names, ...own.map(labelOf)])];
  const others = [...labelsOf(members), ...labelsOf(report.jobs)];
  const erase = proseEraser(names, others);

  const visit = (value: unknown, field: string, parent: string): unknown => {
    if (Array.isArray(value)) return value.map((entry) => visit(entry, field, parent));
    if (typeof value === "string") {
      // Elsewhere `to` lists jobs.
      if (KEY_FIELDS.has(field) || (field === "to" && parent === "handsOver"))
        return keys.has(value) ? standIn(value) : value;
      return PROSE_FIELDS.has(field) && parent !== "unassigned" ? erase(value) : value;
    }
    if (typeof value !== "object" || value === null) return value;
    const { key, limit } = value as Member;
    if (field === "workers" && keys.has(key)) return { key: standIn(key), name: ERASED, limit } satisfies Member;
    return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, visit(inner, name, field)]));
  };
  const rota = report.rota && {
    ...report.rota,
    timeOff: report.rota.timeOff.filter(({ worker }) => !keys.has(worker)),
  };
  return { saved: visit({ ...saved, report: { ...report, rota } }, "", "") as Saved, names };
}
