/** What a rota that was made elsewhere breaks of the plan's limits. */
import { eligiblePairs } from "../model/plan/eligibility";
import { PairFinder } from "../model/plan/pair-finder";
import { groupLimits, jobLimitIn, pairText, roomIn, type KeyPair, type Plan } from "../model/plan/plan";
import { qualifies } from "../model/plan/skills";
import { pinsOf } from "../model/rota/pins";
import { clashOf, Judge } from "../rules/judge";
import { Teller } from "../rules/teller";
import { fact, quoted, reference, type Fact } from "../wording/fact";

/** Judges the rota whole, since leaving out a shift for one fault could hide another. Its keys must be the plan's. */
export function faultsOfRota(plan: Plan, pairs: readonly KeyPair[]): Fact[] {
  const distinct = [...new Map(pairs.map((pair) => [pairText(pair), pair])).values()];
  const judge = new Judge(plan, distinct);
  const teller = new Teller(judge);
  const faults: Fact[] = [];
  const found = new PairFinder(plan, eligiblePairs(plan)).find(distinct);
  for (const pair of distinct.filter((_, at) => found[at] === -1)) {
    const [worker, job] = judge.positionsOf(pair);
    if (plan.jobs[job].hasStarted) continue;
    const lacksSkill = !qualifies(plan.workers[worker])(plan.jobs[job]);
    faults.push(fact("rotaFault.notEligible", { worker: teller.worker(worker), shift: teller.duty(job), lacksSkill }));
  }
  for (const fault of judge.faults()) {
    const clash = clashOf(fault);
    const [worker, job] = judge.pairsBehind(fault).at(-1) ?? [];
    if (clash.rule === "rule") faults.push(fact("rotaFault.rule", { breach: teller.breach(fault) }));
    else if (worker !== undefined && job !== undefined) {
      const params = { worker: teller.worker(worker), shift: teller.duty(job), clash: teller.clash(clash, job) };
      faults.push(fact("rotaFault.clash", params));
    }
  }
  const given = new Set(distinct.map(pairText));
  for (const pin of pinsOf(plan).filter((each) => !given.has(pairText(each)))) {
    const [worker, job] = judge.positionsOf(pin);
    if (!plan.jobs[job].hasStarted)
      faults.push(fact("rotaFault.pin", { worker: teller.worker(worker), shift: teller.duty(job) }));
  }
  return [...faults, ...loadFaults(plan, distinct, judge, teller)];
}

function loadFaults(plan: Plan, pairs: KeyPair[], judge: Judge, teller: Teller): Fact[] {
  const faults: Fact[] = [];
  const loads = new Int32Array(plan.workers.length);
  for (const pair of pairs) loads[judge.positionsOf(pair)[0]]++;
  plan.workers.map(jobLimitIn(plan)).forEach((limit, worker) => {
    if (loads[worker] > limit)
      faults.push(fact("rotaFault.overWorker", { worker: teller.worker(worker), load: loads[worker], limit }));
  });
  const groupLoads = new Map<string | null, number>();
  plan.jobs.forEach((job, at) => {
    const load = judge.diaries.on[at].length;
    groupLoads.set(job.group, (groupLoads.get(job.group) ?? 0) + load);
    const isOver = load > roomIn(job);
    if (!job.hasStarted && (isOver || (load > 0 && load < (job.minimum ?? 0))))
      faults.push(
        fact("rotaFault.load", { shift: teller.duty(at), load, isOver, limit: isOver ? roomIn(job) : job.minimum }),
      );
  });
  for (const [key, limit] of groupLimits(plan)) {
    const load = groupLoads.get(key) ?? 0;
    if (load > limit)
      faults.push(fact("rotaFault.overGroup", { group: quoted(reference("group", { key })), load, limit }));
  }
  return faults;
}
