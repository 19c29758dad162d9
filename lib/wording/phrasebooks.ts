/** Every language at once, for the server. A browser loads only the one that it shows. */
import { languagesOf, mailLanguage, type Language } from "./languages";
import { GERMAN } from "./translations/de";
import { SPANISH } from "./translations/es";
import { FRENCH } from "./translations/fr";
import { DUTCH } from "./translations/nl";
import { ENGLISH, type Phrasebook } from "./word";
import { wordingOf, type Wording } from "./wording";
import type { PlanKind } from "./words";

export const PHRASEBOOKS: Record<Language, Phrasebook> = {
  en: ENGLISH,
  de: GERMAN,
  fr: FRENCH,
  es: SPANISH,
  nl: DUTCH,
};

/** For mail and calendars. `own` is the language that is stored with the reader's link. */
export const wordingFor = (plan: { language: string; kind: PlanKind }, own: string | null = null): Wording =>
  wordingOf(PHRASEBOOKS[mailLanguage(languagesOf(own, plan.language))], plan.kind);
