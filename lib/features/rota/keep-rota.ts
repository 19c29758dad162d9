/** Brings a rota up to date with nobody moved, as after a wish, which Assign might move people for. */
import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import { pairText } from "../../model/plan/plan";
import { fact } from "../../wording/fact";
import { basisFor, measureFrom } from "../assign/assign";
import { loadToSolve } from "../results/plan-to-solve";
import { getResult, saveResult } from "../results/saved-results";
import { stillAllowed } from "./still-allowed";

/** Returns the number of the new result. It is refused if the plan no longer allows just these pairs. */
export async function keepRota(access: Access, planId: string, number: number): Promise<number> {
  const { record, state, solvable: tables } = await loadToSolve(access, planId);
  const { report: given } = await getResult(access, planId, number);
  if (!given.rota) throw new InputError(fact("keep.noRota"));
  const earlier = basisFor(tables, given);
  const { assignments } = earlier.result;
  const [had, allowed] = [assignments, stillAllowed(tables, assignments)].map((pairs) => new Set(pairs.map(pairText)));
  const count = new Set([...had, ...allowed].filter((pair) => had.has(pair) !== allowed.has(pair))).size;
  if (count > 0) throw new InputError(fact("keep.notAllowed", { count }));
  const report = await measureFrom(tables, assignments, { number, change: {} }, earlier);
  return saveResult(access, planId, state, { origin: "solved", report, tables }, record.lastResult);
}
