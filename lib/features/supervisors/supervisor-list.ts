/** The organiser's list of supervisors: who they are, and how their answers stand. */
import type { Access } from "../../base/access";
import { addressOf, isAddress } from "../../base/email-address";
import { InputError } from "../../base/errors";
import { assertUnchanged, withEdits, type ExpectedValues } from "../../base/expected-values";
import { byCodeUnit, byReading } from "../../base/order";
import { pageOf, type Page, type PageRequest } from "../../base/paging";
import type { Transaction } from "../../db/client";
import { DELIVERY, type Delivery } from "../../db/deliveries";
import type { Group } from "../../db/generated/client";
import { logActivity } from "../../db/log-activity";
import { editPlan, viewPlan } from "../../db/plan/scope";
import { resetSupervisorLinks, wasMisdirected } from "../../db/supervisor-rows";
import { readKey, readWholeNumber, tidy } from "../../model/plan/cells";
import { partsMissing, type Consultation, type Part } from "../../model/plan/consultation";
import { groupFinder } from "../../model/plan/group-names";
import { identityOf, unusedIdentity } from "../../model/plan/identity";
import { assertWithinLimit } from "../../model/plan/limits";
import { readCell } from "../../model/plan/table-schema";
import { fact, quoted, type Fact } from "../../wording/fact";
import { renameGroupRow } from "../tables/groups";
import { countApplicants } from "./applicants";
import { readConsultation } from "./consultations";
import { supervisorNotFound } from "./supervisor-links";

type Details = Pick<Group, "key" | "email" | "capacity" | "minimum">;

/** As they were typed. */
export type SupervisorCells = Record<keyof Details, string>;

export interface SupervisorEntry extends Details {
  id: number;
  address: string | null;
  projects: number;
  applicants: number;
  ranked: number;
  vetoed: number;
  missing: Part[];
  answeredAt: Date | null;
  isOff: boolean;
  mail?: Delivery;
}

export interface SupervisorList extends Page<SupervisorEntry> {
  asked: Consultation | null;
  /** These count the whole plan, whatever is searched for. */
  supervisors: number;
  silent: number;
  proposals: number;
  hasRankings: boolean;
}

const LABELS = {
  key: fact("edit.nameNoun"),
  email: fact("supervisor.emailNoun"),
  capacity: fact("supervisor.limitNoun"),
  minimum: fact("supervisor.minimumNoun"),
};

export function listSupervisors(
  access: Access,
  planId: string,
  { search, page }: PageRequest,
  isSilentOnly: boolean = false,
): Promise<SupervisorList> {
  return viewPlan(access, planId, async (tx) => {
    const asked = await readConsultation(tx, planId);
    const applicants = await countApplicants(tx, planId);
    const groups = await tx.group.findMany({ where: { planId }, include: { link: { omit: { placements: true } } } });
    const all = groups
      .map((group) => ({ ...group, missing: partsMissing(asked, group.link, applicants.get(group.key) ?? 0) }))
      .sort((a, b) => byReading(a.key, b.key) || byCodeUnit(a.key, b.key));
    const silent = all.filter(({ missing }) => missing.length > 0);
    const isFound = ({ key, email }: Group): boolean =>
      `${key} ${email ?? ""}`.toLowerCase().includes(search.toLowerCase());
    const shown = pageOf((isSilentOnly ? silent : all).filter(isFound), page);

    const ids = shown.items.map(({ id }) => id);
    const counts = await countsOf(tx, planId, ids);
    const mails = await tx.message.findMany({
      where: { planId, groupId: { in: ids } },
      select: { ...DELIVERY, groupId: true },
      orderBy: { id: "desc" },
    });
    const items = shown.items.map(({ id, key, email, capacity, minimum, missing, link }, at): SupervisorEntry => {
      const address = addressOf({ key, email });
      const mail = mails.find(({ groupId }) => groupId === id);
      const times = [link?.projectsAt, link?.limitAt, link?.rankedAt].flatMap((time) => time?.getTime() ?? []);
      return {
        ...{ id, key, email, capacity, minimum, address, missing, ...counts[at] },
        applicants: applicants.get(key) ?? 0,
        answeredAt: times.length > 0 ? new Date(Math.max(...times)) : null,
        isOff: link?.token === null,
        mail: mail?.status === "sent" && link?.mailedTo !== address ? undefined : mail,
      };
    });
    return {
      ...shown,
      items,
      asked,
      supervisors: all.length,
      silent: silent.length,
      proposals: await tx.proposal.count({ where: { planId, status: "waiting" } }),
      hasRankings: (await tx.ranking.findFirst({ where: { planId, groupId: { not: null } } })) !== null,
    };
  });
}

