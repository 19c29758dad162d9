/**
 * Drives a class's allocation through a random term. Each student and project has a number in its name, which no step
 * changes and Allot never reads, so the model knows who chose what without Allot's identities.
 */
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { passOf } from "../../../lib/auth/link-pass";
import { setCollection } from "../../../lib/features/collect/collection-status";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { exportPlanFile, importPlanFile } from "../../../lib/features/exports/plan-file";
import { undoImport } from "../../../lib/features/imports/save-import";
import { duplicatePlan, getPlan } from "../../../lib/features/plans/plans";
import { publishResult } from "../../../lib/features/publishing/publications";
import { getResultWithTables } from "../../../lib/features/results/saved-results";
import { removeItem } from "../../../lib/features/tables/item-edits";
import { checkResult } from "../../../lib/rules/check";
import { withDatabase } from "../../support/database";
import { handleOn, livedPlan, pageAt } from "../../support/lived";
import { answer, RANKING } from "../../support/people";
import { sql } from "../../support/sql";

withDatabase();

const tagOf = ({ name }) => /[PT]\d+q/.exec(name)?.[0] ?? "erased";
const csvOf = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].join("\n");
const NAMES = ["Abimbola", "Konstantin", "Marguerite", "Siddharth", "Yevgenia", "Wolfgang", "Hyun-woo"];

function choicesIn({ workers, jobs, listed }) {
  const choices = Object.fromEntries(workers.map((worker) => [tagOf(worker), {}]));
  listed.rank.forEach((rank, at) => (choices[tagOf(workers[listed.worker[at]])][tagOf(jobs[listed.job[at]])] = rank));
  return choices;
}

function placesIn({ workers, jobs, result }) {
  const tag = (items, key) => tagOf(items.find((item) => item.key === key));
  return result.assignments.map(({ worker, job }) => `${tag(workers, worker)} ${tag(jobs, job)}`).sort();
}

const ranked = (projects) => Object.fromEntries(projects.map((project, at) => [tagOf(project), at + 1]));

async function bytesOf({ body }) {
  const parts = [];
  for await (const part of body) parts.push(part);
  return Buffer.concat(parts);
}

/** Every row of every table that belongs to the plan, and its results' tables, which are packed. */
async function everythingStored(plan) {
  const url = process.env.DATABASE_URL;
  const tables = await sql(url, "SELECT table_name FROM information_schema.columns WHERE column_name = 'planId'");
  const texts = [String(gunzipSync(await bytesOf(await plan.call(exportPlanFile))))];
  for (const { table_name } of tables)
    texts.push(
      JSON.stringify(await sql(url, `SELECT own::text FROM "${table_name}" own WHERE "planId" = $1`, [plan.id])),
    );
  return texts.join("\n");
}

class Term {
  people = 0;
  keys = 0;
  choices = {};
  /** Each student's link, and what each result gave. */
  links = new Map();
  places = [];
  plan;

  freeKey = () => `k${++this.keys}`;

  newcomer() {
    const tag = `P${++this.people}q`;
    return { worker: this.freeKey(), name: `${NAMES[this.people % NAMES.length]} ${tag}`, email: `${tag}@example.org` };
  }

  async begin() {
    const students = Array.from({ length: 7 }, () => this.newcomer());
    const projects = [0, 1, 2, 3, 4].map((at) => ({
      job: `t${at}`,
      name: `Topic T${at}q`,
      group: `Dr ${"XY"[at % 2]}`,
    }));
    const pairs = students.flatMap((student, at) => {
      const own = [projects[at % 3], projects[3 + (at % 2)]];
      this.choices[tagOf(student)] = ranked(own);
      return own.map(({ job }, place) => ({ worker: student.worker, job, rank: place + 1 }));
    });
    const groups = "group,capacity\nDr X,2";
    this.plan = await livedPlan({
      "w.csv": csvOf(students),
      "j.csv": csvOf(projects),
      "e.csv": csvOf(pairs),
      "g.csv": groups,
    });
    await this.plan.call(setCollection, RANKING);
    await this.assign();
  }

  async assign() {
    await this.plan.assign();
    this.places.push(placesIn((await this.plan.result(this.places.length + 1)).report));
  }

  async check() {
    const tables = await this.plan.tables();
    expect(choicesIn(tables)).toEqual(this.choices);
    const { publishedResult } = await this.plan.call(getPlan);
    for (const worker of tables.workers) {
      const tag = tagOf(worker);
      if (!this.links.has(tag)) this.links.set(tag, await this.plan.link(worker.key));
      const page = await pageAt(this.links.get(tag));
      expect(tagOf(page), "who a link opens for").toBe(tag);
      const given = publishedResult && this.places[publishedResult - 1].filter((place) => place.startsWith(`${tag} `));
      expect(page.published?.share.jobs.map((job) => `${tag} ${tagOf(job)}`) ?? null).toEqual(given);
    }
    for (const [tag, link] of this.links) if (!this.choices[tag]) await expect(pageAt(link)).rejects.toThrow(/link/);
  }

