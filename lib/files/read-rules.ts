/** The wishes, history and rules of the plan that is being read: those that it keeps, with the files' rows over them. */
import { spanFact } from "../base/calendar";
import { looseKey } from "../model/plan/item-warnings";
import { firstShiftOf, type Plan } from "../model/plan/plan";
import { mergedRows, SUBJECT_OF, withoutWorkers } from "../model/plan/rule-edits";
import { RULE_TABLES, type RuleRows, type RuleTable, type RuleTables, type Wish } from "../model/plan/rule-rows";
import { idleWishesIn, lateHistoryIn } from "../rules/outdated";
import { ruleChecker } from "../rules/problems";
import { fact, quoted, reference, type Quoted } from "../wording/fact";
import type { Draft } from "./assemble/draft";
import type { RowPlace, Table } from "./assemble/table";
import { rowFact } from "./common/problems";
import { readRuleTable } from "./shapes/rule-tables";

const personIn = ({ worker }: { worker: string }): Quoted => quoted(reference("worker", { key: worker }));

export class RuleReading {
  readonly tables: RuleTables;
  private readonly placeOf = new Map<object, RowPlace>();
  /** The subjects of the plan's own rows, for each table that has been asked about. */
  private readonly subjects: Partial<Record<RuleTable, Set<string>>> = {};

  /** The draft must have all its workers and jobs. */
  constructor(
    private readonly base: Plan,
    private readonly draft: Draft,
    of: (name: RuleTable) => Table[],
    keeps: (name: RuleTable) => boolean,
    private readonly allowsOutdated: boolean,
  ) {
    const oldJobs = new Set(base.wishes.length > 0 ? base.jobs.map(({ key }) => key) : []);
    const mayBeIdle = (wish: Wish): boolean => !oldJobs.has(wish.job) && this.isExcused("wishes", wish);
    const kept = this.stillThere(base, keeps);
    const merged = <Name extends RuleTable>(name: Name): RuleRows[Name][] => {
      // Where the people or the jobs could not be read, every row would only say so again.
      const given = readRuleTable(name, draft.jobs.isQuiet ? [] : of(name), draft, mayBeIdle);
      for (const [row, place] of given) this.placeOf.set(row, place);
      return mergedRows(kept[name], this.withoutRepeats(name, given), SUBJECT_OF[name]);
    };
    this.tables = { wishes: merged("wishes"), history: merged("history"), rules: merged("rules") };
  }

  /** Whether a row of the files may be outdated: the plan has it already, or the settings say so. */
  private isExcused<Name extends RuleTable>(name: Name, row: RuleRows[Name]): boolean {
    const tables: RuleTables = this.base;
    const subjectOf = SUBJECT_OF[name];
    return this.allowsOutdated || (this.subjects[name] ??= new Set(tables[name].map(subjectOf))).has(subjectOf(row));
  }

  /** A fault is an error in a new row, and a warning in one that the plan already had. */
  reportFaults(plan: Plan): void {
    this.reportLateHistory(plan);
    if (plan.rules.length + plan.wishes.length > 0) this.reportLookalikeTypes();
    const { problems, jobs } = this.draft;
    const idle = idleWishesIn(plan);
    if (idle.length > 0)
      problems.warn(null, fact("read.idleWishes", { n: idle.length, type: quoted(idle[0].job), kind: jobs.kind }));
    if (plan.rules.length === 0) return;
    const faultsOf = ruleChecker(plan);
    plan.rules.forEach((rule, at) => {
      const place = this.placeOf.get(rule);
      for (const { fact: fault, level } of problems.isHopeless ? [] : faultsOf(rule)) {
        const isError = level === "malformed" || (level === "absent" && !this.isExcused("rules", rule));
        if (place) problems[isError ? "error" : "warn"](place, fault);
        else if (level !== "ignored") problems.warn(null, fact("rule.outlived", { number: at + 1, problem: fault }));
      }
    });
  }

  /** A rule for "Night" would silently miss the shift typed "Night.". */
  private reportLookalikeTypes(): void {
    const seen = new Map<string, string>();
    for (const type of this.draft.types.all) {
      const other = seen.get(looseKey(type));
      if (other === undefined) seen.set(looseKey(type), type);
      else this.draft.problems.warn(null, fact("read.lookalikeTypes", { type: quoted(type), other: quoted(other) }));
    }
  }

  private reportLateHistory(plan: Plan): void {
    const { problems } = this.draft;
    const first = firstShiftOf(plan);
    const late = lateHistoryIn(plan);
    for (const shift of late) {
      const place = this.placeOf.get(shift);
      if (place && first)
        problems[this.isExcused("history", shift) ? "warn" : "error"](
          place,
          fact("historyRow.notBefore", { shift: spanFact(shift), first: spanFact(first) }),
        );
    }
    const stored = late.filter((shift) => !this.placeOf.has(shift)).length;
    if (stored > 0) problems.warn(null, fact("read.historyNotBefore", { n: stored }));
  }

  private stillThere(base: Plan, keeps: (name: RuleTable) => boolean): RuleTables {
    const { workers, jobs, problems } = this.draft;
    const rowsOf = <Name extends RuleTable>(name: Name): RuleTables[Name] | [] => (keeps(name) ? base[name] : []);
    const before = { wishes: rowsOf("wishes"), history: rowsOf("history"), rules: rowsOf("rules") };
    const kept = withoutWorkers(before, (key) => workers.indexOfKey(key) === undefined);
    if (kept.wishes.length > 0) {
      const gone = new Set(base.jobs.map(({ key }) => key).filter((key) => jobs.indexOfKey(key) === undefined));
      kept.wishes = kept.wishes.filter(({ job }) => !gone.has(job));
    }
    for (const table of RULE_TABLES) {
      const lost = before[table].length - kept[table].length;
      if (lost > 0) problems.warn(null, fact("read.rowsLost", { table, lost, kind: jobs.kind }));
    }
    return kept;
  }

  /** Nobody works one shift twice. Each wish and each rule counts, even if another is like it. */
  private withoutRepeats<Name extends RuleTable>(name: Name, given: Map<RuleRows[Name], RowPlace>): RuleRows[Name][] {
    const firstAt = new Map<string, RowPlace>();
    return [...given].flatMap(([row, place]) => {
      if (!("worker" in row)) return [row];
      const subject = SUBJECT_OF[name](row);
      const first = firstAt.get(subject);
      if (!first) firstAt.set(subject, place);
      else
        this.draft.problems.warn(place, () =>
          fact(name === "history" ? "historyRow.repeated" : "wishRow.repeated", {
            worker: personIn(row),
            first: rowFact(first, place),
            kind: this.draft.jobs.kind,
          }),
        );
      return first && name === "history" ? [] : [row];
    });
  }
}
