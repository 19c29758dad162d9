/** All that a result's page shows apart from its lists. It stays small however large the result is. */
import type { Fact } from "../../wording/fact";
import type { KeyPair } from "../plan/plan";
import { rankFiguresOf, type RankFigures } from "./figures";
import { fixIdOf, personalFixes, revivesWithdrawn } from "./fix-words";
import { proofFacts } from "./proof-words";
import type { Report, Summary } from "./report";
import type { Fix, Result } from "./result";
import type { View } from "./view";

/** The first few of a list. */
export interface Sample<Item> {
  first: Item[];
  total: number;
}

export interface ProofOverview extends Record<"workers" | "jobs" | "groups", Sample<string>> {
  steps: Fact[];
  pairs: Sample<KeyPair>;
}

/** What the drawing of how a result was found would have to show. */
export interface Traits extends Record<"hasTimes" | "hasGroupLimit" | "hasPin" | "hasClosure", boolean> {
  longerSide: number;
}

export interface Overview
  extends
    Pick<Report, "kind" | "emptyRank" | "basis">,
    Pick<Result, "aims" | "warnings" | "started" | "kept" | "costs" | "unlisted"> {
  summary: Summary;
  ranks: RankFigures;
  closed: Sample<string>;
  added: Sample<KeyPair>;
  /** Those worth offering that do not already stand beside someone left out or an open place. */
  fixes: Fix[];
  hasPersonalFixes: boolean;
  hasMoves: boolean;
  hasSteps: boolean;
  traits: Traits;
  proof: ProofOverview | null;
}

const MOST = { members: 60, closed: 20, added: 10 };

export const sampleOf = <Item>(items: Item[] = [], most: number = MOST.members): Sample<Item> => ({
  first: items.slice(0, most),
  total: items.length,
});

export const traitsOf = ({ result, workers, jobs, rota }: Report): Traits => ({
  hasTimes: rota !== undefined,
  hasGroupLimit: Boolean(result.groups?.some(({ capacity }) => capacity !== null)),
  hasPin: result.assignments.some(({ pinned }) => pinned),
  hasClosure: Boolean(result.closed?.length),
  longerSide: Math.max(workers.length, jobs.length),
});

export function overviewOf(view: View): Overview {
  const { report, result, summary, kind, emptyRank } = view;
  const { aims, warnings, started, kept, proof } = result;
  const personal = personalFixes(result);
  return {
    kind,
    emptyRank,
    basis: report.basis,
    aims,
    warnings,
    started,
    kept,
    costs: result.costs,
    unlisted: result.unlisted,
    summary,
    ranks: rankFiguresOf(result.assignments),
    closed: sampleOf(result.closed, MOST.closed),
    added: sampleOf(report.added, MOST.added),
    fixes: otherFixes(view, personal),
    hasPersonalFixes: personal.length > 0,
    hasMoves: result.moves !== undefined,
    hasSteps: report.steps !== undefined,
    traits: traitsOf(report),
    proof: proof && {
      steps: proofFacts(proof, view),
      workers: sampleOf(proof.workers),
      jobs: sampleOf(proof.jobs),
      groups: sampleOf(proof.groups),
      pairs: sampleOf(proof.pairs),
    },
  };
}

function otherFixes(view: View, personal: Fix[]): Fix[] {
  const shown = new Set(personal.map(fixIdOf));
  // A new place for someone who has work already fills no gap, and nor does one more person on a full shift.
  const isUseful = ({ kind, helps }: Fix): boolean =>
    (!["capacity", "group"].includes(kind) || helps !== undefined) && !(view.summary.isRota && kind === "capacity");
  return view.result.fixes.filter((fix) => isUseful(fix) && !shown.has(fixIdOf(fix)) && !revivesWithdrawn(fix, view));
}
