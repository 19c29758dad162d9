/** A shift's times as rotas write them: "9-5", "0700-1500", "7h30 à 15h". */
import { DAY_MINUTES } from "../../base/calendar";
import { momentOf, weeklyOf } from "../common/dates";

/** Minutes after the midnight that starts the day. The end is after the start. */
export interface Hours {
  from: number;
  to: number;
  /** For a shift of a day or more: the weekday of its end, where 0 is Monday. */
  endsOn?: number;
}

const NOON = DAY_MINUTES / 2;
/** Written with no leading zero, a start before this is in the afternoon. */
const EARLIEST_START = 5 * 60;
const CLOCK = String.raw`(?:\d\d?(?:[:.hu]?\d\d)?(?::00)?(?: ?(?:[ap]\.?m\b\.?|uhr\b|uur\b)|[aphu]\b)?|noon|midnight)`;
const RANGE = new RegExp(
  String.raw`(?<![\d:.]|\d-)(${CLOCK})(?: ?[-–—] ?| (?:to|till?|until|bis|[aà]|tot) )(?:(\w{3}) \d\d? \w{3} )?(${CLOCK})(?![\d:]|-\d)`,
  "i",
);
const LONE_CLOCK = new RegExp(`^${CLOCK}$`, "i");

export const isClock = (text: string): boolean => LONE_CLOCK.test(text);

const hasHalf = (clock: string): boolean => /[ap]|noon|midnight/i.test(clock);
const isExact = (clock: string): boolean => hasHalf(clock) || /^0|[hu]/i.test(clock);

/** The first times in the text, and the words around them. They are taken to start after the minute `after`, if they can. */
export function hoursIn(text: string, after: number = 0): { hours: Hours; words: string } | null {
  const found = text.length > 200 ? null : RANGE.exec(text);
  if (!found) return null;
  const [range, first, weekday, last] = found;
  const times = momentOf(`${first}-${last}`.replace(/u(?=-|$)/gi, ""))?.times;
  if (times?.length !== 2 || times[0] >= 60 * DAY_MINUTES || times[1] > 60 * DAY_MINUTES) return null;
  let [from, to] = times.map((seconds) => Math.floor(seconds / 60));
  const isEvening = from < Math.max(EARLIEST_START, after) || (from < EARLIEST_START + 60 && to > from);
  if (!isExact(first) && !isExact(last) && from < NOON && to <= NOON && isEvening) from += NOON;
  if (!isExact(last) && to <= from && to <= NOON && to + NOON > from) to += NOON;
  const words = text
    .replace(range, " ")
    .replace(/\( *\)/g, " ")
    .replace(/\s+/g, " ")
    .replace(/^[ ,:=–-]+|[ ,:=–-]+$/g, "")
    .replace(/^\((.*)\)$/, "$1");
  const endsOn = weekday ? weeklyOf(weekday)?.weekday : undefined;
  return { hours: { from, to: to > from ? to : to + DAY_MINUTES, endsOn }, words };
}

/** The cells, with each start and the end that follows it as one. A workbook shows a typed 5:00 as 05:00. */
export function withClocksPaired(cells: string[]): string[] {
  const paired: string[] = [];
  for (let at = 0; at < cells.length; at++) {
    const isPair = isClock(cells[at]) && isClock(cells[at + 1] ?? "");
    paired.push(isPair ? `${cells[at]}-${cells[++at].replace(/^0(?=[1-9]:)/, "")}` : cells[at]);
  }
  return paired;
}
