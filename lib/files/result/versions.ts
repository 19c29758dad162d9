/** Reads each sheet of an exported result twice, by its keys and by its names, to find where it was edited. */
import { distinctBy } from "../../base/lists";
import { pairText, type KeyPair, type Labelled } from "../../model/plan/plan";
import type { Report } from "../../model/result/report";
import type { Place } from "../common/problems";
import { Directory } from "./directory";
import type { ListedRow, Listing, Mention } from "./listings";
import type { VersionName } from "./version-labels";

export type Row = KeyPair & { place: Place };
export type Side = keyof KeyPair;
export type Directories = Record<Side, Directory>;

export interface Version {
  name: VersionName;
  rows: Row[];
  /** Equal for versions with the same pairs. */
  content: string;
}

/** A name that belongs neither to the key beside it nor to exactly one other item. */
export interface StrayName extends Required<Mention> {
  side: Side;
  place: Place;
}

const NAMES: Record<Listing["kind"], [byKeys: VersionName, byNames: VersionName]> = {
  list: ["keys", "names"],
  "by-job": ["by-job", "by-job-names"],
  "by-group": ["by-group", "by-group-names"],
};

export const contentOf = (pairs: KeyPair[]): string => pairs.map(pairText).sort().join("\0");

export const directoriesOf = ({ workers, jobs }: Record<"workers" | "jobs", Labelled[]>): Directories => ({
  worker: new Directory(workers),
  job: new Directory(jobs),
});

/** With `exported`, the names are those of that result, which the plan may have changed since. */
export function versionsOf(
  listings: Listing[],
  ofPlan: Directories,
  exported?: Report,
): { versions: Version[]; strays: StrayName[] } {
  const first = exported ? directoriesOf(exported) : ofPlan;
  const strays: StrayName[] = [];
  const find = (side: Side, name: string, near?: string): string | undefined =>
    first[side].find(name, near) ?? ofPlan[side].find(name, near);
  const listed = exported ? undefined : workersOfList(listings);

  const byKey = (side: Side, { key, name = "" }: Mention): string => {
    // "By job" has only people's names, and the list beside it says whose they are.
    if (key === undefined) return name && ((side === "worker" && listed?.find(name)) || (find(side, name) ?? name));
    return key === "" || first[side].get(key) ? key : (find(side, key) ?? key);
  };
  const byName = (side: Side, row: ListedRow, hasNames: boolean): string => {
    const { name } = row[side];
    const key = byKey(side, row[side]);
    if (name === undefined || row[side].key === undefined) return key;
    if (name === "") return hasNames && first[side].get(key)?.name ? "" : key;
    if (key === "") return find(side, name) ?? name;
    if (!first[side].get(key) || first[side].isCalled(key, name) || ofPlan[side].isCalled(key, name)) return key;
    const other = find(side, name, key);
    if (other === undefined) strays.push({ side, key, name, place: row.place });
    return other ?? key;
  };

  const versions: Version[] = [];
  for (const { kind, rows } of listings) {
    const hasWorkerNames = rows.some(({ worker }) => worker.name);
    const hasJobNames = rows.some(({ job }) => job.name);
    const readings = [
      rows.map(({ worker, job, place }) => ({ worker: byKey("worker", worker), job: byKey("job", job), place })),
      rows.map((row) => ({
        worker: byName("worker", row, hasWorkerNames),
        job: byName("job", row, hasJobNames),
        place: row.place,
      })),
    ];
    // "By group" leaves out the jobs that have no group.
    const whole = kind === "by-group" ? (exported?.result.assignments ?? versions.at(0)?.rows ?? []) : [];
    const place = { file: listings[0].rows.at(0)?.place.file ?? "" };
    const rest = whole
      .filter(({ job }) => !first.job.get(job)?.group)
      .map(({ worker, job }) => ({ worker, job, place }));
    readings.forEach((reading, at) => {
      const own = reading.filter(({ worker, job }) => worker && job);
      const given = new Set(rest.length > 0 ? own.map(pairText) : []);
      const all = [...own, ...rest.filter((pair) => !given.has(pairText(pair)))];
      versions.push({ name: NAMES[kind][at], rows: all, content: contentOf(all) });
    });
  }
  return { versions, strays };
}

function workersOfList(listings: Listing[]): Directory {
  const rows = listings.find(({ kind }) => kind === "list")?.rows ?? [];
  const workers = rows.flatMap(({ worker: { key, name } }) => (key ? { key, name: name || null } : []));
  return new Directory(distinctBy(workers, ({ key }) => key));
}
