/** A university's project allocation: ten ranked choices each, barely enough places, and supervisors' limits. */
import fs from "node:fs";
import path from "node:path";
import { below, distinct, drawn, range, type Random } from "./random-draws";

export interface Cohort {
  students: number;
  /** An entry a pair, in order of student and then of rank. */
  from: Int32Array;
  to: Int32Array;
  rank: Int32Array;
  /** An entry a project. */
  places: Int32Array;
  groupOf: Int32Array;
  groupLimit: Int32Array;
}

const CHOICES = 10;
const STUDENTS_A_PROJECT = 2.7;
const PROJECTS_A_SUPERVISOR = 4;

export function cohortOf(students: number, random: Random): Cohort {
  const projects = Math.ceil(students / STUDENTS_A_PROJECT);
  const supervisors = Math.ceil(projects / PROJECTS_A_SUPERVISOR);
  // Squaring makes the first projects far more popular than the last.
  const { from, to } = drawn(students, projects, () => distinct(CHOICES, () => Math.floor(projects * random() ** 2)));
  return {
    students,
    from,
    to,
    rank: from.map((_, pair) => 1 + (pair % CHOICES)),
    places: new Int32Array(projects).map(() => 1 + below(5, random)),
    groupOf: Int32Array.from(range(0, projects), (project) => project % supervisors),
    groupLimit: new Int32Array(supervisors).map(() => 10 + below(5, random)),
  };
}

/** 32-bit integers: the counts of students, projects, groups and pairs, and then the six lists in their order above. */
export function writeCohort(file: string, { students, from, to, rank, places, groupOf, groupLimit }: Cohort): void {
  fs.writeFileSync(file, Int32Array.of(students, places.length, groupLimit.length, from.length));
  for (const list of [from, to, rank, places, groupOf, groupLimit])
    fs.appendFileSync(file, new Uint8Array(list.buffer));
}

export function readCohort(file: string): Cohort {
  const bytes = fs.readFileSync(file);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const [students, projects, groups, pairs] = words;
  let end = 4;
  const [from, to, rank, places, groupOf, groupLimit] = [pairs, pairs, pairs, projects, projects, groups].map(
    (length) => words.subarray(end, (end += length)),
  );
  return { students, from, to, rank, places, groupOf, groupLimit };
}

/** The cohort as clean tables. Returns their paths. */
export function writeTables(folder: string, { from, to, rank, places, groupOf, groupLimit }: Cohort): string[] {
  const tables = {
    eligibility: ["worker,job,rank", ...Array.from(from, (student, pair) => `s${student},p${to[pair]},${rank[pair]}`)],
    jobs: [
      "job,capacity,group",
      ...Array.from(places, (count, project) => `p${project},${count},g${groupOf[project]}`),
    ],
    groups: ["group,capacity", ...Array.from(groupLimit, (limit, group) => `g${group},${limit}`)],
  };
  return Object.entries(tables).map(([name, lines]) => {
    const file = path.join(folder, `${name}.csv`);
    fs.writeFileSync(file, `${lines.join("\n")}\n`);
    return file;
  });
}
