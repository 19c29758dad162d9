/**
 * Drives a rota through random weeks of its life. Each person and shift has a number in its name, which no step
 * changes and Allot never reads, so the model knows who is who without Allot's identities.
 */
import fc from "fast-check";
import { expect, test } from "vitest";
import { dayOf, minutesOf, wallOf, weekOf } from "../../../lib/base/calendar";
import { InputError } from "../../../lib/base/errors";
import { undoFix } from "../../../lib/features/assign/apply-fix";
import { undoImport } from "../../../lib/features/imports/save-import";
import { getPlan } from "../../../lib/features/plans/plans";
import { publishResult, withdrawResult } from "../../../lib/features/publishing/publications";
import { loadToSolve } from "../../../lib/features/results/plan-to-solve";
import { markFinal } from "../../../lib/features/results/saved-results";
import { copyWeek } from "../../../lib/features/rota/new-shifts";
import { assignNewWeeks } from "../../../lib/features/rota/new-weeks";
import { addMonth, previewNextMonth } from "../../../lib/features/rota/next-month";
import { editByHand, listOptions, reportSick } from "../../../lib/features/rota/rota-changes";
import { removeItem, saveItem } from "../../../lib/features/tables/item-edits";
import { addTimeOff } from "../../../lib/features/tables/time-off";
import { spellsOf } from "../../../lib/model/plan/absence";
import { withDatabase } from "../../support/database";
import { livedPlan, pageAt, setClock } from "../../support/lived";
import { idOf } from "../../support/people";

withDatabase();

const personOf = ({ name }) => /P\d+/.exec(name)[0];
const shiftOf = ({ name, start }) => `${/S\d+/.exec(name)[0]} ${start}`;
/** Few, so that they often change hands. */
const KEYS = ["a", "b", "c", "d", "e", "f", "g"];
const NAMES = ["Abimbola", "Konstantin", "Marguerite", "Siddharth", "Yevgenia", "Wolfgang", "Hyun-woo"];
const csvOf = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].join("\n");

function peopleByShift({ workers, jobs, result }) {
  const person = (key) => personOf(workers.find((worker) => worker.key === key));
  const on = ({ key }) => result.assignments.flatMap(({ worker, job }) => (job === key ? person(worker) : [])).sort();
  return new Map(jobs.map((job) => [shiftOf(job), on(job)]));
}

class Life {
  now = "2027-02-28 12:00";
  people = 0;
  /** Who worked each shift that has started. */
  worked = new Map();
  /** Whom each link was first given to, and each person's link that must still work. */
  holders = new Map();
  links = new Map();
  linksBeforeImport = new Map();
  /** By result, what undoing it gives back. */
  corrections = new Map();
  checked = 0;
  plan;

  newcomer(worker) {
    const number = ++this.people;
    return {
      worker,
      name: `${NAMES[number % NAMES.length]} P${number}`,
      email: `p${number}@example.org`,
      skills: "keys",
    };
  }

  async begin() {
    setClock(this.now);
    const jobs = Array.from({ length: 10 }, (_, at) => {
      const start = minutesOf("2027-03-01 07:00") + 1440 * Math.floor(at / 2) + 420 * (at % 2);
      const times = { start: wallOf(start), end: wallOf(start + 480) };
      return {
        job: `s${at}`,
        name: `S${at}`,
        capacity: 1 + Number(at % 3 === 0),
        ...times,
        skills: at % 2 ? "keys" : "",
      };
    });
    const workers = KEYS.slice(0, 4).map((key) => ({ ...this.newcomer(key), max_weekly_hours: 32 }));
    const settings = "setting,value\nrest,11\ntime_limit,1";
    this.plan = await livedPlan({ "w.csv": csvOf(workers), "j.csv": csvOf(jobs), "s.csv": settings }, "staff");
    await this.plan.assign();
  }

  /** A shift is worked as the final result says, else the published one, else the latest. */
  async noteStarts() {
    const { finalResult, publishedResult, lastResult } = await this.plan.call(getPlan);
    const fresh = (await this.plan.tables()).jobs.filter(
      (job) => job.start <= this.now && !this.worked.has(shiftOf(job)),
    );
    for (const number of fresh.length > 0 ? [finalResult, publishedResult, lastResult].filter(Boolean) : []) {
      const people = peopleByShift((await this.plan.result(number)).report);
      for (const shift of fresh.map(shiftOf))
        if (people.has(shift) && !this.worked.has(shift)) this.worked.set(shift, people.get(shift));
    }
  }

  async checkPast() {
    const { past, record } = await this.plan.call(loadToSolve, "whole");
    const recorded = new Map(past.map((shift) => [shiftOf(shift), shift.people.map(personOf).sort()]));
    for (const [shift, people] of this.worked) expect(recorded.get(shift), shift).toEqual(people);
    while (this.checked < record.lastResult)
      for (const [shift, people] of peopleByShift((await this.plan.result(++this.checked)).report))
        expect(people, `${shift} in result ${this.checked}`).toEqual(this.worked.get(shift) ?? people);
  }

