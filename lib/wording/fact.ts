/** What there is to say, as data. A fact is plain JSON, so it can be stored, sent between threads and worded later. */
import type { Code } from "./en";
import { excerpt, type PlanKind } from "./words";

export type { Code };

export interface Fact {
  code: Code;
  params?: Params;
}

export type Params = Record<string, Param>;

export type Param = string | number | boolean | null | Fact | Reference | List | Quoted | FileName;

export type Side = "worker" | "job" | "group";

/** A worker, job or group. `name` is what to call it, where that is not its key. Renaming and erasing follow these. */
export interface Reference {
  side: Side;
  key: string;
  name?: string;
}

/** "A, B and C". With a `total` above its length, it ends with "and 5 more". */
export interface List {
  list: Param[];
  total?: number;
  /** In place of "and": "or", commas alone, a space between sentences, or a line each. */
  join?: "or" | "comma" | "space" | "line";
}

/** Shown in quotes, on one line and cut short. */
export interface Quoted {
  quoted: string | Reference;
}

/** A file may be named after a person, so erasing looks at these too. */
export interface FileName {
  file: string;
}

export const fact = (code: Code, params?: Params): Fact => (params ? { code, params } : { code });

export function reference(side: Side, { key, name }: { key: string; name?: string | null }): Reference {
  return name && name !== key ? { side, key, name } : { side, key };
}

/** Keeps only what will be shown. A cell may be huge, or hold a character that Postgres cannot store. */
export const quoted = (text: Quoted["quoted"]): Quoted => ({ quoted: typeof text === "string" ? excerpt(text) : text });

export const fileName = (file: string): FileName => ({ file });

export function list(items: readonly Param[], total: number = items.length): List {
  return total > items.length ? { list: [...items], total } : { list: [...items] };
}

/** As `list`, naming only the first `most`. */
export const listFirst = <Item>(items: readonly Item[], most: number, paramOf: (item: Item) => Param): List =>
  list(items.slice(0, most).map(paramOf), items.length);

export const joined = (join: NonNullable<List["join"]>, items: readonly Param[]): List => ({ list: [...items], join });

/** One sentence after another. Those that are false or missing are left out. */
export function sentences(...facts: (Fact | false | null | undefined)[]): Fact {
  const present = facts.filter((each): each is Fact => Boolean(each));
  return present.length === 1 ? present[0] : fact("text", { text: joined("space", present) });
}

export interface Rewrites {
  reference?: (found: Reference) => Reference;
  file?: (name: string) => string;
  /** Called for the fact and each fact inside it, after its params. */
  fact?: (found: Fact) => Fact;
}

/** A copy of the fact with its references, file names or inner facts rewritten, however deep they lie. */
export function rewritten(given: Fact, rewrites: Rewrites): Fact {
  const visit = (param: Param): Param => {
    if (typeof param !== "object" || param === null) return param;
    if ("code" in param) return rewritten(param, rewrites);
    if ("side" in param) return rewrites.reference?.(param) ?? param;
    if ("list" in param) return { ...param, list: param.list.map(visit) };
    if ("file" in param) return fileName(rewrites.file?.(param.file) ?? param.file);
    return quoted(visit(param.quoted) as Quoted["quoted"]);
  };
  const entries = given.params && Object.entries(given.params).map(([name, param]) => [name, visit(param)]);
  const copy = fact(given.code, entries && (Object.fromEntries(entries) as Params));
  return rewrites.fact?.(copy) ?? copy;
}

/** The fact in the words of another kind of plan. */
export const withKind = (given: Fact, kind: PlanKind): Fact =>
  rewritten(given, { fact: (found) => (found.params?.kind ? fact(found.code, { ...found.params, kind }) : found) });
