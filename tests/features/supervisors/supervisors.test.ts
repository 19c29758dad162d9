import { beforeAll, describe, expect, test, vi } from "vitest";
import { groupPassOf, passOf } from "../../../lib/auth/link-pass";
import { ConflictError, ForbiddenError, UnknownCallerError } from "../../../lib/base/errors";
import { database } from "../../../lib/db/client";
import { assign } from "../../../lib/features/assign/assign";
import { getOwnPage, listOffers } from "../../../lib/features/collect/answers";
import { setCollection } from "../../../lib/features/collect/collection-status";
import { getLink } from "../../../lib/features/collect/links";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { undoImport } from "../../../lib/features/imports/save-import";
import { duplicatePlan, setAims } from "../../../lib/features/plans/plans";
import { publishResult, withdrawResult } from "../../../lib/features/publishing/publications";
import { getResult } from "../../../lib/features/results/saved-results";
import { closeConsultation, setConsultation } from "../../../lib/features/supervisors/consultations";
import { decideProposals, listProposals } from "../../../lib/features/supervisors/proposals";
import { getLinkOfSupervisor, revokeLinkOfSupervisor } from "../../../lib/features/supervisors/supervisor-links";
import { listSupervisors, removeSupervisor, saveSupervisor } from "../../../lib/features/supervisors/supervisor-list";
import { getSupervisorPage, saveSupervisorAnswer } from "../../../lib/features/supervisors/supervisor-page";
import { renameGroup } from "../../../lib/features/tables/groups";
import { saveItem } from "../../../lib/features/tables/item-edits";
import { withDatabase } from "../../support/database";
import { DEPARTMENT, newDepartment, pairsIn, reimport, tablesOf } from "../../support/department";
import { CONSULTING, idOf, newOwner, passFor, propose, rank, RANKING, supervisorPassFor } from "../../support/people";

withDatabase();
let owner;
beforeAll(async () => (owner = await newOwner()));

const ALL = { search: "", page: 1 };

async function consulted(asked = {}, files = {}) {
  const planId = await newDepartment(owner, files);
  await setConsultation(owner, planId, { ...CONSULTING, ...asked });
  const [ito, roy] = [
    await supervisorPassFor(owner, planId, "Dr Ito"),
    await supervisorPassFor(owner, planId, "Dr Roy"),
  ];
  return { planId, ito, roy };
}

async function decide(planId, isApproved, note = "") {
  const proposals = (await listProposals(owner, planId, 1)).items;
  await decideProposals(owner, planId, { proposals, isApproved, note });
}

const projectOf = async (pass, title) =>
  (await getSupervisorPage(pass)).projects.find(({ proposed }) => proposed.title === title);
const forbidsIn = async (planId) =>
  (await tablesOf(owner, planId)).overrides.map(({ worker, job }) => `${worker} ${job}`).sort();

describe("projects", () => {
  test("a proposal reaches students only once it is approved", async () => {
    const { planId, ito } = await consulted();
    await setCollection(owner, planId, RANKING);
    const offered = async () =>
      (await listOffers(await passFor(owner, planId, "ada"), ALL)).items.map(({ key }) => key);
    await propose(ito, "=Kites", { description: "Fly <b>one</b>.", places: "2" });
    expect(await offered()).not.toContain("=Kites");
    await decide(planId, true);
    expect(await offered()).toContain("=Kites");
    expect((await tablesOf(owner, planId)).jobs.at(-1)).toMatchObject({
      group: "Dr Ito",
      capacity: 2,
      description: "Fly <b>one</b>.",
    });
  });

  test("a new title keeps the project's choices, and a refusal carries its note", async () => {
    const { planId, ito } = await consulted();
    await propose(ito, "Rovers", { project: await projectOf(ito, "Robots") });
    await decide(planId, true);
    expect((await getSupervisorPage(ito)).applicants.items.find(({ key }) => key === "ada").chosen).toEqual(["Rovers"]);
    await saveSupervisorAnswer(ito, { action: "withdraw", project: await projectOf(ito, "Rovers") });
    await decide(planId, false, "Four chose it.");
    expect(await projectOf(ito, "Rovers")).toMatchObject({
      current: { places: 1 },
      proposal: { status: "declined", note: "Four chose it." },
    });
  });

  test("another's title becomes a project of its own, and another's project cannot be touched", async () => {
    const { planId, ito, roy } = await consulted();
    await propose(ito, "Chess");
    await decide(planId, true);
    const { jobs } = await tablesOf(owner, planId);
    expect(jobs.filter(({ key }) => key.startsWith("Chess")).map(({ group }) => group)).toEqual(["Dr Roy", "Dr Ito"]);
    await expect(propose(ito, "Mine", { project: await projectOf(roy, "Tides") })).rejects.toThrow(ConflictError);
    await expect(propose(ito, "robots")).rejects.toThrow("already have");
    await expect(propose(ito, "Kites", { places: "many" })).rejects.toThrow("number of places");
  });

  test("what was changed after the organiser read it is not approved", async () => {
    const { planId, ito } = await consulted();
    await propose(ito, "Kites");
    const proposals = (await listProposals(owner, planId, 1)).items;
    await propose(ito, "Kites", { project: await projectOf(ito, "Kites"), places: "9" });
    await expect(decideProposals(owner, planId, { proposals, isApproved: true, note: "" })).rejects.toThrow(
      ConflictError,
    );
    expect((await tablesOf(owner, planId)).jobs).toHaveLength(5);
  });
});

