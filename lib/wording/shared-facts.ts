/**
 * Many facts at once. Thousands of reasons may hold one and the same object, such as the shortage that they are all
 * part of. Each function here handles such a part once, and keeps it shared.
 */
import { fact, type Code, type Fact, type Param, type Params } from "./fact";
import { word } from "./word";
import type { PlanKind } from "./words";

/** A param that is an object. */
export type Part = Exclude<Param, string | number | boolean | null>;

/** In a packed fact, this stands for the shared part with that position. */
export interface Pointer {
  at: number;
}

/** A fact or a part whose shared parts are pointers. */
export type PackedPart = Part | Pointer;

/** A copy with each part that lies directly inside it replaced. */
export function withInner(part: Part, replace: (inner: Part) => unknown): Part {
  const visit = (param: Param): Param =>
    typeof param === "object" && param !== null ? (replace(param) as Param) : param;
  if ("list" in part) return { ...part, list: part.list.map(visit) };
  if ("quoted" in part) return { quoted: visit(part.quoted) as string };
  if (!("code" in part) || !part.params) return part;
  const params: Params = {};
  for (const name in part.params) params[name] = visit(part.params[name]);
  return fact(part.code, params);
}

function once<Value>(compute: (part: Part) => Value): (part: Part) => Value {
  const known = new Map<Part, Value>();
  return (part) => {
    let value = known.get(part);
    if (value === undefined) known.set(part, (value = compute(part)));
    return value;
  };
}

/** As `word`, for many facts of one kind of plan. */
export function worderFor(kind: PlanKind): (given: Fact) => string {
  const wordOnce = once((part) => word(withInner(part, visit) as Fact, kind));
  const visit = (part: Part): Param => ("code" in part ? wordOnce(part) : withInner(part, visit));
  return wordOnce;
}

/** Gives copies of facts in which `rewrite` has had each part, the inner ones first. */
export function rewriterOf(rewrite: (part: Part) => Part): (given: Fact) => Fact {
  const visit: (part: Part) => Part = once((part) => rewrite(withInner(part, visit)));
  return (given) => visit(given) as Fact;
}

/** Makes facts fit for JSON, which would repeat each shared part. `all` must hold every fact that is to be packed. */
export function packerOf(all: Iterable<Fact>): { shared: PackedPart[]; pack: (given: Fact) => PackedPart } {
  const uses = new Map<Part, number>();
  const count = (part: Part): void => {
    const before = uses.get(part) ?? 0;
    uses.set(part, before + 1);
    if (before === 0) withInner(part, count);
  };
  for (const given of all) count(given);
  const shared: PackedPart[] = [];
  const pointerTo = once((part): Pointer => ({ at: shared.push(withInner(part, pack)) - 1 }));
  const pack = (part: Part): PackedPart => (uses.get(part) === 1 ? withInner(part, pack) : pointerTo(part));
  return { shared, pack };
}

/** Undoes `packerOf`. A shared part points only to those before it. */
export function unpackerOf(shared: readonly PackedPart[]): (packed: PackedPart) => Fact {
  const parts: Part[] = [];
  const unpack = (part: PackedPart): Part => ("at" in part ? parts[part.at] : withInner(part, unpack));
  for (const part of shared) parts.push(unpack(part));
  return (packed) => unpack(packed) as Fact;
}

/** "A or B or C", where `code` joins a `first` and a `second`. There must be at least one. */
export const chained = (code: Code, facts: Fact[]): Fact =>
  facts.reduce((first, second) => fact(code, { first, second }));