const countsOf = (
  tx: Transaction,
  planId: string,
  ids: number[],
): Promise<Pick<SupervisorEntry, "projects" | "ranked" | "vetoed">[]> =>
  tx.$queryRaw`
    SELECT (SELECT count(*)::int FROM "Job" WHERE "planId" = team."planId" AND "group" = team."key") AS "projects",
      (SELECT count(*)::int FROM "Ranking" WHERE "planId" = team."planId" AND "groupId" = team."id") AS "ranked",
      (SELECT count(DISTINCT "workerId")::int FROM "Veto" WHERE "planId" = team."planId" AND "groupId" = team."id") AS "vetoed"
    FROM unnest(${ids}::int[]) WITH ORDINALITY AS given ("id", "at")
    JOIN "Group" AS team ON team."planId" = ${planId}::uuid AND team."id" = given."id" ORDER BY "at"`;

function readDetails(cells: SupervisorCells): Details {
  const amount = (field: "capacity" | "minimum", ifEmpty: Fact): number | null =>
    readCell(LABELS[field], (cell) => readWholeNumber(cell, 0, ifEmpty), tidy(cells[field]));
  return {
    key: readCell(LABELS.key, readKey, tidy(cells.key)),
    email: tidy(cells.email) || null,
    capacity: amount("capacity", fact("empty.noLimit")),
    minimum: amount("minimum", fact("empty.noMinimum")),
  };
}

/** Adds a supervisor, or with `id` changes one. Returns whether that ended their link, which may now be someone else's. */
export function saveSupervisor(
  access: Access,
  planId: string,
  id: number | null,
  cells: SupervisorCells,
  expected?: ExpectedValues,
): Promise<boolean> {
  return editPlan(access, planId, async (tx, plan) => {
    const groups = await tx.group.findMany({ where: { planId } });
    const stored = id === null ? null : (groups.find((group) => group.id === id) ?? supervisorNotFound(plan));
    const { key, email, capacity, minimum } = stored
      ? withEdits<Details>(expected, stored, readDetails(cells))
      : readDetails(cells);
    const details = { email, capacity, minimum };
    if (stored) assertUnchanged(expected, stored, { key, ...details }, LABELS);
    if (email !== null && email !== stored?.email && !isAddress(email))
      throw new InputError(fact("supervisor.badEmail", { email: quoted(email) }));
    if (minimum !== null && capacity !== null && minimum > capacity)
      throw new InputError(fact("supervisor.minimumOverLimit", { minimum, limit: capacity }));
    const namesake = key !== stored?.key && groupFinder(groups.filter((group) => group !== stored))(key);
    if (namesake) throw new InputError(fact("edit.keyTaken", { key: quoted(namesake.key) }));

    if (!stored) {
      assertWithinLimit("groups", groups.length + 1);
      const identity = unusedIdentity(key, new Set(groups.map(identityOf)));
      await tx.group.createMany({ data: { planId, key, ...details, identity: identity === key ? null : identity } });
      return false;
    }
    await renameGroupRow(tx, plan, stored, key);
    await tx.group.updateMany({ where: { planId, id: stored.id }, data: { ...details, isListed: true } });
    const link = await tx.supervisorLink.findFirst({ where: { planId, groupId: stored.id } });
    if (!link?.token || !wasMisdirected(link, { key, email })) return false;
    await resetSupervisorLinks(tx, planId, [stored.id], true);
    await logActivity(tx, access, planId, { code: "activity.supervisors.replacedLink", params: { group: key } });
    return true;
  });
}

/** Only one who has no project. Their link, proposals and ranking go with them. */
export function removeSupervisor(access: Access, planId: string, id: number): Promise<void> {
  return editPlan(access, planId, async (tx, plan) => {
    const { key } = (await tx.group.findFirst({ where: { planId, id } })) ?? supervisorNotFound(plan);
    const jobs = await tx.job.count({ where: { planId, group: key } });
    if (jobs > 0) throw new InputError(fact("supervisor.hasProjects", { group: key, jobs, kind: plan.kind }));
    await tx.group.deleteMany({ where: { planId, id } });
  });
}
