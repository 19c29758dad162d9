import fc from "fast-check";
import { expect, test } from "vitest";
import { edgesOf, framesOf } from "../../components/steps/frames";
import { withFix } from "../../lib/model/result/edit";
import { personalFixes, revivesWithdrawn } from "../../lib/model/result/fix-words";
import { proofFacts } from "../../lib/model/result/proof-words";
import { wordedResult } from "../../lib/model/result/result-facts";
import { viewOf } from "../../lib/model/result/view";
import { solve } from "../../lib/solve/solve";
import { worderFor } from "../../lib/wording/shared-facts";
import { word } from "../../lib/wording/word";
import { allMaxima, eligibleIn, planFrom, smallPlans } from "../support/plans";

const numberOf = (key) => Number(key.slice(1));
const students = (choices, more = {}) =>
  solve(planFrom({ "e.csv": `worker,job\n${choices.replaceAll(" ", "\n")}`, ...more }), { kind: "students" });

test("each fix, made alone, fills exactly one more place, and places the person that it names", () => {
  const kinds = new Set();
  fc.assert(
    fc.property(smallPlans, (plan) => {
      const { result } = solve(plan);
      for (const fix of [...result.fixes, ...personalFixes(result)]) {
        kinds.add(fix.kind);
        const fixed = withFix(plan, fix).plan;
        expect(solve(fixed).result.assigned).toBe(result.assigned + 1);

        const built = solve(fixed, { start: { pairs: result.assignments, first: fix.helps } }).result;
        expect(built.assigned).toBe(result.assigned + 1);
        const stillOut = built.unassigned.map(({ worker }) => worker);
        expect(result.unassigned.map(({ worker }) => worker)).toEqual(expect.arrayContaining(stillOut));
        expect(stillOut).not.toContain(fix.helps);
        if (fix.kind === "max_jobs") expect(plan.workers.some(({ maxJobs }) => maxJobs > 1)).toBe(true);
      }
      const helping = result.fixes.map(({ helps }) => helps !== undefined);
      expect(helping).toEqual(helping.toSorted().reverse());
    }),
    { numRuns: 1000 },
  );
  expect([...kinds].sort()).toEqual(["capacity", "eligibility", "max_jobs"]);
});

test("every capacity that would fill one more place is offered", () => {
  fc.assert(
    fc.property(smallPlans, (plan) => {
      const { assigned, fixes } = solve(plan).result;
      const gains = ({ key }) => solve(withFix(plan, { kind: "capacity", job: key }).plan).result.assigned > assigned;
      const offered = fixes.filter(({ kind }) => kind === "capacity").map(({ job }) => job);
      expect(offered.sort()).toEqual(plan.jobs.filter(gains).map(({ key }) => key));
    }),
  );
});

test("a large plan lists 50 fixes, and still has one beside each person left out", () => {
  const { result, steps } = students(Array.from({ length: 400 }, (_, at) => `s${at},p${at >> 1}`).join(" "));
  expect([result.assigned, result.fixes.length, personalFixes(result).length, steps]).toEqual([
    200,
    50,
    200,
    undefined,
  ]);
});

test("someone is called placeable exactly when some maximum assignment places them", () => {
  fc.assert(
    fc.property(smallPlans, (plan) => {
      const everPlaced = new Set(allMaxima(plan).flatMap((edges) => edges.map(([u]) => `w${u}`)));
      for (const { worker, placeable } of solve(plan).result.unassigned) expect(placeable).toBe(everPlaced.has(worker));
    }),
  );
});

