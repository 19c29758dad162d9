import { accessOfSession, openSession } from "../../lib/auth/authenticate";
import { acceptInvitation } from "../../lib/auth/joining";
import { groupPassOf, passOf } from "../../lib/auth/link-pass";
import { database } from "../../lib/db/client";
import { getOwnPage, saveAnswer } from "../../lib/features/collect/answers";
import { getLink } from "../../lib/features/collect/links";
import { getLinkOfSupervisor } from "../../lib/features/supervisors/supervisor-links";
import { getSupervisorPage, saveSupervisorAnswer } from "../../lib/features/supervisors/supervisor-page";
import { inviteMember } from "../../lib/features/team/team";
import { newAccess } from "./database";
import { sql } from "./sql";

export const PASSWORD = "a long password";
export const RANKING = {
  isOpen: true,
  ask: "rank",
  asksTimeOff: false,
  asksPartner: false,
  least: 1,
  most: 2,
  deadline: null,
  note: "",
};

let people = 0;

export const newOwner = () => newAccess(`person${++people}@example.org`);

/** Someone who has joined the owner's workspace by invitation, and is in no other. */
export async function newMember(owner, role) {
  const { email, workspaceId } = await newOwner();
  await sql(process.env.DATABASE_URL, `DELETE FROM "Workspace" WHERE id = $1`, [workspaceId]);
  await acceptInvitation({ secret: await inviteMember(owner, email, role, false), client: "", email }, "");
  return accessOfSession(await openSession({ email, password: PASSWORD }));
}

export const idOf = async (table: "worker" | "job" | "group", planId, key) =>
  (await database()[table].findFirst({ where: { planId, key } })).id;

export const passFor = async (access, planId, worker) =>
  passOf("token", await getLink(access, planId, await idOf("worker", planId, worker)), "");

/** Answers as the worker's page does, with jobs by their keys. */
export async function answer(pass, jobs, timeOff = []) {
  const ids = await Promise.all(jobs.map((key) => idOf("job", pass.planId, key)));
  return saveAnswer(pass, { stamp: (await getOwnPage(pass)).stamp, jobs: ids, timeOff });
}

export const CONSULTING = {
  isOpen: true,
  asksProjects: true,
  asksLimit: true,
  applicants: "veto",
  deadline: null,
  note: "",
};

export const supervisorPassFor = async (access, planId, key) =>
  groupPassOf(await getLinkOfSupervisor(access, planId, await idOf("group", planId, key)), "");

/** Ranks and vetoes as the supervisor's page does, with students by their keys. */
export async function rank(pass, order, vetoes = []) {
  const ids = (keys) => Promise.all(keys.map((key) => idOf("worker", pass.planId, key)));
  const { stamp } = (await getSupervisorPage(pass)).applicants;
  const ranks = (await ids(order)).map((id, at) => [id, at + 1]);
  return saveSupervisorAnswer(pass, { action: "rank", stamp, ranks, vetoed: await ids(vetoes) });
}

export const propose = (pass, title, more = {}) =>
  saveSupervisorAnswer(pass, { action: "propose", project: null, title, description: "", places: "1", ...more });
