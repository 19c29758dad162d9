/** Why a change was made by hand. It is part of the result's note, which no worker is shown. */
import { z } from "zod";
import { fact, rewritten, type Fact } from "../../wording/fact";
import { wordLater } from "../../wording/word";

/** docs/after-a-result.md states this. */
export const MAX_REASON_LENGTH = 500;

export const reasonSchema = z
  .string()
  .max(MAX_REASON_LENGTH, { error: wordLater(fact("reason.tooLong", { most: MAX_REASON_LENGTH })) })
  .optional();

export function withReason(change: Fact, typed: string = ""): Fact {
  const reason = typed
    .toWellFormed()
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
  return reason ? fact("note.reasoned", { change, reason }) : change;
}

export function splitReason(note: Fact): { change: Fact; reason: string | null } {
  if (note.code !== "note.reasoned") return { change: note, reason: null };
  return { change: note.params?.change as Fact, reason: String(note.params?.reason) };
}

/**
 * A reason may be as personal as an illness, so that of a change to the erased person goes whole. Any other loses
 * their names. The note must already refer to them by the key `standIn`.
 */
export function withErasedReason(note: Fact, standIn: string, eraseNames: (text: string) => string): Fact {
  const { change, reason } = splitReason(note);
  if (reason === null) return note;
  let isTheirs = false;
  rewritten(change, {
    reference(found) {
      isTheirs ||= found.side === "worker" && found.key === standIn;
      return found;
    },
  });
  return fact("note.reasoned", { change, reason: isTheirs ? "(erased)" : eraseNames(reason) });
}
