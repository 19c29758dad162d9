/** Keeps two editors from overwriting each other: a change says which values it was made over. */
import { fact, quoted, type Params } from "../wording/fact";
import { ConflictError } from "./errors";

/** By field: the text that was on the screen, and any that the same editor has sent since. */
export type ExpectedValues = Record<string, string[]>;

type Values = Partial<Record<string, string | number | boolean | null>>;

const textOf = (value: Values[string]): string => String(value ?? "");

export const expectedOf = <Fields extends Record<keyof Fields, Values[string]>>(values: Fields): ExpectedValues =>
  Object.fromEntries(Object.entries<Values[string]>(values).map(([name, value]) => [name, [textOf(value)]]));

/** Only the fields of `wanted` count, so changes to different fields never clash, and nor do equal ones. */
export function assertUnchanged(
  expected: ExpectedValues | undefined,
  current: object,
  wanted: object,
  labels: Partial<Params> = {},
): void {
  for (const [name, value] of Object.entries(wanted as Values)) {
    const now = textOf((current as Values)[name]);
    if (value === undefined || textOf(value) === now || (expected?.[name]?.includes(now) ?? true)) continue;
    const what = labels[name] ?? null;
    throw new ConflictError(
      now === "" ? fact("conflict.cleared", { what }) : fact("conflict.changed", { what, now: quoted(now) }),
    );
  }
}

/** A whole form's values, with the current one for each field that was left as it was first seen. */
export function withEdits<Fields extends object>(
  expected: ExpectedValues | undefined,
  current: Fields,
  given: Fields,
): Fields {
  const edits = Object.entries(given as Values).filter(([name, value]) => expected?.[name]?.[0] !== textOf(value));
  return { ...current, ...Object.fromEntries(edits) };
}

/** Which result is final, or published, in such words. */
export const resultValue = (number: number | null): { result: string } => ({
  result: number === null ? "no result" : `result ${number}`,
});
