import fs from "node:fs/promises";
import type { Access } from "../auth/access";
import type { PlanDetails } from "../plan/details";
import { createPlan } from "../store/plans";
import { packagePath } from "./package-root";
import { inThread } from "./pool";

export const SAMPLE_NAMES = ["cafe", "class"] as const;
export type SampleName = (typeof SAMPLE_NAMES)[number];

const DETAILS: Record<SampleName, PlanDetails> = {
  cafe: { name: "A café’s week", kind: "staff" },
  class: { name: "A class’s projects", kind: "students" },
};

/** Makes a plan of the sample's files, and returns its id. */
export async function openSample(access: Access, sample: SampleName): Promise<string> {
  const files = ["workers.csv", "jobs.csv", "eligibility.csv"].map(async (name) => ({
    name,
    bytes: await fs.readFile(packagePath(`samples/${sample}/${name}`)),
  }));
  const { plan } = await inThread("readTables", await Promise.all(files), {});
  if (!plan) throw new Error(`The ${sample} sample is damaged.`);
  return createPlan(access, DETAILS[sample], plan);
}
