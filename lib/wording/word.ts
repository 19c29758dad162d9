/** Turns facts into text, by the catalogue's ICU messages. */
import { IntlMessageFormat, type Formatters } from "intl-messageformat";
import { CATALOGUE } from "./en";
import type { Code, Fact, List, Param } from "./fact";
import { inSessionWords, withSessionVerbs } from "./glossary";
import { listOf, listOfAlternatives, LOCALE, quote, WORDS, type PlanKind } from "./words";

type Value = string | number | null;

const SEPARATORS = { comma: ", ", space: " ", line: "\n" };

/** Making an `Intl` formatter takes far longer than using one. */
function cached<Options, Formatter>(
  make: (options?: Options) => Formatter,
): (locale: unknown, options?: Options) => Formatter {
  const made = new Map<string, Formatter>();
  return (_locale, options) => {
    const key = options ? JSON.stringify(options) : "";
    const formatter = made.get(key) ?? make(options);
    made.set(key, formatter);
    return formatter;
  };
}

const FORMATTERS: Formatters = {
  getNumberFormat: cached((options) => new Intl.NumberFormat(LOCALE, options as Intl.NumberFormatOptions)),
  getPluralRules: cached((options?: Intl.PluralRulesOptions) => new Intl.PluralRules(LOCALE, options)),
  // A plan's times are wall-clock times, which are passed as if they were in UTC.
  getDateTimeFormat: cached(
    (options?: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(LOCALE, { ...options, timeZone: "UTC" }),
  ),
};

const compiled = { plain: new Map<Code, IntlMessageFormat>(), sessions: new Map<Code, IntlMessageFormat>() };

function messageOf(code: Code, kind: PlanKind): IntlMessageFormat {
  const known = kind === "sessions" ? compiled.sessions : compiled.plain;
  let message = known.get(code);
  if (!message) {
    const source = kind === "sessions" ? inSessionWords(messageOf(code, "general").getAst()) : CATALOGUE[code];
    message = new IntlMessageFormat(source, LOCALE, undefined, { formatters: FORMATTERS, ignoreTag: true });
    known.set(code, message);
  }
  return message;
}

/**
 * The fact in English. Every message may also use `kind`, and what that kind of plan calls things: `workerNoun`,
 * `workersNoun`, and likewise for jobs and groups. A fact that is shown away from its plan gives `kind` among its params.
 */
export function word(given: Fact, planKind: PlanKind = "general"): string {
  const kind = (given.params?.kind as PlanKind | undefined) ?? planKind;
  const { code, params = {} } = kind === "sessions" ? withSessionVerbs(given) : given;
  const { worker, job, group } = WORDS[kind];
  const values: Record<string, Value> = {
    kind,
    workerNoun: worker.one,
    workersNoun: worker.many,
    jobNoun: job.one,
    jobsNoun: job.many,
    groupNoun: group.one,
    groupsNoun: group.many,
  };
  for (const name in params) values[name] = valueOf(params[name], kind);
  return messageOf(code, kind).format(values) as string;
}

/** For a library that takes its messages as functions, such as zod. */
export const wordLater = (given: Fact) => (): string => word(given);

function valueOf(param: Param, kind: PlanKind): Value {
  if (typeof param === "boolean") return String(param);
  if (typeof param !== "object" || param === null) return param;
  if ("code" in param) return word(param, kind);
  if ("side" in param) return param.name ?? param.key;
  if ("list" in param) return wordList(param, kind);
  return "file" in param ? param.file : quote(String(valueOf(param.quoted, kind)));
}

function wordList({ list, total, join }: List, kind: PlanKind): string {
  const items = list.map((item) => String(valueOf(item, kind)));
  if (join === undefined) return listOf(items, total);
  return join === "or" ? listOfAlternatives(items) : items.join(SEPARATORS[join]);
}
