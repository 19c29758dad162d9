import { InvalidArgumentError, Option, type Command } from "commander";
import { UNLISTED_RULES, type Unlisted } from "../lib/plan/plan";

export interface InputOptions {
  workers?: string[];
  jobs?: string[];
  eligibility?: string[];
  unlisted?: Unlisted;
}

const collect = (file: string, earlier: string[] = []): string[] => [...earlier, file];

/** Adds the arguments that name a plan. */
export function withInputs(command: Command): Command {
  return command
    .argument("[files...]", "tables, each recognised by its header")
    .option("--workers <file>", "the workers table: worker, name, email, max_jobs, skills", collect)
    .option("--jobs <file>", "the jobs table: job, name, capacity, skills", collect)
    .option("--eligibility <file>", "who can do what: worker, job, rank", collect)
    .addOption(
      new Option(
        "--unlisted <rule>",
        "pairs that are not listed (default: forbid with an eligibility table, else allow)",
      ).choices(UNLISTED_RULES),
    );
}

export function wholeNumberUpTo(most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${most}.`);
  };
}
