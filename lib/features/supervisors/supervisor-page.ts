/** All that a supervisor's link opens. Each query takes a `GroupPass`, and reaches that one group's rows. */
import type { GroupPass } from "../../base/access";
import { ConflictError, ForbiddenError, InputError } from "../../base/errors";
import { database, type Transaction } from "../../db/client";
import { withLinkPermit } from "../../db/link-semaphore";
import { editAsGroup, raiseRevision } from "../../db/plan/scope";
import { readWholeNumber, tidy } from "../../model/plan/cells";
import { takesAnswers } from "../../model/plan/collection";
import { ANSWERED_AT, partsAsked, partsMissing, type Consultation, type Part } from "../../model/plan/consultation";
import type { AnswerTo, SupervisorAnswer } from "../../model/plan/consultation-forms";
import { readCell } from "../../model/plan/table-schema";
import { fact } from "../../wording/fact";
import { languagesOf, type Languages } from "../../wording/languages";
import type { PlanKind } from "../../wording/words";
import { readApplicants, saveRanking, type Applicants } from "./applicants";
import { logAs, readSupervisor, type Supervisor } from "./holder";
import { readStudents, withPlacements, type OwnStudent } from "./placements";
import { discardProposal, proposeProject, proposeWithdrawal, readProjects, type Project } from "./projects";

export interface SupervisorPage {
  plan: string;
  kind: PlanKind;
  languages: Languages;
  name: string;
  asked: Consultation | null;
  isOpen: boolean;
  /** The parts that are asked, and that they have yet to answer. */
  missing: Part[];
  limit: number | null;
  minimum: number | null;
  projects: Project[];
  /** Null unless the organiser shows them. */
  applicants: Applicants | null;
  /** Null until a result is published. */
  students: OwnStudent[] | null;
}

const PART_OF: Record<SupervisorAnswer["action"], Part> = {
  propose: "projects",
  withdraw: "projects",
  discard: "projects",
  confirm: "projects",
  limit: "limit",
  rank: "ranking",
};

export const getSupervisorPage = (pass: GroupPass): Promise<SupervisorPage> =>
  withLinkPermit(false, () => database().$transaction((tx) => pageOf(tx, pass), { isolationLevel: "RepeatableRead" }));

/** Saves one part of their answer, whole or not at all, and returns the page as it then is. */
export function saveSupervisorAnswer(pass: GroupPass, answer: SupervisorAnswer): Promise<SupervisorPage> {
  return editAsGroup(pass, async (tx) => {
    const supervisor = await readSupervisor(tx, pass);
    const part = PART_OF[answer.action];
    if (!takesAnswers(supervisor.asked)) throw new ForbiddenError(fact("answer.closed"));
    if (!partsAsked(supervisor.asked).includes(part)) throw new ForbiddenError(fact("supervisor.notAsked"));
    await apply(tx, supervisor, answer);
    const { planId, groupId } = pass;
    if (answer.action !== "discard")
      await tx.supervisorLink.updateMany({ where: { planId, groupId }, data: { [ANSWERED_AT[part]]: new Date() } });
    return pageOf(tx, pass);
  });
}

async function apply(tx: Transaction, supervisor: Supervisor, answer: SupervisorAnswer): Promise<void> {
  switch (answer.action) {
    case "propose":
      return proposeProject(tx, supervisor, answer);
    case "withdraw":
      return proposeWithdrawal(tx, supervisor, answer.project);
    case "discard":
      return discardProposal(tx, supervisor, answer.project);
    case "confirm":
      if (!supervisor.link.projectsAt) await logAs(tx, supervisor, { code: "activity.supervisor.confirmed" });
      return;
    case "limit":
      return saveLimit(tx, supervisor, answer);
    case "rank":
      return saveRanking(tx, supervisor, answer);
  }
}

async function saveLimit(tx: Transaction, supervisor: Supervisor, answer: AnswerTo<"limit">): Promise<void> {
  const { planId, id, key, capacity, minimum } = supervisor.group;
  const read = (cell: string): number | null => readWholeNumber(cell, 0, fact("empty.noLimit"));
  const limit = readCell(fact("supervisor.limitNoun"), read, tidy(answer.limit));
  if (limit !== capacity) {
    if (answer.shown !== capacity) throw new ConflictError(fact("supervisor.limitChanged", { limit: capacity }));
    if (limit !== null && minimum !== null && limit < minimum)
      throw new InputError(fact("supervisor.limitBelowMinimum", { minimum }));
    // Pins past a limit would stop Assign for the whole plan.
    const pins = await tx.override.count({ where: { planId, rule: "pin", job: { group: key } } });
    if (limit !== null && limit < pins) throw new InputError(fact("supervisor.limitBelowPins", { pins }));
    await raiseRevision(tx, planId);
    await tx.group.updateMany({ where: { planId, id }, data: { capacity: limit, isListed: true } });
  }
  if (limit !== capacity || !supervisor.link.limitAt)
    await logAs(tx, supervisor, { code: "activity.supervisor.setLimit", params: { limit } });
}

async function pageOf(tx: Transaction, pass: GroupPass): Promise<SupervisorPage> {
  const { plan, group, link, asked } = await readSupervisor(tx, pass);
  const applicants = asked && asked.applicants !== "hidden" ? await readApplicants(tx, group) : null;
  const [placed] = await withPlacements(tx, plan, [{ ...group, link }]);
  return {
    plan: plan.name,
    kind: plan.kind,
    languages: languagesOf(link.language, plan.language),
    name: group.key,
    asked,
    isOpen: takesAnswers(asked),
    missing: partsMissing(asked, link, applicants?.items.filter(({ chosen }) => chosen.length > 0).length ?? 0),
    limit: group.capacity,
    minimum: group.minimum,
    projects: await readProjects(tx, group),
    applicants,
    students: plan.publishedResult === null ? null : (await readStudents(tx, plan.id, [placed.link]))[0],
  };
}
