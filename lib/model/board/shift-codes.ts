/** A short code and a colour for each kind of shift. */
import { byReading } from "../../base/order";
import { titleOf } from "../plan/shift-words";
import type { Member } from "../result/report";
import { typeTonesOf } from "../result/type-tones";
import { LEAVE_CODE, type ShiftKind } from "./board";

export const kindNameOf = (job: Member): string => job.types?.[0] ?? titleOf(job);

/** The best first: L, then LD for Long day, then LO, and at last L2, L3 and so on. */
function* codesFor(name: string): Generator<string, never> {
  const words = (name.toUpperCase().match(/[\p{L}\p{N}]+/gu) ?? ["S"]).map((each) => [...each]);
  const [[first, ...rest], ...others] = words;
  yield first;
  for (const next of [...others.map(([initial]) => initial), ...rest]) yield first + next;
  for (let number = 2; ; number++) yield `${first}${number}`;
}

/** The usual types choose first, so that Late is L beside Lunch. No two codes are alike, and none is that of leave. */
export function shiftKindsOf(jobs: readonly Member[]): ShiftKind[] {
  const tones = typeTonesOf(jobs.map((job) => ({ ...job, types: [kindNameOf(job)] })));
  const isUsual = (name: string): boolean => /^(early|late|night|day)$/i.test(name);
  const taken = new Set([LEAVE_CODE]);
  const codes = new Map<string, string>();
  for (const name of [...tones.keys()].sort((a, b) => Number(isUsual(b)) - Number(isUsual(a)) || byReading(a, b))) {
    const candidates = codesFor(name);
    let code = candidates.next().value;
    while (taken.has(code)) code = candidates.next().value;
    taken.add(code);
    codes.set(name, code);
  }
  const startOf = ({ start }: Member): string => start?.slice(-5) ?? "24:00";
  const names = new Set(jobs.toSorted((a, b) => byReading(startOf(a), startOf(b))).map(kindNameOf));
  return [...names].map((name) => ({ name, code: codes.get(name) ?? "", tone: tones.get(name) ?? 0 }));
}
