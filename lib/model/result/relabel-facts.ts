import { reference, type Fact, type Reference } from "../../wording/fact";
import { rewriterOf } from "../../wording/shared-facts";
import { labelOf, type Keyed } from "../plan/plan";
import { titleOf } from "../plan/shift-words";
import { isLegacy, legacyFact, legacyText, type Rewriter } from "./legacy";

export interface FactChanges {
  reference: (found: Reference) => Reference;
  /** For text in which no reference marks the names: a legacy sentence, or a cell that a warning quotes. */
  text: Rewriter;
  file?: Rewriter;
}

export function factRewriter(changes: FactChanges): (given: Fact) => Fact {
  return rewriterOf((part) => {
    if ("side" in part) return changes.reference(part);
    if ("file" in part) return { file: changes.file?.(part.file) ?? part.file };
    if ("quoted" in part && typeof part.quoted === "string") return { quoted: changes.text(part.quoted) };
    return "code" in part && isLegacy(part) ? legacyFact(changes.text(legacyText(part))) : part;
  });
}

type Item = Keyed & { start?: string | null };

/** A reference shows a shift's title, a name, a key, or a name with its key. The new one shows the same of `label`. */
export function renamedReference(found: Reference, old: Item, label: Keyed): Reference {
  const before = { key: old.key, name: old.name ?? null };
  const after = { key: label.key, name: label.name ?? null };
  const { side } = found;
  const shown = found.name ?? found.key;
  if (old.start && shown === titleOf(before)) return reference(side, { key: after.key, name: titleOf(after) });
  if (shown === labelOf(before)) return reference(side, after);
  return reference(side, { key: after.key, name: found.name && after.name && `${after.name} (${after.key})` });
}
