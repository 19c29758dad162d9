/** A group is a row that jobs refer to, so one supervisor has one limit however their name is typed. */

import type { Access } from "../../base/access";
import { InputError, NotFoundError } from "../../base/errors";
import type { Transaction } from "../../db/client";
import type { Group, Prisma } from "../../db/generated/client";
import { editPlan, type PlanRecord } from "../../db/plan/scope";
import { mergeRankings } from "../../db/plan/stored-rankings";
import { dropStrayAnswers } from "../../db/supervisor-rows";
import { readKey, tidy } from "../../model/plan/cells";
import { GROUP_TABLE } from "../../model/plan/fields";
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

/** A group that stands for a person who has been asked, or has answered. It stays in the plan with no job. */
export const TAKES_PART = {
  OR: [{ email: { not: null } }, { link: { isNot: null } }, { rankings: { some: {} } }],
} satisfies Prisma.GroupWhereInput;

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
    await renameGroupRow(tx, plan, from, typed);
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
    if (!from) return undefined;
    await dropStrayAnswers(tx, planId);
    if (await tx.job.findFirst({ where: { planId, group: from.key } })) return undefined;
    // A new name is someone else, if taking it for a rename would hand them another's link, address or ranking.
    const isPersonal =
      (await tx.group.count({ where: { planId, id: { in: [from.id, to?.id ?? from.id] }, ...TAKES_PART } })) > 0;
    if (to?.splitFrom !== from.id || to.capacity !== null || to.minimum !== null || isPersonal)
      return void (await dropUnusedGroups(tx, planId));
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
  const unused = { planId, isListed: false, jobs: { none: {} } };
  await tx.group.updateMany({ where: { ...unused, ...TAKES_PART }, data: { isListed: true } });
  await tx.group.deleteMany({ where: unused });
}

/** Renames it on all its jobs. Given the name of another group, the two become one. */
export function renameGroup(access: Access, planId: string, key: string, typed: string): Promise<void> {
  return editPlan(access, planId, async (tx, plan) => {
    const name = readCell(fact("edit.nameNoun"), readKey, tidy(typed));
    const groups = await tx.group.findMany({ where: { planId } });
    const group = groups.find((each) => each.key === key);
    if (!group) throw new NotFoundError(fact("edit.groupGone", { key: quoted(key) }));
    const other = groupFinder(groups.filter((each) => each !== group))(name);
    if (!other) return renameGroupRow(tx, plan, group, name);
    if (group.capacity !== null && other.capacity !== null && group.capacity !== other.capacity)
      throw new InputError(
        fact("edit.limitsDiffer", {
          other: quoted(reference("group", other)),
          theirs: other.capacity,
          own: group.capacity,
        }),
      );
    if (group.email && other.email && group.email.toLowerCase() !== other.email.toLowerCase())
      throw new InputError(fact("supervisor.addressesDiffer", { other: quoted(reference("group", other)) }));
    const [absorbed, staying] = other.capacity === null && group.capacity !== null ? [other, group] : [group, other];
    await merge(tx, plan, absorbed, staying, other.key);
  });
}

const whereOf = ({ planId, id }: Group): { planId_id: Pick<Group, "planId" | "id"> } => ({ planId_id: { planId, id } });

/** Of two links, the one that was given out under the name `key` stays. */
async function merge(tx: Transaction, plan: PlanRecord, absorbed: Group, staying: Group, key: string): Promise<void> {
  await tx.job.updateMany({ where: { planId: plan.id, group: absorbed.key }, data: { group: staying.key } });
  const moved = { where: { planId: plan.id, groupId: absorbed.id }, data: { groupId: staying.id } };
  const links = await tx.supervisorLink.findMany({
    where: { planId: plan.id, groupId: { in: [absorbed.id, staying.id] } },
  });
  const named = absorbed.key === key ? absorbed : staying;
  if (links.length === 2)
    await tx.supervisorLink.deleteMany({
      where: { planId: plan.id, groupId: named === absorbed ? staying.id : absorbed.id },
    });
  await tx.supervisorLink.updateMany(moved);
  await tx.proposal.updateMany(moved);
  await tx.veto.updateMany(moved);
  await mergeRankings(tx, plan.id, absorbed.id, staying.id);
  await tx.group.delete({ where: whereOf(absorbed) });
  const email = staying.email ?? absorbed.email;
  const minimum = staying.minimum ?? absorbed.minimum;
  const conflict = GROUP_TABLE.conflictIn({ ...staying, minimum });
  if (conflict) throw new InputError(conflict);
  await tx.group.update({
    where: whereOf(staying),
    data: { email, minimum, isListed: staying.isListed || absorbed.isListed },
  });
  await renameGroupRow(tx, plan, staying, key);
}

export async function renameGroupRow(
  tx: Transaction,
  { revision }: PlanRecord,
  group: Group,
  key: string,
): Promise<void> {
  if (key === group.key) return;
  const identity = identityOf(group) === key ? null : identityOf(group);
  // Only a listed group has a place in the tables for its identity.
  await tx.group.update({ where: whereOf(group), data: { key, identity, isListed: true, renamedAt: revision } });
}
