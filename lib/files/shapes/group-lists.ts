/** A list of supervisors may give each one's projects, in one cell or side by side. */
import { fact, quoted } from "../../wording/fact";
import type { Draft } from "../assemble/draft";
import type { Table } from "../assemble/table";
import { isRefusal } from "../common/meaning";
import { CODES, splitterFor } from "./split";

/** Puts each listed job in its row's group. Where no table lists the jobs, this one does. */
export function readGroupLists(table: Table, { jobs }: Draft): void {
  const columns = table.columns("list");
  const groupOf = table.reader("group");
  if (columns.length === 0 || !groupOf) return;
  const isKnown = (label: string): boolean => jobs.find(jobs.repaired(label)) !== "unknown";
  const split = splitterFor(columns[0].values, jobs.isClosed ? isKnown : null);
  const labelsIn = (cell: string): string[] =>
    CODES.test(cell) && !isKnown(cell) ? cell.split(/ +/) : columns.length > 1 ? [cell] : split(cell);
  const owners = new Map<number, string>();
  table.forEachRow((cells, place) => {
    const group = groupOf(cells);
    for (const label of columns.flatMap(({ index }) =>
      cells[index] ? labelsIn(cells[index].replace(/^\[|\]$/g, "")) : [],
    )) {
      const job = isRefusal(label) && label !== "0" ? null : jobs.resolve(label, place, false, "name");
      const owner = job === null ? undefined : owners.get(job);
      if (job !== null && owner === undefined) owners.set(jobs.update(job, { group }, place) ?? job, group);
      else if (owner !== undefined && owner !== group)
        table.problems.warn(place, fact("job.twoGroups", { job: quoted(label), owner: quoted(owner) }));
    }
  });
}
