/** The types of the columns that rules, wishes and their like bring, which take what people usually type for them. */
import { InputError } from "../../base/errors";
import { fact, quoted } from "../../wording/fact";
import { readDecimal, readKey, readList, readWholeNumber, typedList, withPlainDigits } from "./cells";
import { LIMITS } from "./limits";
import { choice, decimal, freeText, integer, LIST, TEXT, type ValueType } from "./value-types";

const CURRENCY = /^(?:\p{Sc}|GBP|EUR|USD|CHF) ?(.+)$|^(.+?) ?(?:\p{Sc}|GBP|EUR|USD|CHF)$/iu;
const AN_HOUR = / ?(\/ ?|per |an )h(r|our)?$/i;
/** Anything longer, written as 12:30, is when the break is taken. */
const LONGEST_BREAK_HOURS = 6;

/** Takes out the marks between thousands, where they can be nothing else. No price has three decimals. */
function withoutThousands(digits: string, isMoney: boolean): string {
  const [, whole, mark, fraction] = /^([1-9]\d{0,2}(?:([,. '’])\d{3})(?:\2\d{3})*)([.,]\d{1,2})?$/.exec(digits) ?? [];
  const isSure = whole && (isMoney || (fraction ? fraction[0] !== mark : !",.".includes(mark)));
  return isSure ? whole.replaceAll(mark, "") + (fraction ?? "") : digits;
}

function readAmount(cell: string): number | null {
  const text = cell.normalize("NFKC").replace(AN_HOUR, "");
  const [, after, before] = CURRENCY.exec(text) ?? [];
  const digits = withoutThousands(after ?? before ?? text, Boolean(after ?? before));
  return readDecimal(/^[\d.,]+$/.test(digits) ? digits : cell);
}

/** A cost or a weight, such as 12.5, £12.50, 12,50 € or 1 200. */
export const AMOUNT: ValueType<number | null> = { ...decimal({ default: null }), read: readAmount };

/** A rule's least or most, which may be a count, hours or money. */
export const BOUND: ValueType<number | null> = {
  ...AMOUNT,
  read(cell) {
    const text = cell.replace(/(?<=\d) ?(h|hrs?|hours?)\.?$/i, "");
    const [, hours, minutes] = /^(\d{1,5}):([0-5]\d)(?::00)?$/.exec(text) ?? [];
    return hours ? Number(hours) + Number(minutes) / 60 : readAmount(text);
  },
};

/** Empty for a must. */
export const RULE_WEIGHT: ValueType<number | null> = {
  ...decimal({ default: null }),
  read: (cell) => (/^(must|hard)$/i.test(cell) ? null : readAmount(cell)),
};

function minutesIn(text: string): number | undefined {
  const [, hours, minutes = "0"] =
    /^(\d\d?):([0-5]\d)(?::00)?$/.exec(text) ??
    /^(\d\d?(?:[.,]\d+)?) ?(?:h|hrs?|hours?|std)\.?(?: ?([0-5]?\d) ?(?:m[a-z]*\.?)?)?$/i.exec(text) ??
    [];
  const whole = Number(hours?.replace(",", "."));
  if (hours) return whole < LONGEST_BREAK_HOURS ? Math.round(60 * whole) + Number(minutes) : undefined;
  // A spreadsheet keeps 0:30 as a part of a day.
  return /^0[.,][01]\d{3,}$/.test(text) ? Math.round(Number(text.replace(",", ".")) * 1440) : undefined;
}

/** Such as 30, 30 min, 0:30 or 0.5 h. */
export const MINUTES: ValueType<number | null> = {
  ...integer({ default: null }),
  read(cell) {
    const text = withPlainDigits(cell);
    const digits = text.replace(/(?<=\d) ?(m|mins?|minut[a-z]*)\.?$/i, "");
    if (/^(\+?\d+([.,]0{1,2})?)?$/.test(digits))
      return readWholeNumber(digits, 0, fact("empty.default", { value: null }));
    const minutes = minutesIn(text);
    if (minutes === undefined) throw new InputError(fact("cell.notMinutes", { cell: quoted(cell) }));
    return minutes;
  },
};

/** No type holds a comma, so commas part them too. */
export const TYPE_LIST: ValueType<string[]> = { ...LIST, read: (cell) => readList(typedList(cell)) };

/** A rule may name every person, or every day. */
export const LONG_LIST: ValueType<string[]> = {
  ...LIST,
  most: LIMITS.workers,
  read: (cell) => readList(cell, LIMITS.workers),
};

const WISH_WORDS = {
  want: /^(wants?|wanted|prefer(s|red)?|likes?|would like|on|shift on|work)$/i,
  avoid: /^(avoids?|avoided|dislikes?|((day|shift) )?off|(would )?(rather|prefer) not)$/i,
};
const WISH_CHOICE = choice(["want", "avoid"], { default: "want" });

export const wishIn = (cell: string): "want" | "avoid" | undefined =>
  (["want", "avoid"] as const).find((wish) => WISH_WORDS[wish].test(cell));

export const WISH: typeof WISH_CHOICE = { ...WISH_CHOICE, read: (cell) => wishIn(cell) ?? WISH_CHOICE.read(cell) };

/** Whether there is such a kind is for lib/rules to say. */
export const RULE_KIND: ValueType<string> = {
  ...freeText(""),
  read(cell) {
    if (cell === "") throw new InputError(fact("cell.noRule"));
    return readKey(cell)
      .toLowerCase()
      .replace(/[\s_–-]+/g, "-");
  },
};

const PERIODS = {
  plan: /^(plan|total|rota)$/,
  day: /^(day|daily)$/,
  week: /^week(ly)?$/,
  month: /^month(ly)?$/,
};

export const PERIOD: ValueType<string | null> = {
  ...TEXT,
  read(cell) {
    if (cell === "") return null;
    const text = withPlainDigits(cell)
      .toLowerCase()
      .replace(/^(per|a|each|any) /, "");
    const days = Number(/^(\d{1,6})(?:[.,]0{1,2})?(?: ?d(?:ays?)?)?$/.exec(text)?.[1]);
    const period = days > 0 ? String(days) : Object.entries(PERIODS).find(([, words]) => words.test(text))?.[0];
    if (period === undefined) throw new InputError(fact("cell.notPeriod", { cell: quoted(cell) }));
    return period;
  },
};

/** Whether the type holds figures that may well run to thousands. */
export const isAmount = (type: ValueType<unknown>): boolean =>
  [AMOUNT, BOUND, RULE_WEIGHT].some((each) => each === type);
