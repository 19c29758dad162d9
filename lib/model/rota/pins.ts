import { tellSpan } from "../../base/calendar";
import { fact, listFirst, quoted, reference, type List, type Quoted, type Side } from "../../wording/fact";
import { distinctlyNamed, isTimed, labelOf, type Job, type Labelled, type Override, type Plan } from "../plan/plan";
import { titleOf } from "../plan/shift-words";

const MOST_NAMES = 8;
/** `quote` cuts what is long, which must not cost a shift its day. */
const LONGEST_TITLE = 40;

export const pinsOf = ({ overrides }: Pick<Plan, "overrides">): Override[] =>
  overrides.filter(({ rule }) => rule === "pin");

function withDay(job: Job): Labelled {
  if (!isTimed(job)) return job;
  const title = titleOf(job);
  const short = title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE)}…` : title;
  return { key: job.key, name: `${short}, ${tellSpan(job)}` };
}

/** Quotes a name by its key, such that no two read alike. The list is made only once a name is needed. */
function namerOf(side: Side, items: () => Labelled[]): (key: string) => Quoted {
  let names: Map<string, string> | undefined;
  return (key) => {
    names ??= new Map(distinctlyNamed(items()).map((item) => [item.key, labelOf(item)]));
    return quoted(reference(side, { key, name: names.get(key) }));
  };
}

export interface PinNames {
  worker: (key: string) => Quoted;
  job: (key: string) => Quoted;
  pins: (pins: Override[]) => List;
}

export function namesIn({ workers, jobs }: Pick<Plan, "workers" | "jobs">): PinNames {
  const worker = namerOf("worker", () => workers);
  const job = namerOf("job", () => jobs.map(withDay));
  return {
    worker,
    job,
    pins: (pins) =>
      listFirst(pins, MOST_NAMES, (pin) => fact("pins.pin", { worker: worker(pin.worker), job: job(pin.job) })),
  };
}

/** Names pins as: "Ada" to "Robots" and "Bo" to "Early, Mon 1 Mar 07:00–15:00". */
export const pinNamer = (plan: Pick<Plan, "workers" | "jobs">): PinNames["pins"] => namesIn(plan).pins;
