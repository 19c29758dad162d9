/** A group is a row that jobs refer to, so one supervisor has one limit however their name is typed. */

import type { Access } from "../../base/access";
import { InputError, NotFoundError } from "../../base/errors";
import type { Transaction } from "../../db/client";
import type { Group } from "../../db/generated/client";
import { editPlan, type PlanRecord } from "../../db/plan/scope";
import { readKey, tidy } from "../../model/plan/cells";
import { groupFinder } from "../../model/plan/group-names";
import { identityOf, unusedIdentity } from "../../model/plan/identity";
import { readCell } from "../../model/plan/table-schema";
import { fact, quoted, reference, type Fact } from "../../wording/fact";

export interface GroupMove {
  /** The key of the job's group, which now has a row. */
  key: string | null;
  /** Tidies up once the job refers to it. Returns what the editor should be told. */
  finish(): Promise<Fact | undefined>;
}

/** Readies the group that was `typed` for a job whose group is `former`. */
export async function moveToGroup(
  tx: Transaction,
  plan: PlanRecord,
  former: string | null,
  typed: string | null,
  isNewJob: boolean,
): Promise<GroupMove> {
  if (typed === former) return { key: former, finish: async () => undefined };
  const planId = plan.id;
  const groups = await tx.group.findMany({ where: { planId } });
  const from = groups.find(({ key }) => key === former);
  let to = typed === null ? undefined : groupFinder(groups)(typed);
  if (typed !== null && from && to === from) {
    await rename(tx, plan, from, typed);
    return { key: typed, finish: async () => undefined };
  }
  if (typed !== null && !to) {
    const identity = unusedIdentity(typed, new Set(groups.map(identityOf)));
    const own = identity === typed ? { isListed: false } : { identity };
    to = await tx.group.create({ data: { planId, key: typed, splitFrom: from?.id, ...own } });
  } else if (to && !isNewJob && to.splitFrom !== (from?.id ?? null)) {
    to = await tx.group.update({ where: whereOf(to), data: { splitFrom: null } });
  }

  const finish = async (): Promise<Fact | undefined> => {
    if (!from || (await tx.job.findFirst({ where: { planId, group: from.key } }))) return undefined;
    if (to?.splitFrom !== from.id || to.capacity !== null) return void (await dropUnusedGroups(tx, planId));
    await merge(tx, plan, to, from, to.key);
    if (from.capacity === null) return undefined;
    return fact("edit.groupRenamed", {
      from: reference("group", from),
      to: reference("group", to),
      limit: from.capacity,
    });
  };
  return { key: to?.key ?? null, finish };
}

export async function dropUnusedGroups(tx: Transaction, planId: string): Promise<void> {
  await tx.group.deleteMany({ where: { planId, isListed: false, jobs: { none: {} } } });
}

/** Renames it on all its jobs. Given the name of another group, the two become one. */
export function renameGroup(access: Access, planId: string, key: string, typed: string): Promise<void> {
  return editPlan(access, planId, async (tx, plan) => {
    const name = readCell(fact("edit.nameNoun"), readKey, tidy(typed));
    const groups = await tx.group.findMany({ where: { planId } });
    const group = groups.find((each) => each.key === key);
    if (!group) throw new NotFoundError(fact("edit.groupGone", { key: quoted(key) }));
    const other = groupFinder(groups.filter((each) => each !== group))(name);
    if (!other) return rename(tx, plan, group, name);
    if (group.capacity !== null && other.capacity !== null && group.capacity !== other.capacity)
      throw new InputError(
        fact("edit.limitsDiffer", {
          other: quoted(reference("group", other)),
          theirs: other.capacity,
          own: group.capacity,
        }),
      );
    const [absorbed, staying] = other.capacity === null && group.capacity !== null ? [other, group] : [group, other];
    await merge(tx, plan, absorbed, staying, other.key);
  });
}

const whereOf = ({ planId, id }: Group): { planId_id: Pick<Group, "planId" | "id"> } => ({ planId_id: { planId, id } });

async function merge(tx: Transaction, plan: PlanRecord, absorbed: Group, staying: Group, key: string): Promise<void> {
  await tx.job.updateMany({ where: { planId: plan.id, group: absorbed.key }, data: { group: staying.key } });
  await tx.group.delete({ where: whereOf(absorbed) });
  await rename(tx, plan, staying, key);
}

async function rename(tx: Transaction, { revision }: PlanRecord, group: Group, key: string): Promise<void> {
  if (key === group.key) return;
  const identity = identityOf(group) === key ? null : identityOf(group);
  // Only a listed group has a place in the tables for its identity.
  await tx.group.update({ where: whereOf(group), data: { key, identity, isListed: true, renamedAt: revision } });
}
