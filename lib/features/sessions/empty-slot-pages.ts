import type { Access } from "../../base/access";
import { identityOf } from "../../model/plan/identity";
import type { EmptySlot } from "../../model/result/registers";
import { emptySlotReasons } from "../../solve/sessions/empty-slots";
import type { Fact } from "../../wording/fact";
import { getResultWithTables } from "../results/saved-results";

/** Why each of these is empty, in the plan as the result found it. Null for a result that did not keep its tables. */
export async function explainEmptySlots(
  access: Access,
  planId: string,
  number: number,
  gaps: EmptySlot[],
): Promise<(Fact | null)[]> {
  const { saved, tables } = await getResultWithTables(access, planId, number);
  const reasonOf = tables && emptySlotReasons(tables, saved.report.result.assignments);
  // Someone may have been renamed since the gaps were read.
  const keys = new Map(tables?.workers.map((worker) => [identityOf(worker), worker.key]));
  return gaps.map(({ pupil, slot }) => {
    const key = keys.get(identityOf(pupil));
    return reasonOf && key !== undefined ? reasonOf(key, slot) : null;
  });
}
