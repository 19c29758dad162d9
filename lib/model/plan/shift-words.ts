import { spanFact, type Span } from "../../base/calendar";
import { fact, reference, type Fact } from "../../wording/fact";
import { word } from "../../wording/word";
import { isTimed, labelOf, type Labelled } from "./plan";

const DATE_OR_CLOCK = /\d{4}-\d\d-\d\d|\d\d?:\d\d( ?[-–] ?((\d{4}-\d\d-\d\d )?\d\d?:\d\d))?/g;

export const UNTITLED = "Shift";

/** What a shift is called where its day and times are shown beside it. */
export const titleOf = (job: Labelled): string =>
  labelOf(job)
    .replace(DATE_OR_CLOCK, " ")
    .replace(/\s+/g, " ")
    .replace(/^[ ,·–_-]+|[ ,·–_-]+$/g, "") || UNTITLED;

/** The same, for a reader who may not read English. */
export const titleFact = (job: Labelled): Fact => fact("time.title", { title: titleOf(job) });

/** Such as: Early, Mon 1 Mar 07:00–15:00. A job with no times keeps its label. */
export function shiftFact(job: Labelled & { [End in keyof Span]?: string | null }): Fact {
  const { key, start, end } = job;
  if (!start || !end) return fact("text", { text: reference("job", job) });
  return fact("time.shift", { title: reference("job", { key, name: titleOf(job) }), span: spanFact({ start, end }) });
}

export const tellShift = (job: Parameters<typeof shiftFact>[0]): string => word(shiftFact(job));

/** A shift is known by its day and times, so they become a part of its name. */
export const withTimes = <Item extends Parameters<typeof tellShift>[0]>(job: Item): Item =>
  isTimed(job) ? { ...job, name: tellShift(job) } : job;

export const startedFact = (job: Parameters<typeof shiftFact>[0]): Fact =>
  fact("shift.started", { shift: shiftFact(job) });