  /** Whatever has happened since, each result gives the same places, and its proof holds on its own tables. */
  async checkResults(plan = this.plan) {
    for (const [at, places] of this.places.entries()) {
      const { saved, tables } = await plan.call(getResultWithTables, at + 1);
      expect(placesIn(saved.report)).toEqual(places);
      expect(checkResult(tables, saved.report.result)).toEqual([]);
    }
  }
}

const IMPORTS = {
  async lateAnswer(term, { jobs }, pick) {
    const student = term.newcomer();
    const project = pick(jobs);
    const pair = { worker: student.worker, job: project.key, rank: 1 };
    await term.plan.import({ [`${student.name}.csv`]: csvOf([student]), "e.csv": csvOf([pair]) });
    term.choices[tagOf(student)] = ranked([project]);
  },
  async replaceList(term, { workers }, pick) {
    const leaver = workers.length > 4 ? pick(workers) : null;
    const staying = workers.filter((worker) => worker !== leaver);
    const rows = staying.map(({ name, email }, at) => ({
      worker: staying[(at + 1) % staying.length].key,
      name,
      email,
    }));
    await term.plan.import({ "w.csv": csvOf(rows) }, { mode: "replace" });
    if (leaver) Reflect.deleteProperty(term.choices, tagOf(leaver));
  },
};

const STEPS = {
  ...IMPORTS,
  async importAndUndo(term, tables, pick) {
    const choices = structuredClone(term.choices);
    const { latest } = await term.plan.call(getPlan);
    await pick(Object.values(IMPORTS))(term, tables, pick);
    await term.plan.call(undoImport);
    term.choices = choices;
    expect(await term.plan.tables()).toEqual(tables);
    expect((await term.plan.call(getPlan)).latest.isCurrent).toBe(latest.isCurrent);
  },
  async renameAndAssign(term, { workers, jobs }, pick) {
    await term.assign();
    const [worker, job] = [pick(workers), pick(jobs)];
    await term.plan.edit("worker", worker.key, { worker: term.freeKey(), name: `${worker.name} x` }, "keepLink");
    await term.plan.edit("job", job.key, { job: term.freeKey(), name: `${job.name} x` });
    expect((await term.plan.call(getPlan)).latest.isCurrent).toBe(true);
    await term.assign();
    expect(term.places.at(-1)).toEqual(term.places.at(-2));
  },
  async answer(term, { workers, jobs }, pick) {
    const tag = tagOf(pick(workers));
    const own = [...new Set([pick(jobs), pick(jobs)])];
    await answer(
      await passOf("token", term.links.get(tag), ""),
      own.map(({ key }) => key),
    );
    term.choices[tag] = ranked(own);
  },
  async withdrawProject(term, { jobs }, pick) {
    if (jobs.length <= 3) return;
    const project = pick(jobs);
    await term.plan.call(removeItem, "jobs", project.key);
    for (const own of Object.values(term.choices)) Reflect.deleteProperty(own, tagOf(project));
  },
  async erase(term, { workers }, pick) {
    if (workers.length <= 4) return;
    const worker = pick(workers);
    const tag = tagOf(worker);
    expect(await everythingStored(term.plan)).toContain(tag);
    await term.plan.call(eraseWorker, worker.key);
    Reflect.deleteProperty(term.choices, tag);
    term.places = term.places.map((places) => places.map((place) => place.replace(tag, "erased")).sort());
    expect((await everythingStored(term.plan)).match(new RegExp(`.{0,80}${tag}`, "i"))).toBeNull();
  },
  async copy({ plan, choices }) {
    expect(choicesIn(await handleOn(plan.access, await plan.call(duplicatePlan)).tables())).toEqual(choices);
  },
  async planFile(term) {
    const { access } = term.plan;
    const bytes = await bytesOf(await term.plan.call(exportPlanFile));
    const copy = handleOn(access, await importPlanFile(access, [{ name: "plan.allot", bytes }]));
    expect(choicesIn(await copy.tables())).toEqual(term.choices);
    await term.checkResults(copy);
  },
  assign: (term) => term.assign(),
  publish: ({ plan, places }, _, pick) => plan.call(publishResult, Math.max(1, places.length - pick([0, 0, 2]))),
};

test("choices, links and results follow each student through a term", async () => {
  const names = Object.keys(STEPS);
  const script = fc.shuffledSubarray([...names, ...names], { minLength: 2 * names.length });
  const terms = fc.asyncProperty(script, fc.infiniteStream(fc.noBias(fc.nat(1000))), async (steps, numbers) => {
    const pick = (options) => options[numbers.next().value % options.length];
    const term = new Term();
    await term.begin();
    await term.check();
    for (const name of steps) {
      await STEPS[name](term, await term.plan.tables(), pick);
      await term.check();
    }
    await term.checkResults();
  });
  await fc.assert(terms, { numRuns: Number(process.env.LIVES ?? 4), endOnFailure: true });
}, 600_000);
