/** Decides which version of an exported result counts, so that no edit is ignored silently. */
import { distinctBy } from "../../base/lists";
import { pairText, type Plan } from "../../model/plan/plan";
import { withTimes } from "../../model/plan/shift-words";
import type { Report } from "../../model/result/report";
import { fact, listFirst, quoted, reference, sentences, type Fact, type Quoted } from "../../wording/fact";
import type { Problems } from "../common/problems";
import type { Recognised } from "../recognise/recognise";
import { listingsIn, type Listing } from "./listings";
import { warnOfUnreadEdits } from "./unread-edits";
import { versionLabel, type VersionName } from "./version-labels";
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
    const difference = differenceFact(differing, directories);
    const read = versionLabel(version.name);
    if (!picked && mayAsk) {
      const answers = differing.map(({ name }) => name);
      problems.ask({ file }, fact("edit.whichCounts", { difference }), { setting: "version", answers });
    } else if (version !== found?.edited) problems.warn({ file }, fact("edit.disagree", { difference, read }));
    else if (version.name !== "keys") problems.warn({ file }, fact("edit.onePart", { difference, read }));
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
function differenceFact(versions: Version[], directories: Directories): Fact {
  const pairs = versions.map(({ rows }) => new Set(rows.map(pairText)));
  const disputed = versions.map(({ rows }) => rows.filter((row) => !pairs.every((set) => set.has(pairText(row)))));
  const people = [...new Set(disputed.flat().map(({ worker }) => worker))];
  if (people.length === 0) return fact("edit.repeatedPair");
  const nameOf = (key: string): Quoted => {
    const worker = directories.worker.get(key);
    return quoted(worker ? reference("worker", worker) : key);
  };
  const jobOf = ({ job: key }: { job: string }): Quoted => {
    const job = directories.job.get(key);
    return quoted(job ? reference("job", withTimes(job)) : key);
  };
  const [first, ...others] = versions
    .map(({ name }, at) => ({ name, own: disputed[at].filter(({ worker }) => worker === people[0]) }))
    .sort((a, b) => Number(a.own.length === 0) - Number(b.own.length === 0))
    .map(({ name, own }) =>
      own.length === 0
        ? fact("edit.notIn", { version: versionLabel(name) })
        : fact("edit.jobsIn", { jobs: listFirst(own, MOST_NAMED, jobOf), version: versionLabel(name) }),
    );
  const rest = others.reduce((earlier, next) => fact("edit.and", { earlier, next }));
  return sentences(
    fact("edit.difference", { worker: nameOf(people[0]), first, rest }),
    people.length > 1 && fact("edit.alsoDiffer", { workers: listFirst(people.slice(1), MOST_NAMED, nameOf) }),
  );
}
