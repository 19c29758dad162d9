import { requestReset } from "../../lib/auth/new-password";
import { database } from "../../lib/db/client";
import { sharedSecret } from "../../lib/db/shared-secrets";
import { applyFix } from "../../lib/features/assign/apply-fix";
import { assign } from "../../lib/features/assign/assign";
import { getOwnPage, saveAnswer } from "../../lib/features/collect/answers";
import { setCollection } from "../../lib/features/collect/collection-status";
import { importTables } from "../../lib/features/imports/import-tables";
import { noteAnswer } from "../../lib/features/mail/mail-queue";
import { assignMarkers } from "../../lib/features/markers/markers";
import { createPlan } from "../../lib/features/plans/plans";
import { publishResult } from "../../lib/features/publishing/publications";
import { getResult } from "../../lib/features/results/saved-results";
import { startRound } from "../../lib/features/rounds/rounds";
import { queueRun } from "../../lib/features/runs/runs";
import { setConsultation } from "../../lib/features/supervisors/consultations";
import { removeItem, saveItem } from "../../lib/features/tables/item-edits";
import { inviteMember } from "../../lib/features/team/team";
import { createToken } from "../../lib/features/team/tokens";
import { insertRequest } from "../../lib/db/request-rows";
import { NOTHING_ASKED } from "../../lib/model/plan/requests";
import { newDepartment, reimport } from "./department";
import { answer, CONSULTING, idOf, passFor, propose, rank, RANKING, supervisorPassFor } from "./people";
import { filesOf, planFrom } from "./plans";
import { fillSignUp } from "./sign-up";

const FILES = {
  "w.csv":
    'worker,name,email,max_weekly_hours,skills\nada,"Zoë \\. 😀",ada@example.org,37.3333,Lab;a"b\nbo,\\N,,,\ncy,,,,',
  "j.csv": 'job,group,description\nRobots,Dr A,"two\n\\.\nlines\twith a tab"\nChess,,',
  "g.csv": "group,capacity\nDr A,5",
  "e.csv": "worker,job,rank\nada,Robots,1\nbo,Robots,1\ncy,Robots,2\ncy,Chess,1",
  "o.csv": "worker,job,rule\nbo,Chess,forbid",
  "off.csv": "worker,start,end\nbo,Tuesday,Tuesday",
};

/** A plan with three results, the second from a fix, and a worker who was renamed before the third. */
export async function planWithHistory(owner) {
  const planId = await createPlan(owner, { name: "Études", kind: "students", zone: "Europe/London" }, planFrom(FILES));
  await setCollection(owner, planId, RANKING);
  await answer(await passFor(owner, planId, "ada"), ["Robots"]);
  const { report } = await getResult(owner, planId, await assign(owner, planId));
  await publishResult(owner, planId, await applyFix(owner, planId, 1, report.result.fixes[0]), { byMail: true });
  await saveItem(owner, planId, "workers", await idOf("worker", planId, "ada"), { worker: "adah" });
  await importTables(owner, filesOf({ "late.csv": "worker,name\nada,Newcomer" }), { planId, confirm: {} });
  await assign(owner, planId);
  return planId;
}

const UNDER_WAY = {
  "w.csv": "worker\na\nb",
  "j.csv": "job,start,end\npast,2020-03-02 09:00,2020-03-02 17:00\nsoon,2991-03-07 09:00,2991-03-07 17:00",
};

const RULED = {
  "rules.csv": "rule,worker,days,most,weight\njobs,b,sat;sun,1,2.5",
  "wishes.csv": "worker,job,wish\nb,soon,avoid",
  "history.csv": "worker,start,end\nb,2020-03-01 09:00,2020-03-01 17:00",
};

/** A department in its second round, with second markers, partners and supervisors' answers. */
async function fillDepartment(owner) {
  const planId = await newDepartment(owner);
  await setCollection(owner, planId, { ...RANKING, asksPartner: true });
  const pass = await passFor(owner, planId, "ada");
  const { stamp, choices } = await getOwnPage(pass);
  await saveAnswer(pass, { stamp, jobs: choices.map(({ id }) => id), timeOff: [], partner: "Bo" });
  await setConsultation(owner, planId, CONSULTING);
  const ito = await supervisorPassFor(owner, planId, "Dr Ito");
  await propose(ito, "Kites");
  await rank(ito, ["ada"], ["cy"]);
  await assignMarkers(owner, planId, await assign(owner, planId));
  await startRound(owner, planId, 1);
  // The veto of this project is kept for the undo.
  await reimport(owner, planId, { "j.csv": "job,group\nDrones,Dr Lee" });
}

/** Puts a row in every table. */
export async function fillInstallation(owner) {
  await queueRun(owner, await planWithHistory(owner), { kind: "assign" });
  const rota = await createPlan(owner, { name: "Rota", kind: "staff" }, planFrom(UNDER_WAY));
  await assign(owner, rota);
  await removeItem(owner, rota, "workers", "a");
  const corrections = { sheets: { "history.csv": { shape: "history" } } };
  await importTables(owner, filesOf(RULED), { planId: rota, corrections, remembers: true, confirm: {} });
  // Only a plan from before there were identities has these.
  const former = {
    planId: rota,
    workerId: await idOf("worker", rota, "b"),
    identity: "b",
    key: "bee",
    since: 0,
    until: 1,
  };
  await database().formerKey.create({ data: former });
  await fillDepartment(owner);
  await fillSignUp(owner, rota, "b", "soon");
  await insertRequest(database(), rota, {
    ...NOTHING_ASKED,
    kind: "leave",
    workerId: former.workerId,
    spells: [{ start: "2991-03-07 00:00", end: "2991-03-08 00:00" }],
  });
  await createToken(owner, "Reader", false);
  await inviteMember(owner, "invited@example.org", "editor", true);
  await requestReset(owner.email, "");
  await noteAnswer(true);
  await sharedSecret("session", "a secret for tests, which opens nothing");
}
