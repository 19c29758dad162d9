import fs from "node:fs/promises";
import type { Access } from "../../base/access";
import { dayOf, weekOf, weeksLater } from "../../base/calendar";
import { Clock } from "../../base/clock";
import { zoneNamed } from "../../base/zone";
import type { PlanDetails } from "../../model/plan/details";
import { isTimed, type Plan } from "../../model/plan/plan";
import { isWeekly } from "../../model/plan/spells";
import { packagePath } from "../../offload/package-root";
import { inThread } from "../../offload/thread-pool";
import { createPlan } from "./plans";

export const SAMPLE_NAMES = ["cafe", "ward", "class", "activity-week"] as const;
export type SampleName = (typeof SAMPLE_NAMES)[number];

const SAMPLES: Record<SampleName, PlanDetails & { tables: string[] }> = {
  cafe: { name: "A café’s week", kind: "staff", tables: ["workers", "jobs", "time-off", "settings"] },
  ward: {
    name: "A ward’s month",
    kind: "staff",
    tables: ["workers", "jobs", "time-off", "settings", "wishes", "history", "rules"],
  },
  class: {
    name: "A class’s projects",
    kind: "students",
    tables: ["workers", "jobs", "groups", "eligibility", "rankings"],
  },
  "activity-week": {
    name: "An activity week",
    kind: "sessions",
    tables: ["workers", "jobs", "eligibility", "rules", "settings"],
  },
};

/** A sample that has been given a name of its own is someone's plan. */
export const isSample = ({ name, kind }: Pick<PlanDetails, "name" | "kind">): boolean =>
  Object.values(SAMPLES).some((sample) => sample.name === name && sample.kind === kind);

/** Makes a plan of the sample's files, and returns its id. */
export async function openSample(access: Access, sample: SampleName, zone?: string): Promise<string> {
  const { tables, ...details } = SAMPLES[sample];
  const files = tables.map(async (table) => ({
    name: `${table}.csv`,
    bytes: await fs.readFile(packagePath(`samples/${sample}/${table}.csv`)),
  }));
  const { plan } = await inThread("readTables", await Promise.all(files), {});
  if (!plan) throw new Error(`The ${sample} sample is damaged.`);
  return createPlan(access, { ...details, zone }, inComingWeek(plan, new Clock(zoneNamed(zone ?? "")).now()));
}

/** A repair leaves the past alone, so a sample's shifts must lie ahead. */
function inComingWeek(plan: Plan, now: string): Plan {
  const first = plan.jobs.find(isTimed);
  const weeks = first ? weekOf(dayOf(now)) + 1 - weekOf(dayOf(first.start)) : 0;
  return {
    ...plan,
    jobs: plan.jobs.map((job) => (isTimed(job) ? weeksLater(job, weeks) : job)),
    timeOff: plan.timeOff.map((spell) => (isWeekly(spell) ? spell : weeksLater(spell, weeks))),
    history: plan.history.map((shift) => weeksLater(shift, weeks)),
  };
}