test("each bottleneck is separate, and no maximum assignment makes it fall short by less than it says", () => {
  let seen = 0;
  fc.assert(
    fc.property(smallPlans, (plan) => {
      const { bottlenecks } = wordedResult(solve(plan));
      const maxima = allMaxima(plan);
      const limits = [plan.workers.map(({ maxJobs }) => maxJobs ?? 1), plan.jobs.map(({ capacity }) => capacity)];
      for (const [short, side] of [
        ["places", 0],
        ["workers", 1],
      ]) {
        const parts = bottlenecks.filter((part) => part.short === short);
        const crowded = parts.map(({ workers, jobs }) => [workers, jobs][side].map(numberOf));
        expect(new Set(crowded.flat()).size).toBe(crowded.flat().length);
        const shortages = parts.map(({ demand, supply }) => demand - supply);
        expect(shortages).toEqual(shortages.toSorted((a, b) => b - a));

        parts.forEach(({ workers, jobs, supply, summary }, at) => {
          seen++;
          const scarce = [jobs, workers][side].map(numberOf);
          const total = (vertices, of) => vertices.reduce((sum, vertex) => sum + limits[of][vertex], 0);
          const own = (edges) => edges.filter((edge) => crowded[at].includes(edge[side]));
          expect(supply).toBe(total(scarce, 1 - side));
          expect(shortages[at]).toBeGreaterThan(0);
          // Workers are short when they have nothing at all, and jobs by each open place.
          const shortIn = (edges) =>
            side === 0
              ? crowded[at].length - new Set(own(edges).map(([u]) => u)).size
              : total(crowded[at], 1) - own(edges).length;
          expect(Math.min(...maxima.map(shortIn))).toBe(shortages[at]);
          expect(summary).not.toMatch(/competing/);
          if (/take only/.test(summary))
            expect(new Set(own(eligibleIn(plan)).map(([, v]) => v))).toEqual(new Set(scarce));
        });
      }
    }),
  );
  expect(seen).toBeGreaterThan(50);
});

test("every gap has a reason of its own, and the plain ones are true", () => {
  fc.assert(
    fc.property(smallPlans, (plan) => {
      const { unassigned, unfilled, bottlenecks } = wordedResult(solve(plan));
      const eligible = eligibleIn(plan);
      const isInBottleneck = (short, list, key) =>
        bottlenecks.some((part) => part.short === short && part[list].includes(key));
      for (const { worker, reason, placeable } of unassigned) {
        expect(reason).not.toMatch(/imported/);
        expect(reason.startsWith("One of")).toBe(placeable && isInBottleneck("places", "workers", worker));
        if (/no choices/.test(reason)) expect(plan.listed.worker).not.toContain(numberOf(worker));
        if (/skill/.test(reason)) expect(eligible.map(([u]) => u)).not.toContain(numberOf(worker));
      }
      for (const { job, reason } of unfilled) {
        expect(reason).not.toMatch(/imported/);
        expect(reason.startsWith("Nobody is eligible")).toBe(!eligible.some(([, v]) => v === numberOf(job)));
        if (reason.startsWith("One of")) expect(isInBottleneck("workers", "jobs", job)).toBe(true);
      }
    }),
  );
});

test("reasons and the proof are told in the plan's own words", () => {
  const report = students("a,x a,y b,x b,y c,y d,z e,z f,z g, h,u h,v");
  expect(wordedResult(report).bottlenecks.map(({ summary }) => summary)).toEqual([
    "3 students who chose only z, which has 1 place.",
    "3 students who chose only these 2 projects, which have 2 places.",
    "2 projects that rely on h for their 2 places, but can get only 1 filled.",
  ]);
  expect(wordedResult(report).unassigned[0].reason).toBe(
    "One of 3 students who chose only these 2 projects, which have 2 places: x and y. They tied with others, and lost the lottery (seed 1).",
  );
  expect(proofFacts(report.result.proof, viewOf(report)).map(worderFor(report.kind))).toEqual([
    "Every way to fill a place involves a named student or one of 3 named projects.",
    "That student can take only 1 project in all, and those projects have only 3 places.",
    "So no assignment can fill more than 1 + 3 = 4 places, and this one fills 4.",
  ]);
});

test("the drawing's frames end in the very assignment that was saved, after a fix too", () => {
  fc.assert(
    fc.property(smallPlans, (plan) => {
      const first = solve(plan);
      const rebuilt = (fix) =>
        solve(withFix(plan, fix).plan, { start: { pairs: first.result.assignments, first: fix.helps } });
      for (const report of [first, ...first.result.fixes.map(rebuilt)]) {
        const { steps, result } = report;
        const frames = framesOf(steps, result.proof, viewOf(report));
        const drawn = edgesOf(steps).filter((_, edge) => frames.at(-1).tones[edge] !== undefined);
        expect(drawn.map(([u, v]) => `${steps.workers[u]} ${steps.jobs[v]}`).sort()).toEqual(
          result.assignments.map(({ worker, job }) => `${worker} ${job}`),
        );
        expect(frames.flatMap(({ tones }) => Object.keys(tones))).not.toContain("-1");
      }
    }),
  );
});