  async checkLinks() {
    const { publishedResult } = await this.plan.call(getPlan);
    const published = publishedResult && peopleByShift((await this.plan.result(publishedResult)).report);
    const present = new Map();
    for (const worker of (await this.plan.tables()).workers) {
      const [person, link] = [personOf(worker), await this.plan.link(worker.key)];
      expect(link, `the link of ${person}`).toBe(this.links.get(person) ?? link);
      present.set(person, link);
      if (!this.holders.has(link)) this.holders.set(link, person);
    }
    this.links = present;
    for (const [link, person] of this.holders) {
      const page = await pageAt(link).catch(() => null);
      expect(page && personOf(page), "who a link opens for").toBe(present.get(person) === link ? person : null);
      const own = published && [...published].flatMap(([shift, people]) => (people.includes(person) ? shift : []));
      if (page) expect(page.published?.share.jobs.map(shiftOf).sort() ?? null, person).toEqual(own?.sort() ?? null);
    }
  }
}

/** Each gets the life, the plan's tables and latest result, and a way to choose. */
const STEPS = {
  async renamePerson({ plan }, { workers, freeKey }, pick) {
    const { key, name } = pick(workers);
    await plan.edit("worker", key, { worker: freeKey, name: `${name} x` }, "keepLink");
  },
  async renameShift({ plan }, { jobs }, pick) {
    const { key, name } = pick(jobs);
    await plan.edit("job", key, { job: `${key}'`, name: `${name} x` });
  },
  async typeOver(life, { workers }, pick) {
    const { key } = pick(workers);
    await life.plan.edit("worker", key, life.newcomer(key), "newPerson");
  },
  hire: (life, { freeKey }) => life.plan.call(saveItem, "workers", null, life.newcomer(freeKey)),
  dismiss: ({ plan }, { workers }, pick) => workers.length > 2 && plan.call(removeItem, "workers", pick(workers).key),
  removeShift: ({ plan }, { jobs }, pick) => jobs.length > 6 && plan.call(removeItem, "jobs", pick(jobs).key),
  editPerson: ({ plan }, { workers }, pick) =>
    plan.edit(
      "worker",
      pick(workers).key,
      pick([{ max_weekly_hours: "8" }, { skills: "" }, { max_jobs: "1" }, { skills: "keys" }]),
    ),
  editShift: ({ plan }, { jobs }, pick) => plan.edit("job", pick(jobs).key, { capacity: pick(["0", "1", "3"]) }),
  async timeOff({ plan }, { workers }, pick) {
    await plan.call(
      addTimeOff,
      await idOf("worker", plan.id, pick(workers).key),
      spellsOf({ weekdays: [pick([0, 1, 2, 3])] }),
    );
  },
  async importPeople(life, { workers, freeKey }, pick) {
    const rows = workers.map(({ key, name, email, skills }) => ({
      worker: key,
      name,
      email,
      skills: skills.join(";"),
    }));
    const at = pick([...rows.keys()]);
    const changed = pick([[], [{ ...rows[at], worker: freeKey }], [life.newcomer(freeKey)]]);
    life.linksBeforeImport = life.links;
    if (rows.length > 2)
      await life.plan.import({ "w.csv": csvOf(rows.toSpliced(at, 1, ...changed)) }, { mode: "replace" });
  },
  async importShifts(life, { jobs }, pick) {
    const rows = jobs.map(({ key, name, capacity, start, end }) => ({ job: key, name, capacity, start, end }));
    const at = pick([...rows.keys()]);
    const changed = pick([[], [{ ...rows[at], job: `${rows[at].job} again` }]]);
    life.linksBeforeImport = life.links;
    if (rows.length > 6)
      await life.plan.import({ "j.csv": csvOf(rows.toSpliced(at, 1, ...changed)) }, { mode: "replace" });
  },
  async renumber(life, { workers, jobs }, pick) {
    const shifted = (items, rowOf) => csvOf(items.map((item, at) => rowOf(item, items[(at + 1) % items.length].key)));
    life.linksBeforeImport = life.links;
    await life.plan.import(
      pick([
        { "w.csv": shifted(workers, ({ name, email }, worker) => ({ worker, name, email })) },
        { "j.csv": shifted(jobs, ({ name, start, end }, job) => ({ job, name, start, end })) },
      ]),
      { mode: pick(["merge", "replace"]) },
    );
  },
  async undoImport(life) {
    await life.plan.call(undoImport);
    life.links = life.linksBeforeImport;
  },
  async importAndUndo(life, state, pick) {
    await pick([STEPS.importPeople, STEPS.importShifts])(life, state, pick);
    await life.checkLinks();
    await STEPS.undoImport(life);
  },
  async copyWeek(life, { jobs }, pick) {
    life.linksBeforeImport = life.links;
    if (jobs.length <= 10 && life.now < "2027-03-08")
      await life.plan.call(copyWeek, { week: weekOf(dayOf("2027-03-01")), times: 1 }, pick([true, false]));
  },
  async nextMonth(life, { jobs }) {
    if (jobs.length > 10) return false;
    const { first, last } = await life.plan.call(previewNextMonth);
    life.linksBeforeImport = life.links;
    expect(await life.plan.call(addMonth, { first, last })).toBe(true);
    await life.noteStarts();
    await life.plan.call(assignNewWeeks, first);
  },
  /** Far enough for the first weeks to close. */
  async twoMonthsLater(life, state) {
    if (life.now >= "2027-05" || (await STEPS.nextMonth(life, state)) === false) return false;
    await life.checkPast();
    await STEPS.nextMonth(life, state);
    await life.checkPast();
    await STEPS.nextMonth(life, state);
    await life.checkPast();
    setClock((life.now = "2027-05-18 12:00"));
  },
  assign: ({ plan }, _, pick) => plan.assign(pick(["latest", "latest", undefined, null])),
  async byHand(life, _, pick) {
    await life.plan.assign("latest");
    await life.noteStarts();
    const { number, report, started } = await life.plan.result((await life.plan.call(getPlan)).lastResult);
    const { worker, job } = pick(report.result.assignments) ?? {};
    if (!job) return;
    const place = { worker, job, isCorrection: started.has(job) };
    const option = pick((await life.plan.call(listOptions, number, place)).filter(({ fault }) => !fault));
    if (!option) return;
    await life.checkPast();
    const made = await life.plan.call(editByHand, number, { ...place, to: option.to });
    if (!place.isCorrection) return;
    const shift = shiftOf(report.jobs.find(({ key }) => key === job));
    const [absent, present] = [[worker], [option.to.worker]].map(([key]) =>
      report.workers.filter((each) => each.key === key).map(personOf),
    );
    const before = life.worked.get(shift);
    life.corrections.set(made, [shift, before]);
    life.worked.set(shift, [...before.filter((person) => !absent.includes(person)), ...present].sort());
  },
  sick({ plan, now }, { workers, latest }, pick) {
    const day = now.slice(0, 10);
    return plan.call(reportSick, latest, { worker: pick(workers).key, first: day, last: "2027-03-31" });
  },
  async undoChange(life, { latest }) {
    const { origin } = await life.plan.result(latest);
    if (origin !== "fixed") return false;
    await life.plan.call(undoFix, latest);
    if (life.corrections.has(latest)) life.worked.set(...life.corrections.get(latest));
  },
  publish: ({ plan }, { latest }, pick) => plan.call(publishResult, Math.max(1, latest - pick([0, 0, 0, 1, 3]))),
  withdraw: ({ plan }) => plan.call(withdrawResult),
  markFinal: ({ plan }, { latest }, pick) => plan.call(markFinal, pick([1, latest, null])),
  wait(life, _, pick) {
    setClock((life.now = wallOf(minutesOf(life.now) + 60 * pick([5, 12, 24, 40]))));
  },
};

