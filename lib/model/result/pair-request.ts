/** What an organiser can ask for one pair of a result, as changes to the plan's pins and forbids. */
import { z } from "zod";
import { InputError, NotFoundError } from "../../base/errors";
import { quote } from "../../wording/words";
import { jobLimitIn, labelOf, type Plan } from "../plan/plan";
import { tellStarted } from "../plan/shift-words";
import { pinsOf } from "../rota/pins";
import type { RuleChange } from "./edit";
import type { View } from "./view";

/** `keep` and `move` pin the pair, `drop` forbids it, and `free` takes either rule away. */
export const requestSchema = z.object({
  ask: z.enum(["keep", "move", "drop", "free"]),
  worker: z.string(),
  job: z.string(),
  /** For a move: the job to leave. */
  from: z.string().optional(),
});

export type PairRequest = z.infer<typeof requestSchema>;

export function rulesFor(plan: Plan, { ask, worker, job, from }: PairRequest): RuleChange[] {
  const find = <Item extends { key: string }>(items: Item[], wanted: string): Item => {
    const item = items.find(({ key }) => key === wanted);
    if (!item) throw new NotFoundError(`${quote(wanted)} is not in this plan. Go back to the result.`);
    return item;
  };
  const person = find(plan.workers, worker);
  const started = [job, from ?? job].map((key) => find(plan.jobs, key)).find(({ hasStarted }) => hasStarted);
  if (started) throw new InputError(tellStarted(started));
  if (person.hasLeft)
    throw new InputError(`${quote(labelOf(person))} is no longer in this plan. Add them again first.`);
  if (ask === "drop" || ask === "free") return [{ worker, job, rule: ask === "drop" ? "forbid" : null }];

  // Someone with one job leaves it by getting another. Someone with several must be kept from taking both.
  const others: RuleChange[] =
    jobLimitIn(plan)(person) === 1
      ? pinsOf(plan).flatMap((pin) =>
          pin.worker === worker && !find(plan.jobs, pin.job).hasStarted ? { ...pin, rule: null } : [],
        )
      : from === undefined
        ? []
        : [{ worker, job: from, rule: "forbid" }];
  return [{ worker, job, rule: "pin" }, ...others.filter((change) => change.job !== job)];
}

/** Such as: Move Ada to “Chess engine”. */
export function describeRequest({ ask, worker, job, from }: PairRequest, view: View): string {
  const person = labelOf(view.worker(worker));
  const post = `“${labelOf(view.job(job))}”`;
  const left = from === undefined ? "" : `from “${labelOf(view.job(from))}” `;
  return {
    keep: `Keep ${person} on ${post}`,
    move: `Move ${person} ${left}to ${post}`,
    drop: `Keep ${person} off ${post}`,
    free: `Remove the rule on ${person} and ${post}`,
  }[ask];
}
