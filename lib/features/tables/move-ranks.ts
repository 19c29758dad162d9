import type { Access } from "../../base/access";
import { ConflictError } from "../../base/errors";
import { itemNotFound } from "../../db/plan/items";
import { editPlan } from "../../db/plan/scope";
import { writeList } from "../../db/plan/stored-pairs";
import type { RankMove } from "../../model/plan/rank-moves";
import { fact } from "../../wording/fact";

/** Gives several of one worker's choices new ranks at once. Refused if any no longer has the rank that it moves from. */
export function moveRanks(access: Access, planId: string, workerId: number, moves: RankMove[]): Promise<void> {
  return editPlan(access, planId, async (tx) => {
    const list = (await tx.eligibility.findFirst({ where: { planId, workerId } })) ?? itemNotFound();
    const ranks = new Map(list.jobIds.map((id, at) => [id, list.ranks[at]]));
    if (moves.some(({ jobId, from }) => ranks.get(jobId) !== from)) throw new ConflictError(fact("ranks.changed"));
    for (const { jobId, to } of moves) ranks.set(jobId, to);
    await writeList(tx, { planId, workerId }, ranks);
  });
}
