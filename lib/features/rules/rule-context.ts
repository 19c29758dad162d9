/** As much of a plan as its rules can name. */
import { distinctBy } from "../../base/lists";
import type { Transaction } from "../../db/client";
import type { Stored } from "../../db/plan/items";
import type { Job, Labelled, Worker } from "../../model/plan/plan";
import { fold } from "../../model/plan/skills";

export type Person = Stored<Pick<Labelled, "key" | "name">>;

export interface Context {
  workers: (Person & Pick<Worker, "skills">)[];
  /** One for each set of types and times of day. */
  jobs: Pick<Job, "types" | "start" | "end">[];
  history: { types: string[] }[];
}

export interface Labels {
  types: string[];
  skills: string[];
}

export async function readContext(tx: Transaction, planId: string): Promise<Context> {
  const [{ json }] = await tx.$queryRaw<{ json: string }[]>`
    SELECT json_build_object(
      'workers', ARRAY(SELECT row_to_json(own) FROM (
        SELECT "id", "key", "name", "skills" FROM "Worker" WHERE "planId" = ${planId}::uuid ORDER BY "id") AS own),
      'jobs', ARRAY(SELECT row_to_json(own) FROM (
        SELECT DISTINCT ON (right("start", 5), right("end", 5), "types") "types", "start", "end" FROM "Job"
        WHERE "planId" = ${planId}::uuid ORDER BY right("start", 5), right("end", 5), "types", "id") AS own),
      'history', ARRAY(SELECT row_to_json(own) FROM (
        SELECT DISTINCT "types" FROM "PastShift" WHERE "planId" = ${planId}::uuid) AS own))::text AS "json"`;
  return JSON.parse(json) as Context;
}

export function labelsIn({ workers, jobs }: Context): Labels {
  return {
    types: distinctBy(
      jobs.flatMap(({ types }) => types),
      fold,
    ),
    skills: distinctBy(
      workers.flatMap(({ skills }) => skills),
      fold,
    ).sort((a, b) => a.localeCompare(b)),
  };
}
