import { InputError } from "../lib/base/errors";
import { Roster } from "../lib/files/assemble/roster";
import type { Labelled } from "../lib/model/plan/plan";
import { viewOf } from "../lib/model/result/view";
import { optimiserFor } from "../lib/solve/allocation/integer-model";
import { solve } from "../lib/solve/solve";
import { whyNot } from "../lib/solve/why-not";
import { fact, quoted } from "../lib/wording/fact";
import { worderFor } from "../lib/wording/shared-facts";
import { readInputs } from "./inputs";
import type { InputOptions } from "./options";
import { moveLines, plain } from "./summary";

interface WhyOptions extends InputOptions {
  worker: string;
  job: string;
  json?: boolean;
}

export async function whyCommand(files: string[], options: WhyOptions): Promise<void> {
  const { plan, kind, previous } = await readInputs(files, options);
  const pair = {
    worker: keyIn(new Roster("worker", plan.workers), options.worker),
    job: keyIn(new Roster("job", plan.jobs), options.job),
  };
  const solving = { kind, previous, keepsPlaced: options.keepPlaced, optimiser: await optimiserFor(plan) };
  const report = solve(plan, solving);
  const found = whyNot(plan, report, pair, solving);
  const tell = worderFor(report.kind);
  const answer = { ...found, obstacles: found.obstacles.map(tell), cost: found.cost.map(tell) };
  const lines = [...answer.obstacles, ...answer.cost].map(plain);
  const moves = moveLines(answer.granted?.moves ?? [], viewOf(report));
  console.log(options.json ? JSON.stringify(answer) : [...lines, ...moves].join("\n"));
}

function keyIn(roster: Roster<Labelled>, reference: string): string {
  const found = roster.find(reference);
  if (typeof found === "number") return roster.items[found].key;
  const nearest = roster.nearest(reference);
  const suggested = found === "ambiguous" || nearest === null ? null : quoted(nearest);
  throw new InputError(fact("why.notOne", { side: roster.noun, given: quoted(reference), nearest: suggested }));
}
