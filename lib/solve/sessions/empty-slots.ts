/** Why a pupil has no workshop in a slot, as the rest of the timetable stands. */
import { appendTo, remembered } from "../../base/lists";
import { isTimed, type KeyPair, type Plan } from "../../model/plan/plan";
import { overlaps, sessionTitle, stopsRepeats } from "../../model/plan/workshops";
import type { Span } from "../../base/calendar";
import { barredFact, Staffing, type Obstacle } from "../../rules/staffing";
import { rowOf } from "../../rules/teller";
import { fact, listFirst, sentences, type Fact } from "../../wording/fact";

/** In the order in which a reason tells them. */
const HINDRANCES = ["free", "full", "repeat", "friends", "mix", "closed", "forbidden", "skill", "unchosen"] as const;
type Hindrance = (typeof HINDRANCES)[number];

const MOST_NAMES = 6;

/** Gives the reason for a pupil, by key, and a slot in which they have nothing. */
export function emptySlotReasons(plan: Plan, pairs: readonly KeyPair[]): (pupil: string, slot: Span) => Fact {
  const staffing = new Staffing(plan, pairs);
  const chosen = plan.workers.map(() => new Set<number>());
  plan.listed.job.forEach((job, pair) => chosen[plan.listed.worker[pair]].add(job));
  const running = new Map<Span, number[]>();

  function kindOf({ kind, clash }: Obstacle): Hindrance | undefined {
    if (kind === "skill" || kind === "forbidden") return kind;
    const rule = kind === "rule" && clash ? plan.rules[rowOf(clash.finding.primitive) - 1] : undefined;
    if (!rule) return undefined;
    if (stopsRepeats(rule)) return "repeat";
    if (rule.kind === "together") return "friends";
    return rule.kind === "cover" && rule.skills.length > 0 ? "mix" : undefined;
  }

  /** Null for a session that is not worth a mention. */
  function hindranceOf(worker: number, job: number): Hindrance | Obstacle | null {
    const obstacles = [...staffing.obstaclesTo(worker, job)];
    const kinds = obstacles.map(kindOf);
    const isFull = !staffing.hasRoom(job) || !staffing.hasGroupRoom(job);
    const isClosed = staffing.workersOf[job].size + 1 < (plan.jobs[job].minimum ?? 0);
    if (obstacles.some(({ kind }) => kind === "unlisted"))
      return obstacles.length === 1 && !isFull && !isClosed ? "unchosen" : null;
    if (kinds.includes("skill")) return chosen[worker].has(job) ? "skill" : null;
    const personal = (["forbidden", "repeat"] as const).find((kind) => kinds.includes(kind));
    return personal ?? (isFull ? "full" : isClosed ? "closed" : (kinds.at(0) ?? obstacles.at(0) ?? "free"));
  }

  return (pupil, slot) => {
    const worker = staffing.workerAt.get(pupil) ?? -1;
    const sessions = remembered(running, slot, () =>
      plan.jobs.flatMap((job, at) => (isTimed(job) && overlaps(job, slot) && !job.hasStarted ? at : [])),
    );
    if (sessions.length === 0) return fact("gap.started");
    const names = new Map<Hindrance, string[]>();
    const others: Fact[] = [];
    for (const job of sessions) {
      const hindrance = hindranceOf(worker, job);
      const title = sessionTitle(plan.jobs[job]);
      if (typeof hindrance === "string") appendTo(names, hindrance, title);
      else if (hindrance) {
        const reason = barredFact(staffing.teller.worker(worker), hindrance.explain());
        others.push(fact("gap.other", { workshops: title, reason }));
      }
    }
    const told = HINDRANCES.flatMap((hindrance) => {
      const own = [...new Set(names.get(hindrance))];
      const workshops = listFirst(own, MOST_NAMES, (name) => name);
      return own.length > 0 ? fact(`gap.${hindrance}`, { workshops, count: own.length }) : [];
    });
    const hasNone = others.length === 0 && [...names.keys()].every((hindrance) => hindrance === "unchosen");
    const none = plan.unlisted === "allow" ? "noneOpen" : chosen[worker].size === 0 ? "silent" : "noneChosen";
    return sentences(hasNone && fact(`gap.${none}`), ...others.slice(0, MOST_NAMES), ...told);
  };
}