test("a limit goes into the plan, unless it is below the pins or was changed meanwhile", async () => {
  const { planId, roy } = await consulted({}, { "o.csv": "worker,job,rule\ncy,Chess,pin" });
  const give = (limit, shown) => saveSupervisorAnswer(roy, { action: "limit", limit, shown });
  await assign(owner, planId);
  await expect(give("0", 3)).rejects.toThrow("already placed 1");
  expect(await give("1", 3)).toMatchObject({ limit: 1, missing: ["projects", "ranking"] });
  await expect(give("2", 3)).rejects.toThrow(ConflictError);
  expect((await getResult(owner, planId, 1)).isCurrent).toBe(false);
});

describe("applicants", () => {
  test("a supervisor sees their own, with no mark, no order of choice and nothing of anyone else's", async () => {
    const { ito, roy } = await consulted();
    await rank(ito, ["ed", "cy"], ["bo"]);
    const page = await getSupervisorPage(roy);
    expect(page.applicants.items).toMatchObject([
      { key: "cy", chosen: ["Chess"], rank: null },
      { key: "di", chosen: ["Tides"], rank: null },
    ]);
    expect(JSON.stringify(page)).not.toMatch(/Robots|Dr Ito|"(Ada|Bo|Ed)"|58\.25|80\.5/);
  });

  test("someone who did not apply can be neither ranked nor vetoed", async () => {
    const { planId, roy } = await consulted();
    await rank(roy, ["ada", "di"], ["bo"]);
    expect(await tablesOf(owner, planId)).toMatchObject({
      overrides: [],
      rankings: [{ group: "Dr Roy", worker: "di", rank: 1 }],
    });
  });

  test("a ranking decides a stable result, and no student's page tells of it or of a mark", async () => {
    const { planId, ito } = await consulted();
    await setCollection(owner, planId, RANKING);
    await rank(ito, ["ed", "bo", "ada"], ["cy"]);
    await setAims(owner, planId, { goal: "stable" });
    await publishResult(owner, planId, await assign(owner, planId));
    expect(await pairsIn(owner, planId, 1)).toEqual(["bo Drones", "cy Chess", "di Tides", "ed Robots"]);
    for (const key of ["ada", "cy"])
      expect(JSON.stringify(await getOwnPage(await passFor(owner, planId, key)))).not.toMatch(
        /71\.25|58\.25|veto|stable|priority/i,
      );
  });

  test("a veto covers each of their projects, a later one too, and lifts only what it added", async () => {
    const { planId, ito } = await consulted({}, { "o.csv": "worker,job,rule\nbo,Drones,forbid\nada,Robots,pin" });
    await expect(rank(ito, [], ["ada"])).rejects.toThrow("a veto cannot undo");
    await rank(ito, [], ["bo"]);
    await propose(ito, "Kites");
    await decide(planId, true);
    expect(await forbidsIn(planId)).toEqual(["ada Robots", "bo Drones", "bo Kites", "bo Robots"]);
    await rank(ito, []);
    expect(await forbidsIn(planId)).toEqual(["ada Robots", "bo Drones"]);
  });

  test("a second tab overwrites nothing", async () => {
    const { ito } = await consulted();
    const { stamp } = (await getSupervisorPage(ito)).applicants;
    await rank(ito, ["ada"]);
    await expect(saveSupervisorAnswer(ito, { action: "rank", stamp, ranks: [], vetoed: [] })).rejects.toThrow(
      ConflictError,
    );
  });
});

