/** What reading a file can refuse, ask or warn of. */
export const FILES = {
  "problem.at": "{file}{row, select, null {} other {, row {row}}}: {problem}",
  "problem.stopped": "Reading stopped here. Mend these rows and try again.",
  "problem.unlisted": "{n, number} more warnings are not listed.",
  "problem.row": "row {row}",
  "problem.rowOf": "row {row} of {file}",
} as const;
