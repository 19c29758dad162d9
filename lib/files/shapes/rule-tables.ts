/** Tables of wishes, history and rules. They add no people or jobs, so a name that fits none is an error. */
import { InputError } from "../../base/errors";
import { breakConflict, SCHEMAS } from "../../model/plan/fields";
import { assertWithinLimit } from "../../model/plan/limits";
import type { PastShift, PlanRule, RuleRows, RuleTable, Wish } from "../../model/plan/rule-rows";
import { skillsHeldBy } from "../../model/plan/skills";
import { cellsOf, readRow } from "../../model/plan/table-schema";
import { fact, quoted } from "../../wording/fact";
import type { Draft } from "../assemble/draft";
import type { RowPlace, Table } from "../assemble/table";
import { cellReaders, type Cells } from "./item-rows";
import { isRefusal } from "../common/meaning";
import { JobsByDay } from "./jobs-by-day";
import { People } from "./people";
import { daysReader } from "./rule-days";
import { splitterFor } from "./split";
import { Times } from "./times";

/** Gives a row, or one for each job that it means, from its cells and from those of them that need no more than their column's own reader. */
type RowReader<Row> = (cells: string[], plain: Cells, place: RowPlace) => Row | Row[];

/** Tells whether a wish may name a type that no job has. */
type IdleTest = (wish: Wish) => boolean;

function wishReader(table: Table, draft: Draft, mayBeIdle: IdleTest): RowReader<Wish> | null {
  const people = new People(table, draft);
  const [dates] = table.columns("date");
  const calendar = table.calendar(dates?.values ?? []);
  const byDay = dates && new JobsByDay(draft.jobs.items);
  if (!calendar) return null;
  return (cells, plain, place) => {
    const worker = people.keyIn(cells);
    const day = dates && cells[dates.index];
    if (day && byDay) {
      const when = calendar.when(day);
      if (!when) throw new InputError(fact("date.notDate", { column: "date", cell: quoted(day) }));
      const jobs = byDay.meant({ ...when, rest: isRefusal(plain.job ?? "") ? "" : (plain.job ?? "") });
      if (jobs.length === 0)
        table.problems.warn(place, () => fact("row.noShiftThen", { day: quoted(`${plain.job ?? ""} ${day}`.trim()) }));
      return jobs.map((job) => readRow<Wish>(SCHEMAS.wishes, { ...plain, worker, job: draft.jobs.items[job].key }));
    }
    const wish = readRow<Wish>(SCHEMAS.wishes, { ...plain, worker });
    const type = draft.typeNamed(wish.job, true);
    if (type === undefined && draft.jobs.find(draft.jobs.repaired(wish.job)) === "unknown" && mayBeIdle(wish))
      return wish;
    return { ...wish, job: type ?? draft.jobs.keyOf(wish.job, draft.types.all) };
  };
}

function historyReader(table: Table, draft: Draft): RowReader<PastShift> | null {
  const people = new People(table, draft);
  const times = new Times(table);
  if (!times.isReadable) return null;
  return (cells, plain, place) => {
    const when = times.of(cells, place);
    if ("label" in when) throw new InputError(fact("historyRow.noTimes"));
    const shift = readRow<PastShift>(SCHEMAS.history, { ...plain, ...when, worker: people.keyIn(cells) });
    const conflict = breakConflict(shift);
    if (conflict) throw new InputError(conflict);
    return { ...shift, types: shift.types.map((type) => draft.types.find(type) ?? type) };
  };
}

function ruleReader(table: Table, { workers, types }: Draft): RowReader<PlanRule> | null {
  const daysIn = daysReader(table);
  if (!daysIn) return null;
  const [namesOf, skillsOf, thenOf] = (["worker", "skill", "then"] as const).map((role) => table.reader(role, ";"));
  const splitNames = splitterFor([], (name) => workers.find(workers.repaired(name)) !== "unknown");
  const isHeld = skillsHeldBy(workers.items);
  // A skill from a clean table may hold a comma.
  const listIn = (cell: string = ""): string =>
    cell
      .split(/[;\n]/)
      .flatMap((entry) => (isHeld(entry.trim()) ? entry : entry.split(",")))
      .join(";");
  const spelt = (type: string): string => types.find(type) ?? type;
  return (cells, plain) => {
    const lists = { worker: "", skill: listIn(skillsOf?.(cells)), then: listIn(thenOf?.(cells)), days: daysIn(cells) };
    const rule = readRow<PlanRule>(SCHEMAS.rules, { ...plain, ...lists });
    const cell = namesOf?.(cells) ?? "";
    const names = cell === "" ? [] : splitNames(cell);
    const isEveryone = names.length === 1 && EVERYONE.test(names[0]) && workers.find(names[0]) === "unknown";
    if (cell !== "" && names.length === 0) throw new InputError(fact("ruleRow.noNames", { cell: quoted(cell) }));
    return {
      ...rule,
      workers: isEveryone ? [] : [...new Set(names.map((name) => workers.keyOf(name)))],
      types: [...new Set(rule.types.map(spelt))],
      then: rule.then.map((entry) => (isHeld(entry) ? entry : spelt(entry))),
    };
  };
}

const EVERYONE = /^(everyone|everybody|all|\*)$/i;

const READERS: {
  [Name in RuleTable]: (table: Table, draft: Draft, mayBeIdle: IdleTest) => RowReader<RuleRows[Name]> | null;
} = {
  wishes: wishReader,
  history: historyReader,
  rules: ruleReader,
};

/** Each row of these sheets, with where it stands. */
export function readRuleTable<Name extends RuleTable>(
  name: Name,
  tables: Table[],
  draft: Draft,
  mayBeIdle: IdleTest,
): Map<RuleRows[Name], RowPlace> {
  const rows = new Map<RuleRows[Name], RowPlace>();
  const { problems } = draft;
  for (const table of tables) {
    const read = READERS[name](table, draft, mayBeIdle);
    const readers = cellReaders(table, name);
    if (!read) continue;
    table.forEachRow((cells, place) => {
      if (problems.isHopeless) return;
      const plain: Cells = {};
      for (const [column, cellOf] of readers) plain[column] = cellOf(cells, place);
      const given = read(cells, plain, place);
      for (const row of Array.isArray(given) ? given : [given]) {
        rows.set(row, place);
        table.show(() => cellsOf(SCHEMAS[name], { ...row }));
      }
      problems.attemptOrStop(() => assertWithinLimit(name, rows.size));
    });
  }
  return rows;
}
