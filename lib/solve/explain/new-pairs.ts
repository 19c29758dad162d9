import { hasRoom, neighboursOf } from "../../matching/decomposition";
import { NO_GROUP } from "../../matching/layers";
import { offFinder } from "../../model/plan/off-finder";
import { pairText } from "../../model/plan/plan";
import { qualifies } from "../../model/plan/skills";
import type { Fix } from "../../model/result/result";
import type { Outcome } from "./outcome";

/** Jobs that ask for the same skills. They are suggested in turn, so that not everyone is sent to one. */
interface Kind {
  jobs: number[];
  turn: number;
}

/** Comparisons of one set of skills with another, in all. It keeps the search linear however varied the skills are. */
const COMPARISON_BUDGET = 2_000_000;

/**
 * For a worker who has room or could be given some, suggests a job that they have the skills for: an open
 * one, else one whose holder can move on towards an open place.
 */
export function pairSuggester(outcome: Outcome): (u: number) => Fix | null {
  const { plan, workers, jobs, left } = outcome;
  const kinds = plan.unlisted === "allow" ? [] : kindsOf(outcome);
  const suitable = new Map<string, Kind[]>();
  const ruled = new Set(plan.overrides.map(pairText));
  const offOf = offFinder({ ...plan, workers, jobs });
  return (u) => {
    const skills = workers[u].skills.join(";");
    if (!suitable.has(skills) && suitable.size * kinds.length < COMPARISON_BUDGET) {
      const canDo = qualifies(workers[u]);
      suitable.set(
        skills,
        kinds.filter((kind) => canDo(jobs[kind.jobs[0]])),
      );
    }
    const eligible = new Set(neighboursOf(left, u));
    for (const kind of suitable.get(skills) ?? []) {
      for (let tries = kind.jobs.length; tries > 0; tries--) {
        const v = kind.jobs[kind.turn++ % kind.jobs.length];
        const pair = { worker: workers[u].key, job: jobs[v].key };
        if (!eligible.has(v) && !ruled.has(pairText(pair)) && !offOf(u, v)) return { kind: "eligibility", ...pair };
      }
    }
    return null;
  };
}

function kindsOf({ jobs, right, groups, groupOf, sparse }: Outcome): Kind[] {
  const open = new Map<string, Kind>();
  const full = new Map<string, Kind>();
  jobs.forEach(({ skills }, v) => {
    if (sparse.right[v] === -1) return;
    const isOpen = hasRoom(right, v) && (groupOf[v] === NO_GROUP || hasRoom(groups, groupOf[v]));
    const kinds = isOpen ? open : full;
    const kind = kinds.get(skills.join(";")) ?? { jobs: [], turn: 0 };
    kinds.set(skills.join(";"), kind);
    kind.jobs.push(v);
  });
  return [...open.values(), ...full.values()];
}
