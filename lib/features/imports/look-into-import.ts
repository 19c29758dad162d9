/** What a preview leaves out for its size. These read the files again, in a thread. */
import { parseContent, type ContentText } from "../../db/plan/content-text";
import { entryOf, type Entry } from "../../files/common/repair";
import type { InputFile } from "../../files/open/grid";
import { readInto } from "../../files/read-into";
import { readPlan, type ReadOptions } from "../../files/read-plan";
import type { ChangedTable, ChangeListener, RowChange, Verb } from "../../model/plan/diff";
import { emptyPlan } from "../../model/plan/plan";

export type Reread = Omit<ReadOptions, "base"> & { content?: ContentText; isInUse?: boolean };

export interface ChangeQuery {
  table: ChangedTable;
  verb: Verb;
  search: string;
  /** How many to pass over, and how many to give. */
  offset: number;
  limit: number;
}

export interface FoundChanges {
  /** Of all that the search finds. */
  total: number;
  offset: number;
  changes: RowChange[];
}

export type Entries = Record<"worker" | "job" | "group", Entry[]>;

export function findChanges(files: InputFile[], { content, ...options }: Reread, query: ChangeQuery): FoundChanges {
  const { offset, limit } = query;
  const found: FoundChanges = { total: 0, offset, changes: [] };
  const search = query.search.trim().toLowerCase();
  const isWanted = ({ label, values }: RowChange): boolean =>
    [label, ...values.flatMap(({ before, after }) => [before, after])].some((text) =>
      text.toLowerCase().includes(search),
    );
  const onChange: ChangeListener = (table, verb, describe) => {
    if (table !== query.table || verb !== query.verb || (search && !isWanted(describe()))) return;
    if (found.total++ >= offset && found.changes.length < limit) found.changes.push(describe());
  };
  readInto(files, { ...options, base: content && parseContent(content), onChange });
  return found;
}

/** All that a name may be mended to. */
export function findEntries(files: InputFile[], { content, ...rest }: Reread): Entries {
  const options = { ...rest, base: content ? parseContent(content) : emptyPlan() };
  const { plan, problems } = readPlan(files, options);
  // In some tables an unknown name is an error. The other sheets still say who there is.
  const sheets = { ...options.corrections?.sheets };
  for (const { severity, file } of problems) if (severity === "error" && file) sheets[file] = { shape: "skip" };
  const { workers, jobs, groups } =
    plan ?? readPlan(files, { ...options, corrections: { ...options.corrections, sheets } }).plan ?? options.base;
  const groupKeys = new Set([...groups.map(({ key }) => key), ...jobs.flatMap(({ group }) => group ?? [])]);
  return { worker: workers.map(entryOf), job: jobs.map(entryOf), group: [...groupKeys].map((key) => ({ key })) };
}
