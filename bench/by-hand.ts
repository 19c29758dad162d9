/** Changes by hand to a ward's rota that is half worked, over ten weeks and over two years. */
import { accessOfToken, type Access } from "../lib/auth/access";
import { isTimed } from "../lib/plan/plan";
import { DAY_MINUTES, dayOf, MINUTE_MS, weekOf, weeksLater } from "../lib/plan/time/calendar";
import { formatNumber } from "../lib/plan/words";
import { assign } from "../lib/runs/assign";
import { editByHand, listOptions } from "../lib/runs/rota-changes";
import { disconnect } from "../lib/store/client";
import { createPlan } from "../lib/store/plans";
import { getResult } from "../lib/store/results";
import { hospital } from "./hospital-plan";
import { startSite, timed } from "./site";
import { percentile } from "./students";
import { figure, markdownOfColumns } from "./tables";

const [STAFF, EDITS, SECONDS] = [20, 15, 5];

async function medianEdit(access: Access, weeks: number, seed: number): Promise<{ places: number; ms: number }> {
  const ward = hospital(STAFF, 7 * weeks, seed);
  const shifts = ward.jobs.filter(isTimed);
  const thisWeek = weekOf(Math.floor(Date.now() / MINUTE_MS / DAY_MINUTES));
  const later = thisWeek - weeks / 2 - weekOf(dayOf(shifts[0].start));
  const [jobs, timeOff] = [
    shifts.map((job) => weeksLater(job, later)),
    ward.timeOff.map((spell) => weeksLater(spell, later)),
  ];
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
  Object.assign(process.env, { DATABASE_URL: site.direct.databaseUrl, ALLOT_ROOT: process.cwd() });
  const access = await accessOfToken(site.direct.token, "");
  const [short, long] = [await medianEdit(access, 10, seed), await medianEdit(access, 104, seed)];
  await disconnect();
  await site.stop();
  const column = (title: string, { places, ms }: typeof short): Record<string, string> => ({
    "A swap by hand": title,
    "Places filled": formatNumber(places),
    "Checked and saved, median": figure(ms),
    "÷ that of ten weeks": `${figure(ms / short.ms)}×`,
  });
  return markdownOfColumns([column("Ten weeks", short), column("Two years", long)]);
}
