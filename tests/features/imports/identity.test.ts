import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { passOf } from "../../../lib/auth/link-pass";
import { database } from "../../../lib/db/client";
import { getFeed } from "../../../lib/features/collect/answers";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { exportResult } from "../../../lib/features/exports/exports";
import { exportPlanFile, importPlanFile } from "../../../lib/features/exports/plan-file";
import { undoImport } from "../../../lib/features/imports/save-import";
import { publishResult } from "../../../lib/features/publishing/publications";
import { renameGroup } from "../../../lib/features/tables/groups";
import { removeItem, saveItem } from "../../../lib/features/tables/item-edits";
import { listGroups } from "../../../lib/features/tables/limits-and-pins";
import { shareCalendar } from "../../../lib/files/write/ical";
import { word } from "../../../lib/wording/word";
import { withDatabase } from "../../support/database";
import { handleOn, livedPlan, pageAt } from "../../support/lived";
import { textOf } from "../../support/rich-plans";
import { everyTable } from "../../support/sql";

withDatabase();

const ENDED = /link/;
const everyRow = async () => Object.values(await everyTable(process.env.DATABASE_URL)).join();
const jobsAt = async (token) => (await pageAt(token)).published.share.jobs.map(({ key }) => key);

const PEOPLE = "worker,name,email\nada,Ada King,ada@example.org\nbo,Bo Lund,bo@example.org";
async function published(people = PEOPLE) {
  const [first, second] = people
    .split("\n")
    .slice(1)
    .map((line) => line.split(",")[0]);
  const plan = await livedPlan({ "w.csv": people, "e.csv": `worker,job\n${first},x\n${second},y` });
  await plan.assign();
  await plan.call(publishResult, 1);
  return plan;
}

test("a corrected name or title moves nobody, whether the result is kept or the lottery is drawn again", async () => {
  const plan = await livedPlan({ "e.csv": "worker,job\nada,x\nbo,x" });
  let [{ worker, job }] = (await plan.assign()).assignments;
  await plan.call(publishResult, 1);
  for (const round of [1, 2, 3, 4, 5, 6]) {
    await plan.edit("worker", worker, { worker: (worker = `winner ${round}`) });
    await plan.edit("job", job, { job: (job = `title ${round}`) });
    expect(await plan.result(1)).toMatchObject({ isCurrent: true });
    expect(await plan.assign()).toMatchObject({ assignments: [{ worker, job }], kept: 1, moves: [] });
    expect(await plan.assign(null)).toMatchObject({ assignments: [{ worker, job }] });
  }
  expect(await jobsAt(await plan.link(worker))).toEqual([job]);

  const bytes = await buffer((await plan.call(exportPlanFile)).body);
  const copy = handleOn(plan.access, await importPlanFile(plan.access, [{ name: "p.allot", bytes }]));
  expect(await copy.assign(1)).toMatchObject({ assignments: [{ worker, job }], moves: [] });
  expect(await copy.assign(null)).toMatchObject({ assignments: [{ worker, job }] });
});

test("two who trade keys keep their own places and links", async () => {
  const plan = await published();
  const [ada, bo] = [await plan.link("ada"), await plan.link("bo")];
  for (const [from, worker] of [
    ["ada", "spare"],
    ["bo", "ada"],
    ["spare", "bo"],
  ])
    await plan.edit("worker", from, { worker });
  expect(await plan.assign()).toMatchObject({ moves: [] });
  await plan.call(publishResult, 2);
  expect([await plan.pairs(2), await jobsAt(ada), await jobsAt(bo)]).toEqual(["ada y,bo x", ["x"], ["y"]]);
});

test("an import that corrects a key says so, and the person keeps their choices, place and link", async () => {
  const plan = await published();
  const link = await plan.link("ada");
  const { problems } = await plan.import({ "w.csv": PEOPLE.replace("ada,", "k042,") }, { mode: "replace" });
  expect(problems.map(({ fact }) => word(fact))).toEqual([expect.stringMatching('renames "ada" as "k042"')]);
  expect([await plan.pairs(1), await jobsAt(link)]).toEqual(["bo y,k042 x", ["x"]]);
  await plan.call(undoImport);
  expect([await plan.pairs(1), await jobsAt(link)]).toEqual(["ada x,bo y", ["x"]]);
});

