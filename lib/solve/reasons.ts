/** The reasons that hold whatever else was assigned. Each returns null where the cause is competition. */
import { count } from "../plan/words";
import { degreeOf, hasAlternative, type Outcome } from "./outcome";

export function plainWorkerReason({ plan, words, left, right, listedCount }: Outcome, u: number): string | null {
  const { job } = words;
  if (left.limit[u] === 0) return `Takes no ${job.many}: their limit is 0.`;
  if (hasAlternative(left, right, u)) return null;
  if (degreeOf(left, u) > 0) return `Can take only ${job.many} that have no places.`;
  if (plan.jobs.length === 0) return `The plan has no ${job.many}.`;
  if (plan.unlisted === "allow") return `Every ${job.one} needs a skill that they lack.`;
  if (listedCount[u] > 0) return `Every ${job.one} listed for them needs a skill that they lack.`;
  return words.choose ? "Gave no choices." : `Gave no choices: no ${job.one} is listed for them.`;
}

export function plainJobReason(
  { words, jobs, left, right }: Outcome,
  v: number,
  isHeld: (skill: string) => boolean,
): string | null {
  const eligible = degreeOf(right, v);
  const missing = jobs[v].skills.find((skill) => !isHeld(skill));
  if (missing !== undefined) return `Nobody is eligible: nobody has the skill “${missing}”.`;
  if (eligible === 0) return "Nobody is eligible.";
  if (hasAlternative(right, left, v)) return null;
  if (right.load[v] < eligible) return `Everyone ${right.load[v] > 0 ? "else " : ""}who is eligible has a limit of 0.`;
  return `Only ${count(eligible, words.worker)} ${eligible === 1 ? "is eligible, and has" : "are eligible, and they have"} it already.`;
}
