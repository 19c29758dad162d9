/** Small rotas over a weekend on which the clocks go forward, and their rules and aims written again plainly. */
import fc from "fast-check";
import { RANK_GOALS } from "../../lib/matching/rank-costs";
import { GROUP_TABLE, JOB_TABLE, WORKER_TABLE } from "../../lib/model/plan/fields";
import { emptyPlan, type Plan } from "../../lib/model/plan/plan";
import { exactly, rarely, scoreOf } from "./rich-plans";

/** Times are drawn as hours on the wall clock since Saturday 27 March 2027 began in London. Hour 25 is skipped. */
const wall = (hours) => new Date(Date.UTC(2027, 2, 27, 0, 60 * hours)).toISOString().slice(0, 16).replace("T", " ");
// Brute force asks for the same few times over and over.
const knownHours = {};
const hoursOf = (text) =>
  (knownHours[text] ??= (Date.parse(`${text.replace(" ", "T")}Z`) - Date.UTC(2027, 2, 27)) / 3_600_000);
const elapsed = (text) => hoursOf(text) - Number(hoursOf(text) >= 26);
const dayOf = ({ start }) => Math.floor(hoursOf(start) / 24);
const weekOf = (job) => Number(dayOf(job) >= 2);
const lengthOf = ({ start, end }) => elapsed(end) - elapsed(start);

const spans = fc
  .tuple(fc.constantFrom(6, 8, 14, 16, 20, 22, 30, 32, 38, 46, 54, 62), fc.constantFrom(2, 6, 8, 8, 8.5, 12))
  .map(([start, length]) => ({ start: wall(start), end: wall(start + length) }));
const skills = rarely(4, [], ["keys"]);

export const anyRotas = fc
  .tuple(fc.constantFrom([2, 6], [3, 5], [3, 4], [4, 4]), fc.boolean(), fc.boolean(), rarely(3, false, true))
  .chain(([[left, right], hasTargets, isRanked, hasMinimums]) =>
    fc.record({
      workers: exactly(
        left,
        fc.record({
          maxJobs: rarely(6, null, 1, 2),
          maxWeeklyHours: fc.constantFrom(null, null, 7, 8, 14, 16, 20),
          targetWeeklyHours: hasTargets ? fc.constantFrom(null, 6, 7.5, 16) : fc.constant(null),
          skills: fc.constantFrom([], ["keys"], ["keys"]),
        }),
      ),
      jobs: exactly(
        right,
        fc.record({
          capacity: fc.constantFrom(1, 1, 2, 2, 3, 0),
          minimum: hasMinimums ? fc.constantFrom(null, 2) : fc.constant(null),
          group: rarely(3, null, "g"),
          skills,
        }),
      ),
      times: exactly(right, spans),
      isLastTimed: rarely(5, true, false),
      off: fc.array(fc.tuple(fc.nat(left - 1), spans), { maxLength: 2 }),
      cells: exactly(
        left * right,
        fc.record({
          rank: isRanked ? fc.constantFrom(1, 1, 2, 3, 5, null) : fc.constant(null),
          rule: rarely(24, null, "pin", "forbid"),
          wasAssigned: rarely(2, false, true),
        }),
      ),
      groupLimit: fc.constantFrom(null, 1, 2),
      unlisted: isRanked ? fc.constantFrom("allow", "forbid") : fc.constant("allow"),
      shiftRules: fc.record({ rest: fc.constantFrom(0, 0, 2, 8, 11), perDay: fc.constantFrom(null, null, 1, 2) }),
      aims: fc.record({ goal: fc.constantFrom(...RANK_GOALS), balance: rarely(3, true, false), seed: fc.nat() }),
      isRerun: rarely(2, false, true),
    }),
  )
  .map(({ workers, jobs, times, isLastTimed, off, cells: drawn, groupLimit, unlisted, shiftRules, aims, isRerun }) => {
    const cells = drawn.map((cell, at) => ({ ...cell, u: Math.floor(at / jobs.length), v: at % jobs.length }));
    const keysOf = ({ u, v }) => ({ worker: `w${u}`, job: `j${v}` });
    const column = (name) =>
      Int32Array.from(
        cells.filter(({ rank }) => rank !== null),
        (cell) => cell[name],
      );
    const plan: Plan = {
      ...emptyPlan(),
      workers: workers.map((worker, at) => ({ ...WORKER_TABLE.blank(`w${at}`), ...worker })),
      jobs: jobs.map((job, at) => ({
        ...JOB_TABLE.blank(`j${at}`),
        ...job,
        ...((isLastTimed || at < jobs.length - 1) && times[at]),
      })),
      groups: [{ ...GROUP_TABLE.blank("g"), capacity: groupLimit }],
      listed: { worker: column("u"), job: column("v"), rank: column("rank") },
      overrides: cells.filter(({ rule }) => rule).map((cell) => ({ ...keysOf(cell), rule: cell.rule })),
      timeOff: [...new Map(off.map(([u, span]) => [u, { worker: `w${u}`, ...span }])).values()],
      unlisted,
      aims: { ...emptyPlan().aims, ...aims },
      shiftRules: { ...shiftRules, zone: "Europe/London" },
    };
    return { plan, previous: isRerun ? cells.filter(({ wasAssigned }) => wasAssigned).map(keysOf) : undefined };
  });

