import type { Transaction } from "../../db/client";
import type { ResultId } from "../../db/plan/result-chunks";
import type { Fact } from "../../wording/fact";

/** What each of these results was made by: a change, or a file. The caller must have checked that it may see their plans. */
export async function readNotes(tx: Transaction, results: ResultId[]): Promise<(ResultId & { note: Fact | null })[]> {
  const rows = await tx.result.findMany({ where: { OR: results }, select: { planId: true, number: true, note: true } });
  return rows.map((row) => ({ ...row, note: row.note as Fact | null }));
}
