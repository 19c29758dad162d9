import { InputError } from "../lib/base/errors";
import { PAIR_SHAPES, type Corrections, type Shape, type SheetPreview } from "../lib/files/common/mapping";
import { describeProblem, type Problem } from "../lib/files/common/problems";
import { decode } from "../lib/files/open/decode";
import { readPlan } from "../lib/files/read-plan";
import { readPrevious } from "../lib/files/read-previous";
import type { TableFile } from "../lib/files/recognise/recognise";
import { ROW_TABLES } from "../lib/model/plan/fields";
import { assertFileSize } from "../lib/model/plan/limits";
import type { KeyPair, Plan } from "../lib/model/plan/plan";
import { quote, type PlanKind } from "../lib/wording/words";
import { filesOf, settingsGiven, type InputOptions } from "./options";
import { readBounded } from "./server/disk";

export interface Inputs {
  plan: Plan;
  kind: PlanKind;
  previous?: KeyPair[];
  sheets: SheetPreview[];
  warnings: string[];
}

const load = (name: string, table?: TableFile["table"]): TableFile => ({
  name,
  table,
  bytes: readBounded(name, assertFileSize),
});

/** Where the app would ask, the command names the flags that answer. */
function withFlags(problem: Problem): string {
  const { setting, answers = [] } = problem.question ?? {};
  const flagOf = (answer: string): string =>
    setting === "shape"
      ? `--${PAIR_SHAPES.includes(answer as Shape) ? "eligibility" : answer} FILE`
      : `--${setting} ${answer}`;
  if (setting === "words")
    return `${describeProblem(problem)} Answer with --means ${quote(`${answers[0]}=yes`)} and so on, where each is yes, maybe, no or a rank.`;
  return describeProblem(problem) + (setting ? ` Answer with ${answers.map(flagOf).join(" or ")}.` : "");
}

function meaningIn(flag: string): [word: string, answer: string] {
  const [, word, answer] = /^(.+)=(yes|maybe|no|[1-9]\d{0,5})$/is.exec(flag) ?? [];
  if (word) return [word, answer];
  throw new InputError(`--means cannot be ${quote(flag)}. Write a word, = and then yes, maybe, no or a rank.`);
}

async function correctionsIn({
  corrections: file,
  best,
  dates,
  people,
  encoding,
  means,
}: InputOptions): Promise<Corrections> {
  const words = means && Object.fromEntries(means.map(meaningIn));
  const flags = Object.fromEntries(
    Object.entries({ best, dates, people, encoding, words }).filter(([, value]) => value),
  );
  if (file === undefined) return { all: flags };
  const { correctionsSchema } = await import("../lib/files/common/corrections");
  const remedy = 'Write it as { "sheets": { "choices.csv": { "shape": "matrix", "headerRow": 2 } } }.';
  const { data, error } = correctionsSchema.safeParse(parseJson(file, decode(load(file).bytes).text, remedy));
  if (data) return { ...data, all: { ...data.all, ...flags } };
  throw new InputError(`${file}: ${error.issues[0].path.join(".") || "the whole"} is malformed. ${remedy}`);
}

export function parseJson(file: string, text: string, remedy: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(`${file} is not JSON. ${remedy}`);
  }
}

/** Each file on the command line, with its table where a flag says which. */
export const namedFiles = (bareFiles: string[], options: InputOptions): Omit<TableFile, "bytes">[] => [
  ...bareFiles.map((name) => ({ name })),
  ...ROW_TABLES.flatMap((table) => filesOf(options, table).map((name) => ({ name, table }))),
];

/** The plan in the named files. Warnings go to standard error, and errors are thrown together. */
export async function readInputs(bareFiles: string[], options: InputOptions): Promise<Inputs> {
  const files = namedFiles(bareFiles, options).map(({ name, table }) => load(name, table));
  if (files.length === 0)
    throw new InputError("Name at least one file, such as choices.csv with the columns worker,job,rank.");

  const { unlisted, aims, shiftRules } = settingsGiven(options);
  const { plan, kind, sheets, problems } = readPlan(files, {
    shiftRules,
    unlisted,
    corrections: await correctionsIn(options),
  });
  const earlier = plan && options.previous !== undefined ? readPrevious(load(options.previous), plan) : undefined;
  const described = (severity: Problem["severity"]): string[] =>
    [...problems, ...(earlier?.problems ?? [])].filter((problem) => problem.severity === severity).map(withFlags);
  if (!plan || earlier?.pairs === null) throw new InputError(described("error").join("\n"));
  const warnings = described("warning");
  for (const warning of warnings) console.error(`Warning: ${warning}`);

  return {
    plan: { ...plan, aims: { ...plan.aims, ...aims } },
    kind,
    sheets,
    previous: earlier?.pairs,
    warnings,
  };
}
