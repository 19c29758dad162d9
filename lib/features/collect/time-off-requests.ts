/** Time off in an answer that falls within a published rota. It needs a manager's approval, as any other leave does. */
import type { Statements } from "../../db/direct";
import { insertRequest, queueInboxMail } from "../../db/request-rows";
import { NOTHING_ASKED } from "../../model/plan/requests";
import { isWeekly, partOff, spellText, type Spell } from "../../model/plan/spells";
import { canMail } from "../../web/can-mail";
import type { Holder } from "./link-holder";

/** Makes requests of the spells that need one, and returns the others. */
export async function withoutRequested(tx: Statements, holder: Holder, added: Spell[]): Promise<Spell[]> {
  const { plan, timeOff } = holder;
  const { planId, workerId } = holder.own;
  if (added.length === 0 || !plan.isPublished || plan.kind === "sessions") return added;
  const [{ end, pending }] = await tx.$queryRaw<{ end: string | null; pending: string }[]>`
    SELECT (SELECT max((job->>'end') COLLATE "C") FROM "Link", jsonb_array_elements("share"->'jobs') AS job
        WHERE "planId" = ${planId}::uuid) AS "end",
      (SELECT coalesce(jsonb_agg(spell), '[]')::text FROM "Request", jsonb_array_elements("spells") AS spell
        WHERE "planId" = ${planId}::uuid AND "workerId" = ${workerId} AND "status" = 'waiting') AS "pending"`;
  if (end === null || end <= holder.now()) return added;

  const isShortened = (spell: Spell): boolean =>
    !isWeekly(spell) && timeOff.some((had) => !isWeekly(had) && had.start <= spell.start && spell.end <= had.end);
  const needed = added.filter((spell) => partOff(spell, { start: holder.now(), end }) && !isShortened(spell));
  const asked = new Set((JSON.parse(pending) as Spell[]).map(spellText));
  const fresh = needed.filter((spell) => !asked.has(spellText(spell)));
  const requests = [...fresh.filter((spell) => !isWeekly(spell)).map((spell) => [spell]), fresh.filter(isWeekly)];
  for (const spells of requests.filter(({ length }) => length > 0)) {
    const kind = isWeekly(spells[0]) ? "availability" : "leave";
    const id = await insertRequest(tx, planId, { ...NOTHING_ASKED, kind, workerId, spells });
    if (canMail()) await queueInboxMail(tx, planId, id);
  }
  return added.filter((spell) => !needed.includes(spell));
}
