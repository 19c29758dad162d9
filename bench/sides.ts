/** The goals of two sides on a cohort with marks and rankings, stable results with ties, and activity weeks. */
import type { TableName } from "../lib/files/common/table-columns";
import type { Goal } from "../lib/model/plan/aims";
import type { Plan } from "../lib/model/plan/plan";
import { rankFiguresOf } from "../lib/model/result/figures";
import { findBest } from "../lib/solve/allocation/find-best";
import { buildNetwork } from "../lib/solve/allocation/network";
import { findStable } from "../lib/solve/stable/find-stable";
import { formatNumber } from "../lib/wording/words";
import { activityWeek, USUAL_WEEK, type WeekShape } from "./activity-week";
import { cohortOf, planOf, sidesOf } from "./cohort";
import { timeCommand, writePlan } from "./command";
import { figure, markdownAsItComes, markdownOfColumns } from "./markdown";
import { randomFrom } from "./random-draws";

const SIZES = [5000, 50_000];
const RUNS = 3;
const TIED_STUDENTS = 1000;
const COHORT_TABLES: TableName[] = ["workers", "jobs", "groups", "eligibility", "rankings", "settings"];

const withGoal = (plan: Plan, goal: Goal): Plan => ({ ...plan, aims: { ...plan.aims, goal } });
const bestOf = (time: () => number): number => Math.min(...Array.from({ length: RUNS }, time));
const percent = (part: number, whole: number): string => `${figure((100 * part) / whole)}%`;

function rankedCohort(students: number, seed: number): Plan {
  const random = randomFrom(seed);
  const cohort = cohortOf(students, random);
  return planOf(cohort, sidesOf(cohort, random));
}

/** From the plan's tables to the pairs, with the building of the graph. */
function timeSearch(plan: Plan): number {
  const began = performance.now();
  const network = buildNetwork(plan);
  const found = plan.aims.goal === "stable" ? findStable(plan, network, {}, { began }) : findBest(plan, network, {});
  if (!found.isComplete) throw new Error(`The goal ${plan.aims.goal} was not met exactly.`);
  return performance.now() - began;
}

export function goalsTable(folder: string, seed: number): string {
  const columns = SIZES.flatMap((students) => {
    console.error(`sides, of ${formatNumber(students)}`);
    const plan = rankedCohort(students, seed);
    const timers = {
      search: (each: Plan): number => bestOf(() => timeSearch(each)),
      command(each: Plan): number {
        const tables = writePlan(each, COHORT_TABLES, folder);
        return bestOf(() => timeCommand(tables).ms);
      },
    };
    return Object.entries(timers).map(([what, time]) => {
      const total = time(withGoal(plan, "total"));
      const ratios = (["stable", "mutual", "merit"] as const).map((goal): [string, string] => [
        `\`${goal}\` ÷ \`total\``,
        `${figure(time(withGoal(plan, goal)) / total)}×`,
      ]);
      return {
        Students: `${formatNumber(students)}, ${what}`,
        "`total`": figure(total),
        ...Object.fromEntries(ratios),
      };
    });
  });
  return markdownOfColumns(columns);
}

const inBands = (rank: number, width: number): number => Math.ceil(rank / width);
const rankedInBands = (plan: Plan, width: number): Plan => ({
  ...plan,
  rankings: plan.rankings.map((row) => ({ ...row, rank: inBands(row.rank, width) })),
});
const byMarks = (plan: Plan, width: number): Plan => ({
  ...plan,
  rankings: [],
  workers: plan.workers.map((worker) => ({ ...worker, priority: inBands(worker.priority ?? 0, width) })),
});

const TIES: Record<string, (plan: Plan) => Plan> = {
  "100 marks, no rankings": (plan) => byMarks(plan, 1),
  "5 grades, no rankings": (plan) => byMarks(plan, 20),
  "Rankings in bands of 5": (plan) => rankedInBands(plan, 5),
  "Rankings in bands of 20": (plan) => rankedInBands(plan, 20),
  "Bands of 5, and choices in pairs": (plan) => ({
    ...rankedInBands(plan, 5),
    listed: { ...plan.listed, rank: plan.listed.rank.map((rank) => inBands(rank, 2)) },
  }),
};

export function tiesTable(folder: string, seed: number): string {
  const plan = withGoal(rankedCohort(TIED_STUDENTS, seed), "stable");
  const table = markdownAsItComes();
  for (const [Ties, tied] of Object.entries(TIES)) {
    const { result, ms } = timeCommand(writePlan(tied(plan), COHORT_TABLES, folder));
    table.add({
      Ties,
      Placed: formatNumber(result.assigned),
      Bound: formatNumber(result.upperBound),
      Gap: percent(result.upperBound - result.assigned, result.upperBound),
      "Time ÷ limit": figure(ms / 1000 / plan.aims.timeLimit),
    });
  }
  return table.text();
}

const WEEKS: Record<string, Partial<WeekShape>> = {
  Usual: {},
  "No spare seat, 5 choices": { seats: 1, choices: 5 },
  "Classes not mixed": { mostOfClass: null },
  "Any workshop may be given": { allowsUnlisted: true },
};

export function weeksTable(folder: string, seed: number): string {
  const table = markdownAsItComes();
  for (const [Week, change] of Object.entries(WEEKS)) {
    const plan = activityWeek({ ...USUAL_WEEK, ...change }, randomFrom(seed));
    const { result, ms } = timeCommand(
      writePlan(plan, ["workers", "jobs", "eligibility", "rules", "settings"], folder),
    );
    const { total } = rankFiguresOf(result.assignments);
    const { rankBound } = result;
    table.add({
      Week,
      "Slots filled": formatNumber(result.assigned),
      Bound: formatNumber(result.upperBound),
      "Sum of ranks": formatNumber(total),
      "Its bound": rankBound === undefined ? "none" : formatNumber(rankBound),
      Gap: rankBound === undefined ? "" : percent(total - rankBound, rankBound),
      "Time ÷ limit": figure(ms / 1000 / plan.aims.timeLimit),
    });
  }
  return table.text();
}
