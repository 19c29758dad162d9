/**
 * The token that an installed app opens with. It is stored only on a device where someone installs the page, and never
 * in a cookie, which would go with every request.
 */
const KEY = "allot-own-link";

/** A browser may refuse all storage. The app then asks for the link. */
function withStorage<Value>(work: (storage: Storage) => Value): Value | null {
  try {
    return work(localStorage);
  } catch {
    return null;
  }
}

export const isInstalled = (): boolean =>
  matchMedia("(display-mode: standalone)").matches || Reflect.get(navigator, "standalone") === true;

export const keptLink = (): string | null => withStorage((storage) => storage.getItem(KEY));

export const keepLink = (token: string): void => void withStorage((storage) => storage.setItem(KEY, token));

/** Only the first, since a phone also opens other people's links in the app. */
export function keepFirstLink(token: string): void {
  if (isInstalled() && !keptLink()) keepLink(token);
}

export const openLink = (token: string): void => location.replace(`#${token}`);

/** For a link that has ended. An iPhone's app starts with that one for good, so it goes on to the one that replaced it. */
export function dropLink(token: string): void {
  const kept = keptLink();
  if (kept === token) withStorage((storage) => storage.removeItem(KEY));
  else if (kept && isInstalled()) openLink(kept);
}
