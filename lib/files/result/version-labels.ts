/** An exported result says who has what in several places, and an edit to one makes them differ. Each is a version. */
export const VERSION_LABELS = {
  keys: "the columns worker and job",
  names: "the columns worker_name and job_name",
  "by-job": 'the sheet "By job"',
  "by-job-names": 'the column Name of "By job"',
  "by-group": 'the sheet "By group"',
  "by-group-names": 'the columns Title and Name of "By group"',
};

export type VersionName = keyof typeof VERSION_LABELS;

export const VERSION_NAMES = Object.keys(VERSION_LABELS) as VersionName[];
