import { PAGE_SIZE } from "../base/paging";
import type { PairRequest } from "../model/result/pair-request";
import { RULES } from "./query";

type PlanPage =
  | "workers"
  | "jobs"
  | "time-off"
  | "hours"
  | "eligibility"
  | "rankings"
  | "supervisors"
  | "collect"
  | "requests"
  | "activity"
  | "rules"
  | "goals"
  | "compare"
  | "results"
  | "import"
  | "import-assignment";

export const planPath = (planId: string, page: PlanPage): string => `/plans/${planId}/${page}`;

/** Where a row of the rules table, from 1, stands on the Rules screen. */
export const rulePath = (planId: string, rule: number): string =>
  `${planPath(planId, "rules")}${rule > PAGE_SIZE ? `?${RULES.page}=${Math.ceil(rule / PAGE_SIZE)}` : ""}#rule-${rule}`;

export const resultPath = (planId: string, number: number): string => `/plans/${planId}/results/${number}`;

export const stepsPath = (planId: string, number: number): string => `${resultPath(planId, number)}/steps`;

/** What a worker's page is to answer. */
export type Question = Partial<Omit<PairRequest, "ask" | "worker">> & {
  worker: string;
  ask?: PairRequest["ask"] | "why";
};

export function workerPath(planId: string, number: number, question: Question): string {
  const given = Object.entries(question).filter(([, value]) => value !== undefined);
  return `${resultPath(planId, number)}/worker?${new URLSearchParams(given)}`;
}

export const resultFilePath = (
  planId: string,
  number: number,
  format: "csv" | "ics" | "json" | "xlsx" | "tables",
): string => `/api${resultPath(planId, number)}/${format}`;

/** Where opening a plan leads: its latest result, else the next thing to fill in. */
export function entryPath({ id, lastResult, workers }: { id: string; lastResult: number; workers: number }): string {
  return lastResult > 0 ? resultPath(id, lastResult) : planPath(id, workers > 0 ? "eligibility" : "workers");
}

const HOME = "/plans";

/** Where a stranger goes who asked for `url`, to come back afterwards. */
export function signInPath({ pathname, searchParams }: URL): string {
  // Next.js adds `_rsc` to the requests of a navigation.
  const query = new URLSearchParams([...searchParams].filter(([name]) => name !== "_rsc"));
  const next = query.size > 0 ? `${pathname}?${query}` : pathname;
  return next === HOME ? "/sign-in" : `/sign-in?${new URLSearchParams({ next })}`;
}

/** `next` if it is one of Allot's own pages, since anyone can write a link to the sign-in page. */
export const returnPath = (next: string): string =>
  /^\/(plans|team|tokens|activity|account)([/?][!-[\]-~]*)?$/.test(next) && !next.includes("..") ? next : HOME;
