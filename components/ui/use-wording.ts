/** The language that the page is in. Only a private page changes it, so the organiser's screens stay in English. */
import { useSyncExternalStore } from "react";
import { ENGLISH, type Phrasebook } from "@/lib/wording/word";
import { wordingOf, type Wording } from "@/lib/wording/wording";
import type { PlanKind } from "@/lib/wording/words";

let shown = ENGLISH;
const listeners = new Set<() => void>();

function onChange(notify: () => void): () => void {
  listeners.add(notify);
  return () => listeners.delete(notify);
}

export function showPhrasebook(phrasebook: Phrasebook): void {
  shown = phrasebook;
  document.documentElement.lang = phrasebook.language;
  for (const notify of listeners) notify();
}

/** For code outside a component. */
export const shownWording = (): Wording => wordingOf(shown);

export function useWording(kind?: PlanKind): Wording {
  const phrasebook = useSyncExternalStore(
    onChange,
    () => shown,
    () => ENGLISH,
  );
  return wordingOf(phrasebook, kind);
}
