import { fact, type Fact } from "../../wording/fact";

/** An exported result says who has what in several places, and an edit to one makes them differ. Each is a version. */
export const VERSION_NAMES = ["keys", "names", "by-job", "by-job-names", "by-group", "by-group-names"] as const;

export type VersionName = (typeof VERSION_NAMES)[number];

/** Where a version stands in the file, such as: the sheet "By job". */
export const versionLabel = (name: VersionName): Fact => fact(`version.${name}`);
