import { GROUP_TABLE } from "../../model/plan/fields";
import { foldGroupName, groupFinder } from "../../model/plan/group-names";
import type { Group, Job } from "../../model/plan/plan";
import { fact, quoted, reference, sentences, type Param } from "../../wording/fact";
import type { Draft } from "../assemble/draft";
import { Roster } from "../assemble/roster";
import type { Table } from "../assemble/table";
import { cellReaders, cellsBy, ItemWriter } from "./item-rows";

/** An unchanged job stays the same object, which later steps use to skip it. */
const inGroup = (job: Job, group: string | null): Job => (job.group === group ? job : { ...job, group });

/** The groups, and the jobs with each group spelt as its row spells it, so that a capital letter drops no limit. */
export function readGroups(tables: Table[], kept: Group[], draft: Draft): { groups: Group[]; jobs: Job[] } {
  const {
    jobs: { items: jobs, kind },
    problems,
  } = draft;
  const repairs = draft.repairsOf("group");
  const roster = new Roster("group", kept);
  const writer = new ItemWriter(GROUP_TABLE, roster);
  for (const table of tables) {
    const readers = cellReaders(table, "groups");
    table.forEachRow((cells, place) => writer.write(table, cellsBy(readers, cells, place), place));
  }
  const alike = groupFinder(roster.items);
  // A group with no row goes by its first spelling.
  const unlisted = new Map<string, string>();
  const respelt = jobs.map((job) => {
    if (job.group === null) return job;
    const group = repairs.get(job.group) ?? job.group;
    const found = roster.find(group);
    const listed = typeof found === "number" ? roster.items[found] : alike(group);
    if (listed) return inGroup(job, listed.key);
    const name = foldGroupName(group);
    if (!unlisted.has(name)) unlisted.set(name, group);
    return inGroup(job, unlisted.get(name) ?? null);
  });

  const place = tables[0] && { file: tables[0].file };
  const used = new Set(respelt.map(({ group }) => group));
  const unused = new Roster(
    "group",
    roster.items.filter(({ key }) => !used.has(key)),
  );
  if (place && used.size === Number(used.has(null)) && unused.items.length > 0)
    problems.warn(place, fact("group.noneNamed", { kind }));
  // Warn of a group with no limit if limits are being imported, or if an unused limit or a slip suggests a misspelling.
  const isListExpected = (place && roster.items.length > 0) || unused.items.length > 0;
  const keptGroups = new Set(draft.keptJobs.map(({ group }) => group));
  for (const group of roster.items.length > 0 ? unlisted.values() : []) {
    if (!isListExpected && (keptGroups.has(group) || !roster.mendOf(group).doubt?.isSure)) continue;
    problems.warn(place ?? null, () => {
      const named = (key: string): Param => quoted(reference("group", { key }));
      const { repair, doubt } = roster.mendOf(group);
      // A title that two names share makes them close, so only a slip points to a group that has jobs.
      const isOffered = repair !== undefined && (doubt?.isSure || !used.has(repair.to));
      const nearest = isOffered ? repair.to : unused.nearest(group);
      const told =
        nearest !== null && used.has(nearest)
          ? sentences(
              fact("name.noLimit", { kind, group: named(group) }),
              fact("name.nearest", { nearest: named(nearest) }),
            )
          : fact("group.notListed", { kind, group: named(group), nearest: nearest === null ? null : named(nearest) });
      return { fact: told, doubt, ...(isOffered && { repair }) };
    });
  }
  return { groups: roster.items, jobs: respelt };
}
