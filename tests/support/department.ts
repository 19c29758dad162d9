/** Five students, three supervisors and their projects. Ada, Bo and Cy all want Robots, and Ed wants nothing else. */
import { loadPlan } from "../../lib/db/plan/content";
import { importTables } from "../../lib/features/imports/import-tables";
import { createPlan } from "../../lib/features/plans/plans";
import { getResult } from "../../lib/features/results/saved-results";
import { filesOf, planFrom } from "./plans";

export const DEPARTMENT = {
  "w.csv":
    "worker,name,email,priority\nada,Ada,ada@example.org,71.25\nbo,Bo,bo@example.org,64.75\ncy,Cy,,58.25\ndi,Di,,80.5\ned,Ed,ed@example.org,40.5",
  "j.csv": "job,capacity,group\nRobots,1,Dr Ito\nDrones,1,Dr Ito\nChess,2,Dr Roy\nTides,1,Dr Roy\nBirds,1,Dr Lee",
  "g.csv": "group,capacity,email\nDr Ito,2,ito@example.org\nDr Roy,3,roy@example.org\nDr Lee,,",
  "e.csv": "worker,job,rank\nada,Robots,1\nbo,Robots,1\nbo,Drones,2\ncy,Robots,1\ncy,Chess,2\ndi,Tides,1\ned,Robots,1",
};

export const newDepartment = (owner, files = {}) =>
  createPlan(owner, { name: "Projects", kind: "students", zone: "UTC" }, planFrom({ ...DEPARTMENT, ...files }));

export const reimport = (owner, planId, files, options = {}) =>
  importTables(owner, filesOf(files), { planId, confirm: {}, ...options });

export const tablesOf = async (owner, planId) => (await loadPlan(owner, planId)).plan;

export const pairsIn = async (owner, planId, number) =>
  (await getResult(owner, planId, number)).report.result.assignments.map(({ worker, job }) => `${worker} ${job}`);
