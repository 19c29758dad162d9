/** The flags that say what a rota's grid is for. */
import { InvalidArgumentError, Option, type Command } from "commander";
import { isReal } from "../lib/base/calendar";
import { MOST_PATTERN_WEEKS, ROTA_USES, type RotaAnswers, type RotaQuestion } from "../lib/files/common/rota-answers";
import { fact, joined, type Fact } from "../lib/wording/fact";
import { word } from "../lib/wording/word";

export type RotaFlags = Omit<RotaAnswers, "codes"> & { code?: RotaAnswers["codes"] };

function withCode(text: string, earlier: RotaFlags["code"]): RotaFlags["code"] {
  const [, code, meaning] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (code) return { ...earlier, [code.trim()]: meaning };
  throw new InvalidArgumentError(word(fact("rotaFlag.badCode")));
}

function dateIn(text: string): string {
  if (/^\d{4}-\d\d-\d\d$/.test(text) && isReal(text)) return text;
  throw new InvalidArgumentError(word(fact("rotaFlag.badDate")));
}

function weeksIn(text: string): number {
  if (/^[1-9]\d?$/.test(text) && Number(text) <= MOST_PATTERN_WEEKS) return Number(text);
  throw new InvalidArgumentError(word(fact("rotaFlag.badWeeks", { most: MOST_PATTERN_WEEKS })));
}

export function addRotaFlags(command: Command): void {
  command
    .addOption(new Option("--use <use>", "what a rota's grid of people by days is for").choices(ROTA_USES))
    .option(
      "--code <code=meaning>",
      "what a code in that grid means: times, a shift's name, off, leave or ignore",
      withCode,
    )
    .option("--first-day <date>", "the first day of a grid that gives no dates", dateIn)
    .option("--repeat-from <date>", "with --use pattern: the first new day", dateIn)
    .option("--weeks <n>", "with --use pattern: how many weeks to make (4 by default)", weeksIn)
    .option("--as-wishes", "with --use pattern: each person wishes for their shifts in it")
    .option("--as-history", "with --use pattern: the grid's own days become the history");
}

export function rotaAnswersIn(flags: RotaFlags): RotaAnswers | undefined {
  const { use, code: codes, firstDay, repeatFrom, weeks, asWishes, asHistory } = flags;
  const given = Object.entries({ use, codes, firstDay, repeatFrom, weeks, asWishes, asHistory }).filter(
    ([, value]) => value !== undefined,
  );
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

/** Names the flags that answer. */
export function rotaAdvice({ open, suggested }: RotaQuestion): Fact {
  const flags = {
    use: [`--use ${suggested.use}`],
    codes: Object.entries(suggested.codes ?? {}).map(
      ([code, meaning]) => `--code "${code}=${meaning || "09:00-17:00"}"`,
    ),
    firstDay: [`--first-day ${suggested.firstDay}`],
    repeatFrom: [`--repeat-from ${suggested.repeatFrom} --weeks ${suggested.weeks}`],
  };
  return fact("rotaFlag.advice", {
    flags: open.flatMap((part) => flags[part]).join(" "),
    asksUse: open.includes("use"),
    uses: joined("or", [...ROTA_USES]),
  });
}
