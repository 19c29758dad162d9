/** A colour for each type of shift. */
import { byReading } from "../../base/order";
import { isNightType } from "./fairness";
import type { Member } from "./report";

/** app/globals.css has a colour for each. */
const TONES = 8;

/** The usual types have the same colour in every plan. */
const USUAL: ((type: string) => boolean)[] = [
  (type) => /^(early|morning|open)/i.test(type),
  (type) => /^(late|evening|clos)/i.test(type),
  isNightType,
  (type) => /^(long )?day/i.test(type),
];

/** By the first type of each job. With more types than colours, the colours come round again. */
export function typeTonesOf(jobs: readonly Member[]): Map<string, number> {
  const types = [...new Set(jobs.flatMap(({ types = [] }) => types.slice(0, 1)))].sort(byReading);
  const tones = new Map<string, number>();
  USUAL.forEach((fits, tone) => {
    const type = types.find((each) => fits(each) && !tones.has(each));
    if (type !== undefined) tones.set(type, tone);
  });
  const all = [...Array(TONES).keys()];
  const taken = [...tones.values()];
  const turns = [...all.filter((tone) => !taken.includes(tone)), ...taken];
  types.filter((type) => !tones.has(type)).forEach((type, at) => tones.set(type, turns[at % TONES]));
  return tones;
}

/** The job's first type, unless its title says it already. So colour is never the only sign. */
export const unsaidTypeOf = ({ types: [type] = [] }: Member, title: string): string | undefined =>
  type === undefined || ` ${title} `.toLowerCase().includes(` ${type} `.toLowerCase()) ? undefined : type;
