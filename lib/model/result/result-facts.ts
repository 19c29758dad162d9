/** The one list of where a result holds facts. A report holds its `rules` as facts too. */
import { fact, fileName, type Fact } from "../../wording/fact";
import { worderFor } from "../../wording/shared-facts";
import type { Report } from "./report";
import type { Breach, Result, Unassigned, Unfilled } from "./result";

type Convert<From, To> = (given: From) => To;

export const convertUnassigned = <From, To>(entry: Unassigned<From>, convert: Convert<From, To>): Unassigned<To> =>
  ({
    ...entry,
    reason: convert(entry.reason),
    ...(entry.origin !== undefined && { origin: convert(entry.origin) }),
  }) as Unassigned<To>;

export const convertUnfilled = <From, To>(entry: Unfilled<From>, convert: Convert<From, To>): Unfilled<To> =>
  ({
    ...entry,
    reason: convert(entry.reason),
    ...(entry.candidates && {
      candidates: entry.candidates.map((each) => ({ ...each, reason: convert(each.reason) })),
    }),
  }) as Unfilled<To>;

export const convertBreach = <From, To>(entry: Breach<From>, convert: Convert<From, To>): Breach<To> => ({
  ...entry,
  reason: convert(entry.reason),
});

/** The result with each of its facts in another form. Its fields keep their order. */
export function convertFacts<From, To>(result: Result<From>, convert: Convert<From, To>): Result<To> {
  return {
    ...result,
    unassigned: result.unassigned.map((entry) => convertUnassigned(entry, convert)),
    unfilled: result.unfilled.map((entry) => convertUnfilled(entry, convert)),
    bottlenecks: result.bottlenecks.map((each) => ({ ...each, summary: convert(each.summary) })),
    warnings: result.warnings.map((warning) => convert(warning)),
    ...(result.breaches && { breaches: result.breaches.map((entry) => convertBreach(entry, convert)) }),
  } as Result<To>;
}

export function factsIn<Text = Fact>(result: Result<Text>): Text[] {
  const facts: Text[] = [];
  convertFacts(result, (found) => facts.push(found));
  return facts;
}

/** With sentences, as `allot solve --json` prints it. */
export const wordedResult = ({ result, kind }: Pick<Report, "result" | "kind">): Result<string> =>
  convertFacts(result, worderFor(kind));

/** The note of a result that was imported. */
export const fileNote = (name: string): Fact => fact("text", { text: fileName(name) });
