/** The one exception to a saved result never changing. */

import { isDeepStrictEqual } from "node:util";
import type { Access } from "../../base/access";
import { NotFoundError } from "../../base/errors";
import { newSecret } from "../../base/secret";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { readResultRow, readResultTables, reportIn, undoIn, writeResultRow } from "../../db/plan/result-rows";
import { raiseRevision, withResultsLock, type PlanRecord } from "../../db/plan/scope";
import { pack, unpack } from "../../db/plan/snapshot";
import { readRecords, writeRecords } from "../../db/plan/started-shifts";
import { firstKeyOf, identityOf } from "../../model/plan/identity";
import { mayBeSame, type RemovedItem } from "../../model/plan/successors";
import { reportJson } from "../../model/result/stored-report";
import { fact, quoted } from "../../wording/fact";
import { eraseFromLog } from "../activity/erase-from-log";
import { erasePartners } from "../partners/partner-list";
import { readResult } from "../results/load-result";
import { eraseUnconfirmed } from "../sign-up/unconfirmed";
import { ERASED, fileNameEraser, proseEraser, withoutPerson, type Person } from "./anonymise";
import { looseNameReplacer } from "./loose-names";

/**
 * Removes a worker from the plan, if they are still in it, and from every saved result, the record of worked shifts, the
 * log and the undo of an import. With `inResult`, the key is the one that this result shows.
 * It is one transaction, which holds the plan only at its end, so others go on working while the results are rewritten.
 */
export function eraseWorker(access: Access, planId: string, key: string, inResult?: number): Promise<void> {
  return erasePeople(access, planId, key, (tx, plan) => peopleMeant(tx, plan, key, inResult));
}

function erasePeople(
  access: Access,
  planId: string,
  key: string,
  find: (tx: Transaction, plan: PlanRecord) => Promise<{ people: Person[]; isKnown: boolean }>,
): Promise<void> {
  return withResultsLock(access, planId, async (tx, first, lock) => {
    const { people, isKnown } = await find(tx, first);
    const names = new Set<string>();
    const rewrite = async (from: number, to: number): Promise<void> => {
      for (let number = from; number <= to; number++)
        for (const person of people)
          for (const name of await eraseFromResult(tx, planId, number, person)) names.add(name);
    };
    await rewrite(1, first.lastResult);
    await rewrite(first.lastResult + 1, (await lock()).lastResult);
    if (!isKnown && names.size === 0) throw new NotFoundError(fact("erase.unknown", { key: quoted(key) }));

    // The plan of second markers has them under the same identity. It goes first, so a failure can be tried again.
    const marking = await tx.marking.findUnique({ where: { sourceId: planId } });
    if (marking) await erasePeople(access, marking.planId, key, async () => ({ people, isKnown: true }));

    const plan = await raiseRevision(tx, planId);
    for (const person of people) await eraseFromTables(tx, planId, person);
    await tx.lastImport.deleteMany({ where: { planId } });
    await tx.run.deleteMany({ where: { planId } });
    const allNames = [...new Set([...names, ...people.flatMap((person) => person.names)])];
    await eraseNamesFromProse(tx, planId, allNames);
    await erasePartners(tx, planId, allNames);
    await eraseUnconfirmed(tx, planId, allNames);
    // A new plan is named after its first file.
    const name = looseNameReplacer(allNames, ERASED, false)(plan.name);
    await tx.plan.update({ where: { id: planId }, data: { name, erasedAt: plan.revision } });
    await logActivity(tx, access, planId, { code: "activity.erased" });
  });
}

