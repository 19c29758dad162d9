/** What the command says of a rota's grid that is given with `--use check`. */
import { faultsOfRota } from "../lib/files/rota-faults";
import type { KeyPair, Plan } from "../lib/model/plan/plan";
import { hasPenalty } from "../lib/rules/compile";
import { Judge } from "../lib/rules/judge";
import { scoreRota } from "../lib/rules/score";
import { fact } from "../lib/wording/fact";
import { word } from "../lib/wording/word";
import type { PlanKind } from "../lib/wording/words";
import { plain } from "./summary";

/** It holds if it breaks no limit and meets every need. */
export function checkRota(plan: Plan, pairs: KeyPair[], kind: PlanKind): { holds: boolean; text: string } {
  const faults = faultsOfRota(plan, pairs);
  const breaches = hasPenalty(plan) ? scoreRota(new Judge(plan, pairs)).breaches : [];
  const told = breaches.map(({ reason, need = false, penalty }) =>
    fact("score.breach", { reason, isNeed: need, penalty }),
  );
  const needs = breaches.filter(({ need }) => need).length;
  const verdict = fact("rotaFault.verdict", {
    shifts: pairs.length,
    musts: faults.length + needs,
    soft: told.length - needs,
  });
  return {
    holds: faults.length + needs === 0,
    text: [verdict, ...faults, ...told].map((line) => plain(word(line, kind))).join("\n  "),
  };
}
