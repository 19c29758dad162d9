import { GROUP_TABLE } from "../../plan/fields";
import type { Group, Job } from "../../plan/plan";
import { quote } from "../../plan/words";
import { Roster } from "../assemble/roster";
import type { Problems } from "../problems";
import { ItemWriter } from "./items";
import type { Table } from "./table";

/** The groups, and the jobs with each group spelt as its row spells it, so that a capital letter drops no limit. */
export function readGroups(
  tables: Table[],
  kept: Group[],
  jobs: Job[],
  problems: Problems,
): { groups: Group[]; jobs: Job[] } {
  const roster = new Roster("group", kept);
  const writer = new ItemWriter(GROUP_TABLE, roster);
  for (const table of tables) {
    const [group, capacity] = [table.reader("group"), table.reader("capacity")];
    table.forEachRow((cells, place) =>
      writer.write(table, { group: group?.(cells), capacity: capacity?.(cells) }, place),
    );
  }
  const unlisted = new Set<string>();
  const respelt = jobs.map((job) => {
    if (job.group === null) return job;
    const found = roster.find(job.group);
    if (typeof found === "number") return { ...job, group: roster.items[found].key };
    unlisted.add(job.group);
    return job;
  });

  const place = tables[0] && { file: tables[0].file };
  const used = new Set(respelt.map(({ group }) => group));
  const unused = new Roster(
    "group",
    roster.items.filter(({ key }) => !used.has(key)),
  );
  if (place && used.size === Number(used.has(null)) && unused.items.length > 0)
    problems.warn(place, 'no job names a group, so these limits do nothing. Add a column "group" to the jobs table.');
  // In a plan that has limits already, a group with no row is worth a word only where it looks like a slip.
  if ((place && roster.items.length > 0) || unused.items.length > 0) {
    for (const group of unlisted) {
      problems.warn(place ?? null, () => {
        const nearest = unused.nearest(group);
        const remedy =
          nearest === null ? "Add a row to give it one." : `The nearest group with no jobs is ${quote(nearest)}.`;
        return `group ${quote(group)} is not among the groups, so it has no limit. ${remedy}`;
      });
    }
  }
  return { groups: roster.items, jobs: respelt };
}