/** The one who is meant, and anyone who was removed under their key and may be the same person. */
async function peopleMeant(
  tx: Transaction,
  plan: PlanRecord,
  given: string,
  inResult?: number,
): Promise<{ people: Person[]; isKnown: boolean }> {
  const planId = plan.id;
  const key = given.replaceAll("\0", "");
  const shown =
    inResult === undefined
      ? undefined
      : (await readResult(tx, plan, inResult)).report.workers.find((each) => each.key === key);
  if (inResult !== undefined && !shown) throw new NotFoundError(fact("erase.notInResult", { key: quoted(key) }));
  const identity = shown && identityOf(shown);
  const worker = await tx.worker.findFirst({
    where: {
      planId,
      ...(identity === undefined ? { key } : { OR: [{ identity }, { identity: null, key: identity }] }),
    },
  });
  const removed = await tx.removed.findMany({ where: { planId, side: "workers", OR: [{ key }, { identity }] } });
  const own: RemovedItem | undefined = worker
    ? { ...worker, identity: identityOf(worker) }
    : shown && (removed.find((each) => each.identity === identity) ?? { ...shown, identity: identityOf(shown) });
  const others = removed.filter((each) => each.identity !== own?.identity && (!own || mayBeSame(own, each)));
  const known = [...(own ? [own] : []), ...others];
  // Someone who was removed before there were identities is in the results under their key.
  const isFree = known.length === 0 && (await tx.worker.count({ where: { planId, identity: key } })) === 0;

  const people: Person[] = [];
  for (const each of isFree ? [{ key, identity: key }] : known) {
    const former = await tx.formerKey.findMany({ where: { planId, identity: each.identity } });
    const { name, email }: RemovedItem = each;
    const keys = [each.key, firstKeyOf(each.identity), ...former.map((held) => held.key)];
    const names = [...keys, name, email].flatMap((text) => text ?? []);
    people.push({ identity: each.identity, names, standIn: `erased-${newSecret(4)}` });
  }
  return { people, isKnown: known.length > 0 };
}

/** Returns what they were called in it. */
async function eraseFromResult(tx: Transaction, planId: string, number: number, person: Person): Promise<string[]> {
  const row = await readResultRow(tx, planId, number);
  const report = await reportIn(tx, planId, row);
  const before = {
    report,
    note: row.note,
    undo: undoIn(row) ?? null,
    plan: null,
  };
  const isInIt = report.workers.some((member) => identityOf(member) === person.identity);
  const bytes = await readResultTables(tx, planId, number);
  const { saved, names } = withoutPerson({ ...before, plan: isInIt && bytes ? await unpack(bytes) : null }, person);
  const json = { report: reportJson(saved.report), undo: saved.undo && JSON.stringify(saved.undo) };
  const isSame = isDeepStrictEqual([saved.note, saved.undo], [before.note, before.undo]);
  if (!isInIt && isSame && json.report === reportJson(report)) return names;

  // A trigger refuses an update, so the row is replaced.
  await tx.result.deleteMany({ where: { planId, number } });
  await writeResultRow(tx, planId, { ...row, ...json, note: saved.note }, saved.plan ? await pack(saved.plan) : bytes);
  return names;
}

async function eraseFromTables(tx: Transaction, planId: string, { identity, standIn }: Person): Promise<void> {
  await tx.worker.deleteMany({ where: { planId, OR: [{ identity }, { identity: null, key: identity }] } });
  await tx.removed.deleteMany({ where: { planId, side: "workers", identity } });
  await tx.formerKey.deleteMany({ where: { planId, identity } });
  const worked = (await readRecords(tx, planId)).filter(({ people }) =>
    people.some((each) => each.identity === identity),
  );
  const erased = { identity: standIn, key: standIn, name: ERASED };
  await writeRecords(
    tx,
    planId,
    worked.map((shift) => ({
      ...shift,
      people: shift.people.map((each) => (each.identity === identity ? erased : each)),
    })),
  );
}

/** Their own requests go with their row, but a colleague's note or a manager's reason may name them. */
async function eraseNamesFromProse(tx: Transaction, planId: string, names: string[]): Promise<void> {
  const others = await tx.$queryRaw<{ label: string }[]>`
    SELECT coalesce("name", "key") AS "label" FROM "Worker" WHERE "planId" = ${planId}::uuid
    UNION SELECT coalesce("name", "key") FROM "Job" WHERE "planId" = ${planId}::uuid`;
  const inSentence = proseEraser(
    names,
    others.map(({ label }) => label),
  );
  await eraseFromLog(tx, planId, { inFileName: fileNameEraser(names), inSentence });
  for (const { id, note, reason } of await tx.request.findMany({ where: { planId, NOT: { note: "", reason: "" } } })) {
    const data = { note: inSentence(note), reason: inSentence(reason) };
    if (data.note !== note || data.reason !== reason) await tx.request.update({ where: { id }, data });
  }
}