test("a new pair is offered whenever one would fill a place, and to each person with no choices whom one would place", () => {
  fc.assert(
    fc.property(smallPlans, (plan) => {
      const { assigned, fixes, unassigned } = solve(plan).result;
      const gains = (worker) =>
        plan.jobs.some(
          ({ key: job }) => solve(withFix(plan, { kind: "eligibility", worker, job }).plan).result.assigned > assigned,
        );
      expect(fixes.some(({ kind }) => kind === "eligibility")).toBe(plan.workers.some(({ key }) => gains(key)));
      for (const { worker, fix } of unassigned) if (!fix) expect(gains(worker)).toBe(false);
    }),
  );
});

test("the one job that suits someone is found among hundreds that do not", () => {
  const jobs = ["job,skills", ...Array.from({ length: 300 }, (_, at) => `j${at},keys`), "desk,till"].join("\n");
  const plan = planFrom({ "w.csv": "worker,skills\na,till", "j.csv": jobs, "e.csv": "worker,job" });
  for (const seed of [1, 2, 3]) {
    const { fixes, unfilled } = solve(plan, { seed }).result;
    expect(fixes).toEqual([{ kind: "eligibility", worker: "a", job: "desk", helps: "a" }]);
    expect(word(unfilled.at(-1).reason)).toBe("Nobody is eligible: nobody has the skill “keys”.");
  }
});

test("as many people as possible get something before anyone gets a second job", () => {
  fc.assert(
    fc.property(smallPlans, (plan) => {
      const most = Math.max(...allMaxima(plan).map((edges) => new Set(edges.map(([u]) => u)).size));
      expect(plan.workers.length - solve(plan).result.unassigned.length).toBe(most);
    }),
  );
});

test("a job with no places is not the first advice", () => {
  const plan = planFrom({
    "j.csv": "job,capacity\nclosed,0\np,1",
    "e.csv": "worker,job,rank\na,closed,1\na,p,2\nb,closed,1\nb,p,2",
  });
  expect(solve(plan).result.unassigned[0].fix).toMatchObject({ kind: "capacity", job: "p" });
});

test("a shortage of workers accounts for every place, tells namesakes apart, and leaves out who is away", () => {
  const plan = planFrom({
    "w.csv": "worker,name,max_jobs\na,Sam,1\nb,Sam,5\nc,Away,0",
    "j.csv": "job,capacity\nMon,3\nTue,3",
  });
  expect(wordedResult(solve(plan, { kind: "staff" })).bottlenecks).toMatchObject([
    {
      workers: ["a"],
      summary: "2 shifts that rely on Sam (a) for 4 of their 6 places (others fill 2), but can get only 1 filled.",
    },
  ]);
});

test("in a large shortage, a reason names the worker's own jobs", () => {
  const chain = Array.from({ length: 8 }, (_, at) =>
    [0, 1].map((copy) => `w${at}${copy},j${at},1\nw${at}${copy},j${(at + 1) % 8},2`),
  );
  const { unassigned } = solve(planFrom({ "e.csv": `worker,job,rank\n${chain.flat().join("\n")}` })).result;
  expect(unassigned).toHaveLength(8);
  for (const { worker, reason } of unassigned)
    expect(word(reason)).toContain(
      `No room is left in j${worker[1]} and j${(Number(worker[1]) + 1) % 8}. One of 16 workers who can take only the same 8 jobs,`,
    );
});

test("a skill that no job asks for is named, since it is likely a slip", () => {
  const plan = planFrom({ "w.csv": "worker,skills\na,keys / bar", "j.csv": "job,skills\nx,keys" });
  expect(wordedResult(solve(plan)).unassigned[0].reason).toContain("No job asks for their skill “keys / bar”.");
});

test("a withdrawn project is not the fix for its student while another has room, and screens can tell it apart", () => {
  const report = students("a,x", { "j.csv": "job,capacity\nx,0\ny,1" });
  const { unassigned, fixes } = report.result;
  expect(unassigned).toMatchObject([{ worker: "a", fix: { kind: "eligibility", job: "y" } }]);
  expect(fixes.filter((fix) => !revivesWithdrawn(fix, viewOf(report)))).toMatchObject([{ job: "y" }]);
});
