/** A row for each stretch of time in which someone can work. */
import { timedKey } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { fact } from "../../wording/fact";
import type { Draft } from "../assemble/draft";
import { TICK } from "../assemble/pair-rows";
import type { Table } from "../assemble/table";
import { answerOf } from "../common/meaning";
import { JobFinder } from "./jobs";
import { People } from "./people";
import { Times } from "./times";

/** They can take each shift that lies within a stretch. Where the plan has no shifts, each stretch is one. */
export function prepareAvailability(table: Table, draft: Draft): (() => void) | null {
  const times = new Times(table);
  if (!times.isReadable) return null;
  return () => {
    const shifts = draft.jobs.items
      .flatMap(({ start, end }, job) => (start && end ? { start, end, job } : []))
      .sort((a, b) => Number(a.start > b.start) - Number(a.start < b.start));
    const firstFrom = (start: string): number => {
      let low = 0;
      let high = shifts.length;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (shifts[middle].start < start) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    const people = new People(table, draft);
    const finder = new JobFinder(table, draft);
    const answerIn = table.reader("answer");
    table.forEachRow((cells, place) => {
      const span = times.of(cells, place, true);
      if ("label" in span) throw new InputError(fact("date.noStart"));
      const worker = people.find(cells, place);
      if (worker === null) return;
      draft.answeredAnew.add(worker);
      if (answerIn && answerOf(answerIn(cells)) === "no") return;
      const own = shifts.length === 0 ? finder.find({ job: timedKey("", span), ...span }, place, "row") : null;
      if (own !== null) draft.addPair(table, worker, own, TICK, place);
      for (let at = firstFrom(span.start); at < shifts.length && shifts[at].start < span.end; at++)
        if (shifts[at].end <= span.end) draft.addPair(table, worker, shifts[at].job, TICK, place);
    });
  };
}
