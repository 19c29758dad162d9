/**
 * What the page has not saved yet: calls under way, and text that is typed or was refused.
 * It is kept outside React, whose state stands still for as long as an action is pending.
 */
import { toast } from "sonner";

export interface Draft {
  /** Says what is unsaved, and what to do about it. */
  tell: () => string;
  /** Tries to save it, as leaving its field does. */
  save?: () => void;
  focus: () => void;
}

const drafts = new Map<string, Draft>();
/** Each ends in whether Assign may go on after it. */
const calls = new Set<Promise<boolean>>();

/** The message that Assign is waiting. Each has a new id, since one that is reused as it fades is never shown. */
let heldToast: string | number | undefined;

function dismissHeldToast(): void {
  if (heldToast !== undefined) toast.dismiss(heldToast);
  heldToast = undefined;
}

const askBeforeUnload = (event: BeforeUnloadEvent): void => event.preventDefault();

function guardUnload(): void {
  if (drafts.size + calls.size > 0) addEventListener("beforeunload", askBeforeUnload);
  else removeEventListener("beforeunload", askBeforeUnload);
}

/** Null once nothing is unsaved under this id. */
export function setDraft(id: string, draft: Draft | null): void {
  if (draft) drafts.set(id, draft);
  else if (drafts.delete(id) && drafts.size === 0) dismissHeldToast();
  guardUnload();
}

/** Notes a call as under way. The function that it returns ends that. */
export function beginCall(): (mayGoOn: boolean) => void {
  let end: (mayGoOn: boolean) => void;
  const call = new Promise<boolean>((resolve) => (end = resolve));
  calls.add(call);
  guardUnload();
  return (mayGoOn) => {
    calls.delete(call);
    guardUnload();
    end(mayGoOn);
  };
}

/** Waits for every save, and says whether the plan then holds all that the page shows. If not, it tells the user why. */
export async function ensureSaved(): Promise<boolean> {
  for (const draft of drafts.values()) draft.save?.();
  let isRefused = false;
  while (calls.size > 0) if ((await Promise.all(calls)).includes(false)) isRefused = true;
  const draft = [...drafts.values()].at(0);
  if (!draft && !isRefused) return true;
  const reason = draft?.tell() ?? "Your last change was refused. Look at it, then try again.";
  dismissHeldToast();
  heldToast = toast.error(`Assign is waiting. ${reason}`, { duration: 15_000 });
  draft?.focus();
  return false;
}

/** For typed text that has left the screen unsaved. It stays until it is closed, so that the text can be copied. */
export function tellDropped(what: string, reason?: string): void {
  toast.warning(`Not saved: ${what}`, {
    description: reason,
    duration: Infinity,
    classNames: { title: "max-h-40 overflow-y-auto select-text" },
  });
}
