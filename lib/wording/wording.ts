/** Words for one reader, in their language and in the nouns of their plan. */
import { fact, type Fact, type Params } from "./fact";
import { localeOf, type Language } from "./languages";
import type { OwnCode } from "./own-codes";
import { word, type Phrasebook } from "./word";
import type { PlanKind } from "./words";

export interface Wording {
  language: Language;
  word: (given: Fact) => string;
  /** It takes only a code that every language has. */
  say: (code: OwnCode, params?: Params) => string;
  /** In the reader's own zone, unless the options name one. */
  tellInstant: (instant: string, options?: Intl.DateTimeFormatOptions) => string;
}

export function wordingOf(phrasebook: Phrasebook, kind?: PlanKind): Wording {
  const { language } = phrasebook;
  return {
    language,
    word: (given) => word(given, kind, phrasebook),
    say: (code, params) => word(fact(code, params), kind, phrasebook),
    tellInstant: (instant, options) =>
      new Date(instant).toLocaleString(localeOf(language), { dateStyle: "medium", timeStyle: "short", ...options }),
  };
}