export const rotas = anyRotas.filter(({ plan }) => !everyRota(plan).next().done);

export function eligibleOf({ workers, jobs, listed, overrides, timeOff, unlisted }: Plan) {
  const worst = Math.max(0, ...listed.rank);
  return workers.flatMap((person, u) =>
    jobs.flatMap((post, v) => {
      const [worker, job] = [person.key, post.key];
      const at = listed.worker.findIndex((owner, pair) => owner === u && listed.job[pair] === v);
      const rule = overrides.find((override) => override.worker === worker && override.job === job)?.rule;
      const isOff = timeOff.some(
        (spell) => spell.worker === worker && spell.start < post.end && post.start < spell.end,
      );
      const isAble = (at !== -1 || unlisted === "allow") && post.skills.every((skill) => person.skills.includes(skill));
      if (rule !== "pin" && (rule || isOff || !isAble)) return [];
      return { worker, job, u, v, rank: worst === 0 ? null : listed.rank[at] || worst + 1, pinned: rule === "pin" };
    }),
  );
}

/** Whether the last of `pairs` keeps every limit and every rule of time. */
function isLastAllowed({ workers, jobs, groups, shiftRules: { rest, perDay } }: Plan, pairs) {
  const { u, v } = pairs.at(-1);
  const job = jobs[v];
  const own = pairs.filter((pair) => pair.u === u).map((pair) => jobs[pair.v]);
  const timed = job.start ? own.filter(({ start }) => start) : [];
  const hours = timed.filter((other) => weekOf(other) === weekOf(job)).reduce((sum, other) => sum + lengthOf(other), 0);
  const isApart = (other) =>
    Math.max(elapsed(other.start) - elapsed(job.end), elapsed(job.start) - elapsed(other.end)) >= rest;
  return (
    own.length <= (workers[u].maxJobs ?? Infinity) &&
    pairs.filter((pair) => pair.v === v).length <= job.capacity &&
    pairs.filter((pair) => jobs[pair.v].group).length <= (groups[0].capacity ?? Infinity) &&
    timed.every((other) => other === job || isApart(other)) &&
    timed.filter((other) => dayOf(other) === dayOf(job)).length <= (perDay ?? Infinity) &&
    hours <= (workers[u].maxWeeklyHours ?? Infinity)
  );
}

const keepsMinimums = ({ jobs }: Plan, pairs) =>
  jobs.every(({ minimum }, job) => {
    const load = pairs.filter(({ v }) => v === job).length;
    return load === 0 || load >= minimum;
  });

export function* everyRota(plan: Plan, pairs = eligibleOf(plan), chosen = []) {
  if (chosen.length > 0 && !isLastAllowed(plan, chosen)) return;
  for (const [at, pair] of pairs.entries()) {
    yield* everyRota(plan, pairs.slice(at + 1), [...chosen, pair]);
    if (pair.pinned) return;
  }
  if (keepsMinimums(plan, chosen)) yield chosen;
}

export function isValid(plan: Plan, keys) {
  const eligible = eligibleOf(plan);
  const pairs = keys.map(({ worker, job }) => eligible.find((pair) => pair.worker === worker && pair.job === job));
  return (
    pairs.every(Boolean) &&
    new Set(pairs).size === pairs.length &&
    eligible.every((pair) => !pair.pinned || pairs.includes(pair)) &&
    pairs.every((_, at) => isLastAllowed(plan, pairs.slice(0, at + 1))) &&
    keepsMinimums(plan, pairs)
  );
}

/** The figures of every aim in the contract's order, lower being better. */
export function figuresOf(plan: Plan, previous, pairs) {
  const { places, kept, load, ranks } = scoreOf(plan, previous, pairs);
  const timed = plan.jobs.filter(({ start }) => start);
  const empty = timed.filter(({ key }) => !pairs.some(({ job }) => job === key)).length;
  const targets = plan.workers.flatMap(({ targetWeeklyHours }) => targetWeeklyHours ?? []);
  const mean = targets.reduce((sum, hours) => sum + hours, 0) / targets.length;
  let squares = 0;
  for (const { key, targetWeeklyHours } of plan.workers) {
    for (const week of new Set(timed.map(weekOf))) {
      const own = timed.filter(
        (job) => weekOf(job) === week && pairs.some((pair) => pair.worker === key && pair.job === job.key),
      );
      squares += (own.reduce((sum, job) => sum + lengthOf(job), 0) - (targetWeeklyHours ?? mean)) ** 2;
    }
  }
  const fairness = plan.aims.balance && targets.length > 0 ? [Math.round(1e4 * squares)] : load;
  return [...places, empty, ...kept, ...fairness, ...ranks];
}

export function bestFiguresOf(plan: Plan, previous) {
  const isLower = (a, b) => a.reduce((sign, value, at) => sign || value - b[at], 0) < 0;
  const all = [...everyRota(plan)].map((pairs) => figuresOf(plan, previous, pairs));
  return all.reduce((best, figures) => (isLower(figures, best) ? figures : best));
}