test("nothing is taken that is not asked for, or after the deadline", async () => {
  const deadline = new Date(Date.now() + 3_600_000).toISOString();
  const { planId, ito } = await consulted({ asksProjects: false, applicants: "rank", deadline });
  await expect(propose(ito, "Kites")).rejects.toThrow(ForbiddenError);
  await expect(rank(ito, [], ["bo"])).rejects.toThrow(ForbiddenError);
  await rank(ito, ["bo"]);
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.parse(deadline));
  await expect(rank(ito, ["ada"])).rejects.toThrow(ForbiddenError);
  clock.mockRestore();
  await setConsultation(owner, planId, { ...CONSULTING, applicants: "hidden" });
  expect((await getSupervisorPage(ito)).applicants).toBeNull();
  await closeConsultation(owner, planId);
  await expect(propose(ito, "Kites")).rejects.toThrow(ForbiddenError);
});

test("a link opens only its own kind of page, ends when it is replaced, and is not copied with the plan", async () => {
  const { planId, ito } = await consulted();
  const token = await getLinkOfSupervisor(owner, planId, ito.groupId);
  await expect(passOf("token", token, "")).rejects.toThrow(UnknownCallerError);
  await expect(groupPassOf(await getLink(owner, planId, await idOf("worker", planId, "ada")), "")).rejects.toThrow(
    UnknownCallerError,
  );
  expect(await database().supervisorLink.count({ where: { planId: await duplicatePlan(owner, planId) } })).toBe(0);
  const fresh = await revokeLinkOfSupervisor(owner, planId, ito.groupId, true);
  await expect(groupPassOf(token, "")).rejects.toThrow(UnknownCallerError);
  expect(await groupPassOf(fresh, "")).toEqual(ito);
});

test("their students show once published, follow renames and erasing, and go when the result is withdrawn", async () => {
  const { planId, roy } = await consulted();
  const students = async () =>
    (await getSupervisorPage(roy)).students?.map(({ name, project }) => `${name} ${project}`);
  await assign(owner, planId);
  expect(await students()).toBeUndefined();
  await publishResult(owner, planId, 1);
  expect(await students()).toEqual(["Cy Chess", "Di Tides"]);
  await renameGroup(owner, planId, "Dr Roy", "Prof Roy");
  await saveItem(owner, planId, "jobs", await idOf("job", planId, "Tides"), { job: "Waves" });
  await eraseWorker(owner, planId, "cy");
  await assign(owner, planId);
  expect(await students()).toEqual(["Di Waves"]);
  expect((await getSupervisorPage(await supervisorPassFor(owner, planId, "Dr Lee"))).students).toEqual([]);
  await withdrawResult(owner, planId);
  expect(await students()).toBeUndefined();
});

test("an import that hands their projects to someone else ends their link, and its undo gives everything back", async () => {
  const { planId, ito } = await consulted();
  const token = await getLinkOfSupervisor(owner, planId, ito.groupId);
  await rank(ito, ["ed", "ada"], ["bo"]);
  await propose(ito, "Kites");
  const before = await getSupervisorPage(ito);
  const replaced = (name) => DEPARTMENT[name].replaceAll("Dr Ito", "Dr Mbeki").replace("ito@", "mbeki@");
  await reimport(owner, planId, { "j.csv": replaced("j.csv"), "g.csv": replaced("g.csv") }, { mode: "replace" });
  await expect(groupPassOf(token, "")).rejects.toThrow(UnknownCallerError);
  await undoImport(owner, planId);
  expect(await getSupervisorPage(await groupPassOf(token, ""))).toEqual(before);
});

test("importing the same files again loses no answer", async () => {
  const { planId, ito } = await consulted();
  await rank(ito, ["ed", "ada"], ["bo"]);
  await propose(ito, "Kites");
  const before = await getSupervisorPage(ito);
  await reimport(owner, planId, DEPARTMENT, { mode: "replace" });
  expect(await getSupervisorPage(ito)).toEqual(before);
});

test("the organiser adds and removes supervisors, and sees who is still to answer", async () => {
  const { planId, ito } = await consulted({ asksProjects: false, asksLimit: false });
  const add = (cells) =>
    saveSupervisor(owner, planId, null, { key: "Dr New", email: "", capacity: "", minimum: "", ...cells });
  await expect(add({ key: "dr ito" })).rejects.toThrow("Dr Ito");
  await expect(add({ email: "new@" })).rejects.toThrow("not an e-mail address");
  await expect(add({ capacity: "1", minimum: "2" })).rejects.toThrow("above the limit");
  await add({});
  await rank(ito, ["ada"]);
  expect(await listSupervisors(owner, planId, ALL, true)).toMatchObject({
    supervisors: 4,
    items: [{ key: "Dr Roy", missing: ["ranking"] }],
  });
  await expect(removeSupervisor(owner, planId, ito.groupId)).rejects.toThrow("still has 2 projects");
  await removeSupervisor(owner, planId, await idOf("group", planId, "Dr New"));
  expect((await listSupervisors(owner, planId, ALL)).supervisors).toBe(3);
});
