/** The languages of private pages, mail and calendars, each under its own name. */
export const LANGUAGE_NAMES = {
  en: "English",
  de: "Deutsch",
  fr: "Français",
  es: "Español",
  nl: "Nederlands",
} as const;

export type Language = keyof typeof LANGUAGE_NAMES;

export const LANGUAGES = Object.keys(LANGUAGE_NAMES) as Language[];

/** What is stored for a link. `own` is null until its holder switches. */
export interface Languages {
  own: Language | null;
  plan: Language;
}

/** The first that Allot has, among tags such as `de-CH`. */
export function firstLanguageIn(tags: readonly (string | null)[]): Language | null {
  const bases = tags.map((tag) => tag?.split("-")[0].toLowerCase());
  return bases.find((base): base is Language => LANGUAGES.includes(base as Language)) ?? null;
}

export const languagesOf = (own: string | null, plan: string): Languages => ({
  own: firstLanguageIn([own]),
  plan: firstLanguageIn([plan]) ?? "en",
});

/** `asked` are the browser's, the most wanted first. */
export const pageLanguage = ({ own, plan }: Languages, asked: readonly string[]): Language =>
  own ?? firstLanguageIn(asked) ?? plan;

export const mailLanguage = ({ own, plan }: Languages): Language => own ?? plan;

/** For lists and instants. Allot's English is British. */
export const localeOf = (language: Language): string => (language === "en" ? "en-GB" : language);
