import { afterAll, beforeAll, expect, test } from "vitest";
import { groupPassOf } from "../../../lib/auth/link-pass";
import { UnknownCallerError } from "../../../lib/base/errors";
import { assign } from "../../../lib/features/assign/assign";
import { grantRequest } from "../../../lib/features/assign/pair-requests";
import { supervisorMergeRows } from "../../../lib/features/mail/mail-merge";
import { mailSupervisors } from "../../../lib/features/mail/supervisor-mailings";
import { publishResult } from "../../../lib/features/publishing/publications";
import { setConsultation } from "../../../lib/features/supervisors/consultations";
import { decideProposals, listProposals } from "../../../lib/features/supervisors/proposals";
import { listLinksOfSupervisors } from "../../../lib/features/supervisors/supervisor-links";
import { saveSupervisor } from "../../../lib/features/supervisors/supervisor-list";
import { withDatabase } from "../../support/database";
import { newDepartment } from "../../support/department";
import { deliveredTo } from "../../support/mail";
import { CONSULTING, newOwner, propose, rank, supervisorPassFor } from "../../support/people";
import { startSmtp } from "../../support/smtp";

withDatabase();
let owner, smtp;
beforeAll(async () => {
  [owner, smtp] = [await newOwner(), await startSmtp()];
  Object.assign(process.env, { SMTP_URL: smtp.url, SMTP_FROM: "", NEXTAUTH_URL: "https://allot.example.org" });
});
afterAll(() => smtp.stop());

const passIn = ({ link }) => groupPassOf(new URL(link).hash.slice(1), "");
const toSupervisors = async (planId) => (await deliveredTo(smtp, planId)).filter(({ to }) => /^(ito|roy)@/.test(to));

test("each is mailed their own link once, and reminded only while something is missing", async () => {
  const planId = await newDepartment(owner);
  await setConsultation(owner, planId, { ...CONSULTING, asksProjects: false, asksLimit: false });
  expect(await mailSupervisors(owner, planId, "uninvited")).toEqual({ queued: 2, unreachable: 1 });
  const [ito] = await toSupervisors(planId);
  expect(ito.text).toMatch(/^Hello Dr Ito,\s+For “Projects”, please rank your applicants\./);
  expect((await mailSupervisors(owner, planId, "uninvited")).queued).toBe(0);
  await mailSupervisors(owner, planId, "silent");
  await rank(await passIn(ito), ["ada"]);
  expect(await toSupervisors(planId)).toMatchObject([
    { to: "roy@example.org", subject: "Reminder: Projects: your projects" },
  ]);

  const cells = { key: "Dr Ito", email: "k.ito@example.org", capacity: "2", minimum: "" };
  expect(await saveSupervisor(owner, planId, (await passIn(ito)).groupId, cells)).toBe(true);
  await expect(passIn(ito)).rejects.toThrow(UnknownCallerError);
});

test("a refusal is mailed with its note", async () => {
  const planId = await newDepartment(owner);
  await setConsultation(owner, planId, CONSULTING);
  await propose(await supervisorPassFor(owner, planId, "Dr Roy"), "Kites");
  const proposals = (await listProposals(owner, planId, 1)).items;
  await decideProposals(owner, planId, { proposals, isApproved: false, note: "Too small.", byMail: true });
  expect(await toSupervisors(planId)).toMatchObject([
    { text: expect.stringContaining("- Kites: declined. Too small.") },
  ]);
});

test("publishing tells each their own students, and later only those whose students changed", async () => {
  const planId = await newDepartment(owner);
  await mailSupervisors(owner, planId, "uninvited");
  await toSupervisors(planId);
  await publishResult(owner, planId, await assign(owner, planId), { byMail: true });
  const [ito, roy] = await toSupervisors(planId);
  expect(ito.text).toMatch(
    /You have 2 students:\s+- Bo \(bo@example.org\): Drones\s+- Ada \(ada@example.org\): Robots/,
  );
  expect(roy.text).not.toMatch(/Ada|Bo\b|Robots/);

  const moved = await grantRequest(owner, planId, 1, { ask: "move", worker: "di", job: "Chess" });
  await publishResult(owner, planId, moved, { byMail: true });
  expect(await toSupervisors(planId)).toMatchObject([
    { to: "roy@example.org", subject: "Projects: a change to your students" },
  ]);

  const { plan, records } = await listLinksOfSupervisors(owner, planId);
  const [header, , row] = supervisorMergeRows(plan, records);
  expect(header).toEqual(["supervisor", "email", "link", "answered", "to_do", "load", "students"]);
  expect(row).toEqual(["Dr Roy", "roy@example.org", roy.link, "", "", "2", "Cy: Chess; Di: Chess"]);
});