test("undoing an import that removed someone gives back their link and their place, and they can still be erased", async () => {
  const plan = await published(PEOPLE.replace("bo,Bo Lund,bo@", "qz7,Quentin Zorn,qz7@"));
  const link = await plan.link("qz7");
  const { problems } = await plan.import({ "w.csv": PEOPLE.split("\n").slice(0, 2).join("\n") }, { mode: "replace" });
  expect(problems.map(({ fact }) => word(fact)).join()).toMatch("Quentin Zorn, and their private link ends");
  await expect(pageAt(link)).rejects.toThrow(ENDED);

  await plan.call(undoImport);
  expect([await jobsAt(link), await plan.link("qz7")]).toEqual([["y"], link]);
  expect(await plan.result(1)).toMatchObject({ isCurrent: true });
  expect(await plan.call(publishResult, 1)).toMatchObject({ changed: 0 });

  await plan.call(eraseWorker, "qz7", 1);
  expect(await everyRow()).not.toMatch(/qz7|Quentin|Zorn/i);
  await expect(pageAt(link)).rejects.toThrow(ENDED);
});

test.each(["Wilma_Voss.csv", "voss-wilma (2).csv", "WilmaVoss.csv"])(
  "erasing takes a name out of the file name %s",
  async (name) => {
    const plan = await published();
    await plan.import({ [name]: "worker,name\nk9,Wilma Voss" });
    await plan.call(eraseWorker, "k9");
    expect(await everyRow()).not.toMatch(/wilma|voss/i);
  },
);

test("erasing takes out the key that someone first had, though no result knows it", async () => {
  const plan = await published();
  await plan.import({ "Wilma_Voss.csv": "worker\nWilma Voss" });
  await plan.edit("worker", "Wilma Voss", { worker: "k9" });
  await plan.call(eraseWorker, "k9");
  expect(await everyRow()).not.toMatch(/wilma|voss/i);
});

test("a new address asks whether the link should end, and nothing is saved until that is answered", async () => {
  const plan = await published();
  const link = await plan.link("ada");
  const change = { email: "king@example.org" };
  expect(await plan.edit("worker", "ada", change, "ask")).toEqual({
    question: { about: "address", before: "ada@example.org", after: change.email, hasLink: true },
  });
  expect((await plan.tables()).workers[0].email).toBe("ada@example.org");
  await plan.edit("worker", "ada", change, "keepLink");
  expect(await jobsAt(link)).toEqual(["x"]);
  await plan.edit("worker", "ada", { email: "a.king@example.org" }, "endLink");
  await expect(pageAt(link)).rejects.toThrow(ENDED);
  expect(await jobsAt(await plan.link("ada"))).toEqual(["x"]);
  expect(await plan.edit("worker", "ada", { name: "Adah King" }, "ask")).toEqual({});
});

test.each([
  [undefined, true, false],
  [undefined, false, true],
  [true, false, false],
  [false, true, true],
])(
  "an import of a new address, with endsLinks %s and mailed %s, leaves the old link open: %s",
  async (endsLinks, isMailed, isOpen) => {
    const plan = await published();
    const link = await plan.link("ada");
    if (isMailed) await database().link.updateMany({ where: { token: link }, data: { mailedTo: "ada@example.org" } });
    const { outcome } = await plan.import({ "w.csv": "worker,email\nada,king@example.org" }, { endsLinks });
    expect(outcome.doubtfulLinks).toEqual({ count: 1, examples: ["Ada King"] });
    expect(await pageAt(link).then(Boolean, () => false)).toBe(isOpen);
  },
);

test("a starter who is typed over a leaver's row gets neither their link nor their place", async () => {
  const plan = await published();
  const link = await plan.link("ada");
  const starter = { name: "Cy Moss" };
  expect((await plan.edit("worker", "ada", starter, "ask")).question).toMatchObject({
    about: "name",
    before: "Ada King",
  });
  await plan.edit("worker", "ada", starter, "newPerson");
  await expect(pageAt(link)).rejects.toThrow(ENDED);
  expect((await plan.tables()).workers.at(-1)).toMatchObject({ key: "ada", name: "Cy Moss", email: null });
  expect((await pageAt(await plan.link("ada"))).published.share).toMatchObject({ jobs: [], cause: "absent" });
});

test("someone who is removed and added again has their place, under a new link", async () => {
  const plan = await published();
  const link = await plan.link("ada");
  await plan.call(removeItem, "workers", "ada");
  await plan.call(saveItem, "workers", null, { worker: "ada", name: "Ada King" });
  await expect(pageAt(link)).rejects.toThrow(ENDED);
  expect(await jobsAt(await plan.link("ada"))).toEqual(["x"]);
});

