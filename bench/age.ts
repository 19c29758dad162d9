/** A ward with the same four weeks to come, after ten weeks of work and after two years. */
import type { Access } from "../lib/base/access";
import { DAY_MINUTES, dayOf, MINUTE_MS, weekOf, weeksLater } from "../lib/base/calendar";
import { addRuleRows } from "../lib/db/plan/rule-tables";
import { editPlan } from "../lib/db/plan/scope";
import { assign } from "../lib/features/assign/assign";
import { createPlan } from "../lib/features/plans/plans";
import { getResultPage } from "../lib/features/results/result-pages";
import { getResult } from "../lib/features/results/saved-results";
import { editByHand, listOptions } from "../lib/features/rota/rota-changes";
import { isTimed } from "../lib/model/plan/plan";
import { BLANK_RULE, type PlanRule } from "../lib/model/plan/rule-rows";
import { hospital } from "./hospital-plan";
import { figure, markdownOfColumns } from "./markdown";
import { startSite, timed } from "./site";
import { percentile } from "./students";

const STAFF = 20;
const OPEN_WEEKS = 4;
const PAST_WEEKS = { "Ten weeks": 10, "Two years": 104 };
const ROUNDS = { assign: 3, edit: 15, page: 101 };
const SECONDS = 3;
const PAGE = { search: "", page: 1, side: "worker", pages: {} } as const;
/** Soft, since the pins of earlier swaps may break them. */
const RULES: PlanRule[] = [
  { ...BLANK_RULE, kind: "days-in-a-row", most: 5, weight: 30 },
  { ...BLANK_RULE, kind: "hours", most: 160, per: "28", weight: 30 },
  { ...BLANK_RULE, kind: "even", days: ["sat", "sun"], most: 2, weight: 5 },
];

interface Ward {
  planId: string;
  /** Of its latest result. */
  number: number;
  /** The shifts that have been swapped. */
  swapped: Set<string>;
}

/** The shorter ward is the end of the longer, so their open weeks have the same shifts and time off. */
async function wardAfter(access: Access, weeks: number, seed: number): Promise<Ward> {
  const longest = PAST_WEEKS["Two years"];
  const ward = hospital(STAFF, 7 * (longest + OPEN_WEEKS), seed);
  const shifts = ward.jobs.filter(isTimed);
  const thisWeek = weekOf(Math.floor(Date.now() / MINUTE_MS / DAY_MINUTES));
  const later = thisWeek - longest - weekOf(dayOf(shifts[0].start));
  const isKept = ({ start }: { start: string }): boolean => weekOf(dayOf(start)) >= thisWeek - weeks;
  const jobs = shifts.map((job) => weeksLater({ ...job, types: [job.key.split(" ")[2]] }, later)).filter(isKept);
  const timeOff = ward.timeOff.map((spell) => weeksLater(spell, later)).filter(isKept);
  const plan = { ...ward, jobs, timeOff, aims: { ...ward.aims, timeLimit: SECONDS } };
  const planId = await createPlan(access, { name: "Ward", kind: "staff" }, plan);
  // The first result says who worked the past.
  return { planId, number: await assign(access, planId), swapped: new Set() };
}

async function timeSwap(access: Access, ward: Ward): Promise<number> {
  const { planId, number, swapped } = ward;
  const { report, started } = await getResult(access, planId, number);
  // A swap that lifts a pin or a forbid is measured by a search, which would hide the rest.
  for (const place of report.result.assignments.filter(({ job }) => !started.has(job) && !swapped.has(job))) {
    const options = await listOptions(access, planId, number, place);
    const swap = options.find(({ to, fault }) => to.worker && to.job && !swapped.has(to.job) && !fault);
    if (!swap) continue;
    swapped.add(place.job).add(swap.to.job ?? "");
    return (
      await timed(async () => (ward.number = await editByHand(access, planId, number, { ...place, to: swap.to })))
    )[0];
  }
  throw new Error("No swap is left.");
}

/** The wards take turns, so that other load on the machine falls on both. */
async function medians(wards: Ward[], rounds: number, time: (ward: Ward) => Promise<number>): Promise<number[]> {
  const times = wards.map((): number[] => []);
  for (let round = 0; round < rounds; round++)
    for (const [at, ward] of wards.entries()) times[at].push(await time(ward));
  return times.map((each) =>
    percentile(
      each.toSorted((a, b) => a - b),
      0.5,
    ),
  );
}

async function costsOf(access: Access, wards: Ward[]): Promise<Record<string, number[]>> {
  const timeAssign = async (ward: Ward): Promise<number> =>
    (await timed(async () => (ward.number = await assign(access, ward.planId, "latest"))))[0];
  const timePage = async ({ planId, number }: Ward): Promise<number> =>
    (await timed(() => getResultPage(access, planId, number, PAGE)))[0];
  return {
    Assign: await medians(wards, ROUNDS.assign, timeAssign),
    "A swap by hand": await medians(wards, ROUNDS.edit, (ward) => timeSwap(access, ward)),
    "The board’s query": await medians(wards, ROUNDS.page, timePage),
  };
}

export async function ageTable(folder: string, seed: number): Promise<string> {
  console.error("a rota's age");
  const site = await startSite(folder);
  const access = await site.access();
  const wards: Ward[] = [];
  for (const weeks of Object.values(PAST_WEEKS)) wards.push(await wardAfter(access, weeks, seed));
  const plain = await costsOf(access, wards);
  for (const { planId } of wards) await editPlan(access, planId, (tx) => addRuleRows(tx, planId, "rules", RULES));
  const ruled = await costsOf(access, wards);
  await site.stop();
  const rows = [
    ...Object.entries(plain),
    ...Object.entries(ruled).map(([name, ms]) => [`${name}, with rules`, ms] as const),
  ];
  const column = (title: string, cellOf: (ms: number[]) => string): Record<string, string> => ({
    "Median, ms": title,
    ...Object.fromEntries(rows.map(([name, ms]) => [name, cellOf(ms)])),
  });
  return markdownOfColumns([
    ...Object.keys(PAST_WEEKS).map((title, at) => column(title, (ms) => figure(ms[at]))),
    column("Two years ÷ ten weeks", ([short, long]) => `${(long / short).toFixed(2)}×`),
  ]);
}
