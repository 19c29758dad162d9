/** What was done by hand on the way to a result. The caller must have checked the access to the plan. */
import { isDeepStrictEqual } from "node:util";
import type { Transaction } from "../../db/client";
import type { PlanRecord } from "../../db/plan/scope";
import { splitReason } from "../../model/result/change-reason";
import { fact, reference, type Code, type Fact, type Params } from "../../wording/fact";
import { readWithTables } from "../results/load-result";

export interface HandChange {
  /** The result that it made. A pin or a forbid that was set in the grid made none. */
  result: number | null;
  at: Date;
  /** Unknown in a plan that came in a plan file. */
  by: string | null;
  change: Fact;
  reason: string | null;
}

const GRID_CODES = ["activity.pinned", "activity.forbade", "activity.lifted"];

/** The oldest first, without those that had been undone by then, and who made the result itself. */
export async function readHandChanges(
  tx: Transaction,
  plan: PlanRecord,
  number: number,
): Promise<{ changes: HandChange[]; madeBy: string | null }> {
  const planId = plan.id;
  const results = await tx.result.findMany({
    where: { planId, number: { lte: number }, origin: { not: "solved" } },
    select: { number: true, origin: true, note: true, createdAt: true, planRevision: true },
    orderBy: { number: "asc" },
  });
  const standing: typeof results = [];
  for (const result of results) {
    if (result.origin !== "undone") {
      standing.push(result);
      continue;
    }
    // A rename in between gives the undone change another note. It is then the latest one.
    const same = standing.findLastIndex(({ note }) => isDeepStrictEqual(note, result.note));
    const undone = same === -1 ? standing.findLastIndex(({ origin }) => origin === "fixed") : same;
    if (undone !== -1) standing.splice(undone, 1);
  }

  // A note has the names of its day, and a board should meet each person under one name.
  for (const result of standing) {
    const where = { planId, renamedAt: { gt: result.planRevision } };
    if ((await tx.worker.count({ where })) + (await tx.job.count({ where })) > 0)
      result.note = (await readWithTables(tx, plan, result.number, true)).saved.note as object;
  }

  const makers = await tx.activity.findMany({
    where: { planId, code: { startsWith: "activity.result." }, resultNumber: { lte: number } },
    select: { id: true, actor: true, resultNumber: true },
  });
  const makerOf = new Map(makers.map((entry) => [entry.resultNumber, entry]));
  const saved = standing.flatMap(({ number: result, origin, note, createdAt }): HandChange | [] => {
    if (!note) return [];
    const told = note as object as Fact;
    const what = splitReason(origin === "imported" ? fact("report.imported", { file: told }) : told);
    return { result, at: createdAt, by: makerOf.get(result)?.actor ?? null, ...what };
  });
  const inGrid = await readGridChanges(tx, planId, makerOf.get(number)?.id ?? 0);
  return {
    changes: [...saved, ...inGrid].sort((a, b) => a.at.getTime() - b.at.getTime()),
    madeBy: makerOf.get(number)?.actor ?? null,
  };
}

async function readGridChanges(tx: Transaction, planId: string, before: number): Promise<HandChange[]> {
  const entries = await tx.activity.findMany({
    where: { planId, code: { in: GRID_CODES }, id: { lt: before } },
    orderBy: { id: "asc" },
  });
  const ids = entries.flatMap(({ workerId }) => workerId ?? []);
  const workers = await tx.worker.findMany({ where: { planId, id: { in: ids } } });
  const named = new Map<number | null, Params[string]>(workers.map((each) => [each.id, reference("worker", each)]));
  return entries.map(({ code, params, workerId, actor, createdAt }) => {
    const worker = named.get(workerId) ?? fact("activity.someoneRemoved");
    const change = fact(code as Code, { ...(params as Params), worker });
    return { result: null, at: createdAt, by: actor, change, reason: null };
  });
}