test("calendar events keep their ids through renames, in the feed and in a download", async () => {
  const plan = await livedPlan(
    { "w.csv": "worker\nada", "j.csv": "job,start,end\nmon,2991-03-07 09:00,2991-03-07 17:00" },
    "staff",
  );
  await plan.assign();
  await plan.call(publishResult, 1);
  const { feedToken } = (await pageAt(await plan.link("ada"))).published;
  const idsOf = async (number, worker) => {
    const { share, ...options } = await getFeed(await passOf("feedToken", feedToken, ""));
    const download = [...(await plan.call(exportResult, number, "ics", { worker })).body].join("");
    return [shareCalendar(share, { ...options, source: plan.id }), download].flatMap((text) => text.match(/^UID:.*/gm));
  };
  const [id] = await idsOf(1, "ada");
  await plan.edit("worker", "ada", { worker: "adah" });
  await plan.edit("job", "mon", { job: "Monday", end: "2991-03-07 18:00" });
  await plan.assign();
  await plan.call(publishResult, 2);
  expect(await idsOf(2, "adah")).toEqual([id, id]);
});

const supervised = () =>
  livedPlan({
    "j.csv": "job,group\nx,Dr Roy\ny,Dr Roy\nz,",
    "g.csv": "group,capacity\nDr Roy,1",
    "e.csv": "worker,job\na,x\nb,y\nc,z",
  });
const groupsOf = async (plan) =>
  (await plan.call(listGroups, 1)).items.map(({ key, capacity, jobs }) => [key, capacity, jobs]);

test.each(["dr roy", "Dr. Roy", " DR  ROY "])("a supervisor typed as %j is the one with the limit", async (group) => {
  for (const change of [
    (plan) => plan.edit("job", "z", { group }),
    (plan) => plan.import({ "j.csv": `job,group\nz,${group}` }),
  ]) {
    const plan = await supervised();
    await change(plan);
    expect([await groupsOf(plan), (await plan.assign()).assigned]).toEqual([[["Dr Roy", 1, 3]], 1]);
  }
});

test.each([
  [
    "on each project",
    async (plan) => {
      for (const job of ["x", "y"]) await plan.edit("job", job, { group: "Prof Roy" });
    },
  ],
  ["under Rules", (plan) => plan.call(renameGroup, "Dr Roy", "Prof Roy")],
  ["in a file", (plan) => plan.import({ "j.csv": "job,group\nx,Prof Roy\ny,Prof Roy" })],
])("a supervisor who is renamed %s keeps their limit, and the result stands", async (_, rename) => {
  const plan = await supervised();
  const before = textOf((await plan.assign()).assignments);
  await rename(plan);
  expect(await groupsOf(plan)).toEqual([["Prof Roy", 1, 2]]);
  expect(await plan.result(1)).toMatchObject({
    isCurrent: true,
    report: { result: { groups: [{ group: "Prof Roy" }] } },
  });
  expect(textOf((await plan.assign(null)).assignments)).toBe(before);
});

test("one project that goes to another supervisor does not take the limit along, and two limits are not joined unasked", async () => {
  const plan = await supervised();
  await plan.edit("job", "x", { group: "Dr Ito" });
  expect(await groupsOf(plan)).toEqual([
    ["Dr Ito", null, 1],
    ["Dr Roy", 1, 1],
  ]);
  await plan.import({ "g.csv": "group,capacity\nDr Ito,3" });
  await expect(plan.call(renameGroup, "Dr Ito", "dr roy")).rejects.toThrow("make the limits the same first");
});

const placesIn = async (plan) => {
  const { workers, jobs, result } = (await plan.result(1)).report;
  const nameIn = (items, key) => items.find((item) => item.key === key).name ?? key;
  return result.assignments.map(({ worker, job }) => `${nameIn(workers, worker)}: ${nameIn(jobs, job)}`).sort();
};

const numbered = (hasAddresses, ...names) =>
  [
    `worker,name${hasAddresses ? ",email" : ""}`,
    ...names.map((name, at) => `${at + 1},${name}${hasAddresses ? `,${name.split(" ")[0]}@example.org` : ""}`),
  ].join("\n");

