type PlanPage = "workers" | "jobs" | "eligibility" | "results" | "import" | "import-assignment";

export const planPath = (planId: string, page: PlanPage): string => `/plans/${planId}/${page}`;

export const resultPath = (planId: string, number: number): string => `/plans/${planId}/results/${number}`;

export const stepsPath = (planId: string, number: number): string => `${resultPath(planId, number)}/steps`;

export const resultFilePath = (planId: string, number: number, format: "csv" | "json"): string =>
  `/api${resultPath(planId, number)}/${format}`;

/** Where opening a plan leads: its latest result, else the next thing to fill in. */
export function entryPath({ id, lastResult, workers }: { id: string; lastResult: number; workers: number }): string {
  return lastResult > 0 ? resultPath(id, lastResult) : planPath(id, workers > 0 ? "eligibility" : "workers");
}