const OFTEN = ["wait", "wait", "wait", "assign", "assign", "publish", "publish", "byHand", "byHand", "undoChange"];
const steps = fc.tuple(fc.constantFrom(...Object.keys(STEPS), ...OFTEN), fc.infiniteStream(fc.noBias(fc.nat(1000))));

test("no started shift changes, no page contradicts the published result, and no link changes hands", async () => {
  const done = new Set();
  const lives = fc.asyncProperty(fc.noBias(fc.array(steps, { minLength: 40, maxLength: 40 })), async (script) => {
    const life = new Life();
    await life.begin();
    for (const [name, numbers] of script) {
      const pick = (options) => options[numbers.next().value % options.length];
      const { workers, jobs } = await life.plan.tables();
      const freeKey = pick([...KEYS, `k${life.people}`].filter((key) => !workers.some((worker) => worker.key === key)));
      const state = { workers, jobs, freeKey, latest: (await life.plan.call(getPlan)).lastResult };
      try {
        if ((await STEPS[name](life, state, pick)) !== false) done.add(name);
      } catch (error) {
        // A refusal is a fair answer, and must leave all as it was.
        if (!(error instanceof InputError)) throw error;
      }
      await life.noteStarts();
      await life.checkPast();
      await life.checkLinks();
    }
  });
  await fc.assert(lives, { numRuns: Number(process.env.LIVES ?? 10), endOnFailure: true });
  expect([...done].sort()).toEqual(Object.keys(STEPS).sort());
}, 1_800_000);