test.each(
  [
    ["Bo Lund", "Ada King", "Cy Moss"],
    ["Bo Lund", "Cy Moss"],
    ["Zed Quill", "Bo Lund", "Cy Moss"],
    ["Zed Quill", "Ada King", "Bo Lund", "Cy Moss"],
  ].flatMap((names) =>
    ["merge", "replace"].flatMap((mode) => [true, false].map((hasAddresses) => [names, mode, hasAddresses])),
  ),
)(
  "a list that is numbered anew as %j (%s, addresses %s) moves no place, choice or link",
  async (names, mode, hasAddresses) => {
    const plan = await published(numbered(hasAddresses, "Ada King", "Bo Lund", "Cy Moss"));
    const [before, links] = [
      await plan.tables(),
      { "Ada King": await plan.link("1"), "Bo Lund": await plan.link("2") },
    ];
    const { problems } = await plan.import({ "w.csv": numbered(hasAddresses, ...names) }, { mode });
    expect(problems.map(({ fact }) => word(fact)).join()).toMatch(/This renames|A key goes to another/);

    const { workers, jobs, listed } = await plan.tables();
    const staying = Object.keys(links).filter((name) => mode === "merge" || names.includes(name));
    expect(workers.map(({ name }) => name).sort()).toEqual([...new Set([...staying, ...names])].sort());
    const choices = [...listed.worker].map((worker, at) => `${workers[worker].name}: ${jobs[listed.job[at]].key}`);
    expect(choices.sort()).toEqual(staying.map((name) => `${name}: ${name === "Ada King" ? "x" : "y"}`));
    expect(await placesIn(plan)).toEqual(["Ada King: x", "Bo Lund: y"]);
    for (const [name, link] of Object.entries(links))
      expect((await pageAt(link).catch(() => null))?.name).toBe(staying.includes(name) ? name : undefined);

    await plan.call(undoImport);
    expect(await plan.tables()).toEqual(before);
    expect(await plan.link("1")).toBe(links["Ada King"]);
  },
);

test.each(["ada,Ada Byron,byron@example.org", "ada,Lady Lovelace,ada@example.org"])(
  "%s in a file is the same person",
  async (row) => {
    const plan = await published();
    await plan.import({ "w.csv": `worker,name,email\n${row}` });
    expect(await jobsAt(await plan.link("ada"))).toEqual(["x"]);
  },
);

async function publishedProjects() {
  const plan = await livedPlan({
    "w.csv": PEOPLE,
    "j.csv": "job,name\nx,Robots\ny,Chess",
    "e.csv": "worker,job\nada,x\nbo,y",
  });
  await plan.assign();
  await plan.call(publishResult, 1);
  return plan;
}

test.each([
  ["trade keys in a file", (plan) => plan.import({ "j.csv": "job,name\ny,Robots\nx,Chess" })],
  [
    "lose a key to a typed one",
    (plan) => plan.call(saveItem, "jobs", null, { job: "x" }).then(() => plan.edit("job", "x", { name: "Bees" })),
    true,
  ],
  ["lose a key to an imported one", (plan) => plan.import({ "j.csv": "job,name\nx,Bees" }), true],
])("projects that %s keep their published students", async (_, change, isRemovedFirst) => {
  const plan = await publishedProjects();
  if (isRemovedFirst) await plan.call(removeItem, "jobs", "x");
  await change(plan);
  expect(await placesIn(plan)).toEqual(["Ada King: Robots", "Bo Lund: Chess"]);
  expect((await pageAt(await plan.link("ada"))).published.share.jobs).toMatchObject([{ name: "Robots" }]);
});

test.each([
  [{}, "Ada King", ["x"]],
  [{ name: "Ada Byron", email: "ada@example.org" }, "Ada Byron", ["x"]],
  [{ name: "Ada King", email: "another@example.org" }, "Ada King", []],
])("a leaver's key that is typed again with %j is %s, placed on %j", async (cells, name, jobs) => {
  const plan = await published();
  await plan.call(removeItem, "workers", "ada");
  await plan.call(saveItem, "workers", null, { worker: "ada", ...cells });
  const link = await plan.link("ada");
  expect([(await pageAt(link)).name, await jobsAt(link)]).toEqual([name, jobs]);
});

test("someone who is renamed and then removed keeps their last name in the final result", async () => {
  const plan = await published();
  await plan.edit("worker", "ada", { name: "Ada Kingsley" });
  await plan.call(removeItem, "workers", "ada");
  expect(await placesIn(plan)).toEqual(["Ada Kingsley: x", "Bo Lund: y"]);
});

test.each([
  ["j.csv", "job,start,end\nbar,2027-03-01 12:00,2027-03-01 20:00"],
  ["j.csv", "job,start,end\nbar,2027-03-01 12:00,2027-03-01 20:00\nkitchen,2027-03-01 09:00,2027-03-01 17:00"],
  ["w.csv", "worker,name\n1,Jon Smith"],
])("%s that only makes one row like another renames nothing: %j", async (file, text) => {
  const plan = await livedPlan({
    "w.csv": "worker,name\n1,John Smith\n2,Jon Smith",
    "j.csv": "job,start,end\nbar,2027-03-01 09:00,2027-03-01 17:00\nkitchen,2027-03-01 12:00,2027-03-01 20:00",
  });
  await plan.assign();
  await plan.import({ [file]: text });
  const { workers, jobs } = await plan.tables();
  expect([...workers, ...jobs].map(({ key, identity }) => identity ?? key)).toEqual(["1", "2", "bar", "kitchen"]);
  expect(jobs.map(({ key }) => key)).toEqual(["bar", "kitchen"]);
});
