import { InvalidArgumentError, Option, type Command } from "commander";
import { InputError } from "../lib/base/errors";
import { BEST, DATE_ORDERS, PEOPLE, type Corrections } from "../lib/files/common/mapping";
import { GOALS, readSeed, readTimeLimit, type Aims } from "../lib/model/plan/aims";
import { UNLISTED_RULES, type Unlisted } from "../lib/model/plan/plan";
import { readPerDay, readRest, readZone } from "../lib/model/plan/shift-settings";

export const TABLE_FLAGS = ["workers", "jobs", "groups", "eligibility", "time-off", "overrides"] as const;

type TableOptions = Partial<Record<Exclude<(typeof TABLE_FLAGS)[number], "time-off"> | "timeOff", string[]>>;

export interface InputOptions extends Partial<Aims>, TableOptions, NonNullable<Corrections["all"]> {
  corrections?: string;
  means?: string[];
  unlisted?: Unlisted;
  previous?: string;
  keepPlaced?: boolean;
  zone?: string;
  rest?: number;
  perDay?: number;
}

const collect = (file: string, earlier: string[] = []): string[] => [...earlier, file];

/** Commander puts the flag's name before its own kind of error. */
export const asFlag =
  <Value>(read: (text: string) => Value) =>
  (text: string): Value => {
    try {
      return read(text);
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
    }
  };

/** Adds the arguments that name a plan and its aims. A flag wins over the settings table. */
export function withInputs(command: Command): Command {
  return command
    .argument("[files...]", "CSV files or workbooks, each recognised by its content")
    .option(
      "--workers <file>",
      "the workers table: worker, name, email, max_jobs, max_weekly_hours, target_weekly_hours, skills",
      collect,
    )
    .option("--jobs <file>", "the jobs table: job, name, capacity, minimum, group, start, end, skills", collect)
    .option("--groups <file>", "limits on several jobs together: group, capacity", collect)
    .option("--eligibility <file>", "who can do what: worker, job, rank", collect)
    .option("--time-off <file>", "when workers are away: worker, start, end", collect)
    .option("--overrides <file>", "pairs to pin or forbid: worker, job, rule", collect)
    .addOption(
      new Option(
        "--unlisted <rule>",
        "pairs that are not listed (default: forbid with an eligibility table, else allow)",
      ).choices(UNLISTED_RULES),
    )
    .addOption(
      new Option(
        "--goal <goal>",
        "the least sum of ranks, the most first choices, or the fewest poor ones (default: total)",
      ).choices(GOALS),
    )
    .addOption(new Option("--dates <order>", "whether the day or the month comes first").choices(DATE_ORDERS))
    .addOption(new Option("--best <end>", "whether low or high numbers are better").choices(BEST))
    .addOption(new Option("--people <side>", "where a matrix has its people").choices(PEOPLE))
    .option("--means <word=answer>", "what a word in a matrix stands for: yes, maybe, no or a rank", collect)
    .option("--encoding <name>", "the code page of files that are not Unicode, such as windows-1250")
    .option("--corrections <file.json>", "shapes, header rows, columns and spellings to use in place of those guessed")
    .option("--balance", "even out the workers' loads before ranks count (the default)")
    .option("--no-balance", "let ranks count before even loads")
    .option("--previous <file>", "an earlier result, to keep as many pairs of as possible")
    .option("--keep-placed", "after the kept pairs, place the most of those whom --previous placed")
    .option("--rest <hours>", "the least time between a worker's shifts (default: 0)", asFlag(readRest))
    .option("--per-day <n>", "the most shifts that a worker starts on one day", asFlag(readPerDay))
    .option("--zone <name>", "the time zone, such as Europe/London (default: this machine's)", asFlag(readZone))
    .option("--seed <n>", "draws the lottery that breaks ties (default: 1)", asFlag(readSeed))
    .option(
      "--time-limit <seconds>",
      "how long to search where jobs have times or minimums (default: 30)",
      asFlag(readTimeLimit),
    );
}

export function wholeNumberUpTo(most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${most}.`);
  };
}
