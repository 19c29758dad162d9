/** Turns facts into text, by the catalogue's ICU messages. */
import { IntlMessageFormat, type Formatters } from "intl-messageformat";
import { CATALOGUE } from "./en";
import { fact, type Code, type Fact, type List, type Param } from "./fact";
import { inSessionWords, withSessionVerbs } from "./glossary";
import { localeOf, type Language } from "./languages";
import { excerpt, WORDS, type PlanKind } from "./words";

type Value = string | number | null;

/** A language's messages. One that it lacks is said in English. */
export interface Phrasebook {
  language: Language;
  messages: Partial<Record<Code, string>>;
}

export const ENGLISH: Phrasebook = { language: "en", messages: CATALOGUE };

const SEPARATORS = { comma: ", ", space: " ", line: "\n" };

/** Making an `Intl` formatter takes far longer than using one. */
function cached<Options, Formatter>(
  make: (locale: string, options?: Options) => Formatter,
): (locale: unknown, options?: Options) => Formatter {
  const made = new Map<string, Formatter>();
  return (locale, options) => {
    const key = String(locale) + (options ? JSON.stringify(options) : "");
    const formatter = made.get(key) ?? make(String(locale), options);
    made.set(key, formatter);
    return formatter;
  };
}

const FORMATTERS: Formatters = {
  getNumberFormat: cached((locale, options) => new Intl.NumberFormat(locale, options as Intl.NumberFormatOptions)),
  getPluralRules: cached((locale, options?: Intl.PluralRulesOptions) => new Intl.PluralRules(locale, options)),
  // A plan's times are wall-clock times, which are passed as if they were in UTC.
  getDateTimeFormat: cached(
    (locale, options?: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" }),
  ),
};

const getListFormat = cached((locale, options?: Intl.ListFormatOptions) => new Intl.ListFormat(locale, options));

const compiled: Partial<Record<Language | "sessions", Map<Code, IntlMessageFormat>>> = {};

function messageOf(code: Code, kind: PlanKind, { language, messages }: Phrasebook): IntlMessageFormat {
  const text = messages[code];
  if (text === undefined && messages !== CATALOGUE) return messageOf(code, kind, ENGLISH);
  // A translation selects by `kind` instead.
  const usesGlossary = kind === "sessions" && language === "en";
  const known = (compiled[usesGlossary ? "sessions" : language] ??= new Map());
  let message = known.get(code);
  if (!message) {
    const source = usesGlossary ? inSessionWords(messageOf(code, "general", ENGLISH).getAst()) : (text as string);
    message = new IntlMessageFormat(source, language, undefined, { formatters: FORMATTERS, ignoreTag: true });
    known.set(code, message);
  }
  return message;
}

/**
 * The fact in words. Every message may also use `kind`, and an English one what that kind of plan calls things:
 * `workerNoun`, `workersNoun`, and likewise for jobs and groups. A fact that is shown away from its plan gives `kind`
 * among its params.
 */
export function word(given: Fact, planKind: PlanKind = "general", phrasebook: Phrasebook = ENGLISH): string {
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
  for (const name in params) values[name] = valueOf(params[name], kind, phrasebook);
  return messageOf(code, kind, phrasebook).format(values) as string;
}

const wordedLater = new Map<string, Fact>();

/** For a library that takes its messages as functions, such as zod. */
export const wordLater = (given: Fact) => (): string => {
  const text = word(given);
  wordedLater.set(text, given);
  return text;
};

/** The fact behind a text that `wordLater` gave, since such a library hands back only the English. */
export const factBehind = (text: string): Fact | undefined => wordedLater.get(text);

function valueOf(param: Param, kind: PlanKind, phrasebook: Phrasebook): Value {
  if (typeof param === "boolean") return String(param);
  if (typeof param !== "object" || param === null) return param;
  if ("code" in param) return word(param, kind, phrasebook);
  if ("side" in param) return param.name ?? param.key;
  if ("list" in param) return wordList(param, kind, phrasebook);
  if ("file" in param) return param.file;
  const text = excerpt(String(valueOf(param.quoted, kind, phrasebook)));
  return word(fact("text.quoted", { text }), kind, phrasebook);
}

function wordList({ list, total = 0, join }: List, kind: PlanKind, phrasebook: Phrasebook): string {
  const items = list.map((item) => String(valueOf(item, kind, phrasebook)));
  const locale = localeOf(phrasebook.language);
  if (join === "or") return getListFormat(locale, { type: "disjunction" }).format(items);
  if (join) return items.join(SEPARATORS[join]);
  if (total > items.length) items.push(word(fact("text.more", { count: total - items.length }), kind, phrasebook));
  return getListFormat(locale).format(items);
}
