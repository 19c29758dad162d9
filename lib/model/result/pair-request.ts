/** What an organiser can ask for one pair of a result, as changes to the plan's pins and forbids. */
import { z } from "zod";
import { InputError, NotFoundError } from "../../base/errors";
import { fact, quoted, type Fact } from "../../wording/fact";
import { jobLimitIn, labelOf, type Plan } from "../plan/plan";
import { startedFact } from "../plan/shift-words";
import { pinsOf } from "../rota/pins";
import { reasonSchema } from "./change-reason";
import type { RuleChange } from "./edit";
import { jobIn, workerIn, type Naming } from "./view";

/** `keep` and `move` pin the pair, `drop` forbids it, and `free` takes either rule away. */
export const requestSchema = z.object({
  ask: z.enum(["keep", "move", "drop", "free"]),
  worker: z.string(),
  job: z.string(),
  /** For a move: the job to leave. */
  from: z.string().optional(),
  reason: reasonSchema,
});

export type PairRequest = z.infer<typeof requestSchema>;

export function rulesFor(plan: Plan, { ask, worker, job, from }: PairRequest): RuleChange[] {
  const find = <Item extends { key: string }>(items: Item[], wanted: string): Item => {
    const item = items.find(({ key }) => key === wanted);
    if (!item) throw new NotFoundError(fact("pair.unknown", { wanted: quoted(wanted) }));
    return item;
  };
  const person = find(plan.workers, worker);
  const started = [job, from ?? job].map((key) => find(plan.jobs, key)).find(({ hasStarted }) => hasStarted);
  if (started) throw new InputError(startedFact(started));
  if (person.hasLeft) throw new InputError(fact("pair.hasLeft", { person: quoted(labelOf(person)) }));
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
export function requestFact({ ask, from, ...pair }: PairRequest, names: Naming): Fact {
  const worker = workerIn(names, pair.worker);
  const job = jobIn(names, pair.job);
  if (ask === "move" && from !== undefined) return fact("note.move", { worker, from: jobIn(names, from), to: job });
  return fact(`note.ask.${ask}`, { worker, job });
}
