import { accessOfSession, openSession } from "../../lib/auth/authenticate";
import { acceptInvitation } from "../../lib/auth/joining";
import { passOf } from "../../lib/auth/link-pass";
import { database } from "../../lib/db/client";
import { getOwnPage, saveAnswer } from "../../lib/features/collect/answers";
import { getLink } from "../../lib/features/collect/links";
import { inviteMember } from "../../lib/features/team/team";
import { newAccess } from "./database";
import { sql } from "./sql";

export const PASSWORD = "a long password";
export const RANKING = { isOpen: true, ask: "rank", asksTimeOff: false, least: 1, most: 2, deadline: null, note: "" };

let people = 0;

export const newOwner = () => newAccess(`person${++people}@example.org`);

/** Someone who has joined the owner's workspace by invitation, and is in no other. */
export async function newMember(owner, role) {
  const { email, workspaceId } = await newOwner();
  await sql(process.env.DATABASE_URL, `DELETE FROM "Workspace" WHERE id = $1`, [workspaceId]);
  await acceptInvitation({ secret: await inviteMember(owner, email, role, false), client: "", email }, "");
  return accessOfSession(await openSession({ email, password: PASSWORD }));
}

export const idOf = async (table: "worker" | "job", planId, key) =>
  (await database()[table].findFirst({ where: { planId, key } })).id;

export const passFor = async (access, planId, worker) =>
  passOf("token", await getLink(access, planId, await idOf("worker", planId, worker)), "");

/** Answers as the worker's page does, with jobs by their keys. */
export async function answer(pass, jobs, timeOff = []) {
  const ids = await Promise.all(jobs.map((key) => idOf("job", pass.planId, key)));
  return saveAnswer(pass, { stamp: (await getOwnPage(pass)).stamp, jobs: ids, timeOff });
}
