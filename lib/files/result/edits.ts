/** Decides which version of an exported result counts, so that no edit to it is passed over without a word. */
import { distinctBy } from "../../base/lists";
import { labelOf, pairText, type Plan } from "../../model/plan/plan";
import { tellShift } from "../../model/plan/shift-words";
import type { Report } from "../../model/result/report";
import { listSome, quote } from "../../wording/words";
import type { Problems } from "../common/problems";
import type { Recognised } from "../recognise/recognise";
import { listingsIn, type Listing } from "./listings";
import { warnOfUnreadEdits } from "./unread-edits";
import { VERSION_LABELS, type VersionName } from "./version-labels";
import { contentOf, directoriesOf, versionsOf, type Directories, type Version } from "./versions";

export interface EditOptions {
  /** The user's answer to which version counts. */
  version?: VersionName;
  /** Results that the file may be an export of. A version that equals one was not edited. */
  earlier?: Report[];
}

const MOST_NAMED = 3;

/** The first version with each content. */
const distinct = (versions: Version[]): Version[] =>
  versions.filter(({ content }, at) => versions.findIndex((other) => other.content === content) === at);

/**
 * The version to read, or undefined for a file that is no export. Where versions differ and nothing says which was
 * edited, it asks, or without `mayAsk` takes the first with a warning.
 */
export function pickVersion(
  file: string,
  sheets: Recognised[],
  plan: Plan,
  { version: answer, earlier = [], mayAsk }: EditOptions & { mayAsk: boolean },
  problems: Problems,
): Version | undefined {
  const listings = listingsIn(sheets);
  if (listings.length === 0) return undefined;
  const directories = directoriesOf(plan);
  const found = findEdit(listings, directories, earlier);
  const { versions, strays } = found ?? versionsOf(listings, directories);
  const differing = distinct(versions);
  const picked = versions.find(({ name }) => name === answer) ?? found?.edited;
  const version = picked ?? versions[0];

  if (differing.length > 1) {
    const difference = tellDifference(differing, directories);
    const read = `Allot read ${VERSION_LABELS[version.name]}`;
    if (!picked && mayAsk) {
      const answers = differing.map(({ name }) => name);
      const message = `its parts disagree about who has what. ${difference} Which one should count? Changes to the others are left out.`;
      problems.ask({ file }, message, { setting: "version", answers });
    } else if (version !== found?.edited)
      problems.warn({ file }, `its parts disagree about who has what. ${difference} ${read}, and no change elsewhere.`);
    else if (version.name !== "keys")
      problems.warn({ file }, `one part was edited after the export. ${difference} ${read}, where the edit is.`);
  }
  const named = distinctBy(strays.toReversed(), ({ side, key, name }) => [side, key, name].join("\0")).toReversed();
  warnOfUnreadEdits({ sheets, listings, versions, strays: named }, plan, directories, problems);
  return version;
}

/** Where the file is one of the `earlier` results with a single version changed, that version. */
function findEdit(
  listings: Listing[],
  directories: Directories,
  earlier: Report[],
): (ReturnType<typeof versionsOf> & { edited: Version }) | undefined {
  const fits = earlier.flatMap((report) => {
    const reading = versionsOf(listings, directories, report);
    const exported = contentOf(report.result.assignments);
    const edits = distinct(reading.versions.filter(({ content }) => content !== exported));
    const isOfIt = reading.versions.some(({ content }) => content === exported);
    return isOfIt && edits.length <= 1 ? { ...reading, edited: edits.at(0) ?? reading.versions[0] } : [];
  });
  return distinct(fits.map(({ edited }) => edited)).length === 1 ? fits[0] : undefined;
}

/** Such as: "Ada" has "Robots" in the columns worker and job, but "Chess" in the sheet "By job". */
function tellDifference(versions: Version[], directories: Directories): string {
  const pairs = versions.map(({ rows }) => new Set(rows.map(pairText)));
  const disputed = versions.map(({ rows }) => rows.filter((row) => !pairs.every((set) => set.has(pairText(row)))));
  const people = [...new Set(disputed.flat().map(({ worker }) => worker))];
  if (people.length === 0) return "One of them lists a pair twice.";
  const nameOf = (key: string): string => quote(labelOf(directories.worker.get(key) ?? { key }));
  const jobOf = ({ job: key }: { job: string }): string =>
    quote(tellShift(directories.job.get(key) ?? { key, name: null }));
  const parts = versions
    .map(({ name }, at) => ({ name, own: disputed[at].filter(({ worker }) => worker === people[0]) }))
    .sort((a, b) => Number(a.own.length === 0) - Number(b.own.length === 0))
    .map(({ name, own }) => `${listSome(own, MOST_NAMED, jobOf) || "not"} in ${VERSION_LABELS[name]}`);
  const others = people.length > 1 ? ` They also differ for ${listSome(people.slice(1), MOST_NAMED, nameOf)}.` : "";
  return `${nameOf(people[0])} has ${parts[0]}, but ${parts.slice(1).join(", and ")}.${others}`;
}
