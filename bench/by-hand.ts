/** Changes by hand to a ward's rota that is half worked, over ten weeks and over two years. */
import type { Access } from "../lib/base/access";
import { DAY_MINUTES, dayOf, MINUTE_MS, weekOf, weeksLater } from "../lib/base/calendar";
import { assign } from "../lib/features/assign/assign";
import { createPlan } from "../lib/features/plans/plans";
import { getResult } from "../lib/features/results/saved-results";
import { editByHand, listOptions } from "../lib/features/rota/rota-changes";
import { isTimed } from "../lib/model/plan/plan";
import { formatNumber } from "../lib/wording/words";
import { hospital } from "./hospital-plan";
import { figure, markdownOfColumns } from "./markdown";
import { startSite, timed } from "./site";
import { percentile } from "./students";

const STAFF = 20;
const EDITS = 15;
const SECONDS = 5;

async function medianEdit(access: Access, weeks: number, seed: number): Promise<{ places: number; ms: number }> {
  const ward = hospital(STAFF, 7 * weeks, seed);
  const shifts = ward.jobs.filter(isTimed);
  const thisWeek = weekOf(Math.floor(Date.now() / MINUTE_MS / DAY_MINUTES));
  const later = thisWeek - weeks / 2 - weekOf(dayOf(shifts[0].start));
  const jobs = shifts.map((job) => weeksLater(job, later));
  const timeOff = ward.timeOff.map((spell) => weeksLater(spell, later));
  const plan = { ...ward, jobs, timeOff, aims: { ...ward.aims, timeLimit: SECONDS } };
  const planId = await createPlan(access, { name: "Ward", kind: "staff" }, plan);
  await assign(access, planId);

  const times: number[] = [];
  const { report, started } = await getResult(access, planId, 1);
  for (const { key: job } of report.jobs.filter(({ key }) => !started.has(key))) {
    const number = times.length + 1;
    const place = (await getResult(access, planId, number)).report.result.assignments.find((pair) => pair.job === job);
    const options = place ? await listOptions(access, planId, number, place) : [];
    const swap = options.find(({ to, fault }) => to.worker && to.job && !fault);
    if (place && swap)
      times.push((await timed(() => editByHand(access, planId, number, { ...place, to: swap.to })))[0]);
    if (times.length === EDITS) break;
  }
  return {
    places: report.result.assigned,
    ms: percentile(
      times.sort((a, b) => a - b),
      0.5,
    ),
  };
}

export async function byHandTable(folder: string, seed: number): Promise<string> {
  console.error("changes by hand");
  const site = await startSite(folder);
  const access = await site.access();
  const short = await medianEdit(access, 10, seed);
  const long = await medianEdit(access, 104, seed);
  await site.stop();
  const column = (title: string, { places, ms }: typeof short): Record<string, string> => ({
    "A swap by hand": title,
    "Places filled": formatNumber(places),
    "Checked and saved, median": figure(ms),
    "÷ that of ten weeks": `${figure(ms / short.ms)}×`,
  });
  return markdownOfColumns([column("Ten weeks", short), column("Two years", long)]);
}
