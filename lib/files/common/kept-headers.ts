/** The headers under which exports give kept columns. Each says what it is, so that any plan reads it back as that. */
import { columnNameOf } from "../../model/plan/kept-columns";

export type KeptRole = "keep" | "only_for";

const MARKS: Record<KeptRole, string> = { keep: " (kept)", only_for: " (only for)" };

export const markedHeader = (role: KeptRole, column: string): string => `${column}${MARKS[role]}`;

export const roleMarkedIn = (header: string): KeptRole | undefined =>
  (["keep", "only_for"] as const).find((role) => header.normalize("NFKC").toLowerCase().endsWith(MARKS[role]));

/** The kept column that a header stands for. */
export function columnHeaded({ header, index }: { header: string; index: number }): string {
  const role = roleMarkedIn(header);
  return columnNameOf(role ? header.slice(0, -MARKS[role].length) : header) || `Column ${index + 1}`;
}
