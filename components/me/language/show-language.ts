import { firstLanguageIn, type Language } from "@/lib/wording/languages";
import { ENGLISH, type Phrasebook } from "@/lib/wording/word";
import { showPhrasebook } from "../../ui/use-wording";

/** Each translation is a file of its own in the build. */
const LOADERS: Record<Language, () => Promise<Phrasebook>> = {
  en: async () => ENGLISH,
  de: async () => (await import("@/lib/wording/translations/de")).GERMAN,
  fr: async () => (await import("@/lib/wording/translations/fr")).FRENCH,
  es: async () => (await import("@/lib/wording/translations/es")).SPANISH,
  nl: async () => (await import("@/lib/wording/translations/nl")).DUTCH,
};

let wanted: Language | undefined;

/** For a page that knows of no plan. */
export const languageSoFar = (): Language => wanted ?? firstLanguageIn(navigator.languages) ?? "en";

/** False if it could not be loaded, which leaves the page as it is. */
export async function showLanguage(language: Language): Promise<boolean> {
  wanted = language;
  const phrasebook = await LOADERS[language]().catch(() => null);
  // A slow one must not replace one that was asked for later.
  if (phrasebook && wanted === language) showPhrasebook(phrasebook);
  return phrasebook !== null;
}
