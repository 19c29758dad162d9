/** What a result's page, a worker's page and the API's listings each show. */
import type { Access } from "../../base/access";
import { byCodeUnit } from "../../base/order";
import { sizeForNames, type Page, type PageRequest } from "../../base/paging";
import type { Choices } from "../../model/plan/choices";
import { readPage, type ListReader } from "../../model/result/list-reader";
import { MOVES_A_PAGE } from "../../model/result/move-rows";
import { hasWeeks, type Member } from "../../model/result/report";
import type { Assignment } from "../../model/result/result";
import { MOST_PARTNERS, type PairsRow, type Rows } from "../../model/result/result-lists";
import type { Names } from "../../model/result/view";
import type { Fact } from "../../wording/fact";
import type { PlanKind } from "../../wording/words";
import type { ResultHead } from "./load-result";
import { openResult, type OpenResult } from "./open-result";
import { readChoices } from "./result-choices";
import {
  readBreaches,
  readShortfallsOf,
  type OpenRule,
  type RuleBreaches,
  type WorkerShortfalls,
} from "./shortfall-pages";

const PAGE_SIZES = {
  leftOut: 10,
  open: 10,
  shortOfPlaces: 4,
  shortOfWorkers: 4,
  groups: 24,
  moves: MOVES_A_PAGE,
  brokenRules: 6,
  missedWishes: 6,
};
const JOBS_A_PAGE = 10;

export type PagedList = keyof typeof PAGE_SIZES;

interface Opened extends Pick<OpenResult, "saved" | "overview"> {
  names: Names;
}

export interface ResultRequest extends PageRequest {
  /** By whom the pairs are listed. `search` and `page` are for that list. */
  side: "worker" | "job";
  pages: Partial<Record<PagedList, number>>;
  /** The one rule whose breaches are all listed. */
  openRule?: OpenRule;
}

export interface ResultPage extends Opened, Pick<OpenResult, "whole"> {
  lists: { [Name in PagedList]: Page<Rows[Name]> };
  /** For the rules on this page of `brokenRules`. */
  breaches: RuleBreaches[];
  /** Null for a rota that is shown a week at a time. */
  pairs: Page<PairsRow> | null;
}

export interface WorkerRequest extends PageRequest {
  worker: string;
  /** Any other jobs that the page names. */
  jobs: string[];
}

export interface WorkerPart {
  member: Member;
  pairs: Assignment[];
  reason?: Fact;
  isSpare?: true;
  shortfalls: WorkerShortfalls;
  /** Null for an old result that did not keep its tables. */
  choices: Choices | null;
  /** Every job, their own choices first. */
  jobs: Page<Rows["jobs"]>;
}

export interface WorkerPage extends Opened {
  /** Null if the result has no such worker. */
  part: WorkerPart | null;
}

/** A result without its report. */
export const getResultHead = (access: Access, planId: string, number: number): Promise<ResultHead> =>
  openResult(access, { planId, number }, async ({ saved }) => saved);

export function listResultRows<Name extends "assignments" | "unassigned" | "unfilled" | "breaches">(
  access: Access,
  planId: string,
  number: number,
  list: Name,
  page: number,
  size: number,
): Promise<Page<Rows[Name]> & { kind: PlanKind }> {
  return openResult(access, { planId, number }, async ({ reader, overview: { kind } }) => ({
    ...(await readPage(reader, list, page, size)),
    kind,
  }));
}

export function getResultPage(
  access: Access,
  planId: string,
  number: number,
  request: ResultRequest,
): Promise<ResultPage> {
  return openResult(access, { planId, number }, async ({ saved, overview, reader, whole }) => {
    const lists: Partial<Record<PagedList, Page<unknown>>> = {};
    for (const list of Object.keys(PAGE_SIZES) as PagedList[])
      lists[list] = await readPage(reader, list, request.pages[list] ?? 1, PAGE_SIZES[list]);
    const pairs = hasWeeks(overview.summary) ? null : await readPairs(reader, request);
    const pages = lists as ResultPage["lists"];
    const breaches = await readBreaches(reader, pages.brokenRules.items, request.openRule);
    return { saved, overview, names: reader.names, whole, lists: pages, breaches, pairs };
  });
}

async function readPairs(reader: ListReader, { side, search, page }: ResultRequest): Promise<Page<PairsRow>> {
  const list = side === "job" ? "byJob" : "byWorker";
  const found = search ? await reader.search(list, search) : undefined;
  const partners = found?.partners ?? reader.mostPartners(list);
  const size = sizeForNames(partners.map((count) => Math.min(count, MOST_PARTNERS)));
  return readPage(reader, list, page, size, found?.positions);
}

export function getWorkerPage(
  access: Access,
  planId: string,
  number: number,
  request: WorkerRequest,
): Promise<WorkerPage> {
  return openResult(access, { planId, number }, async ({ saved, overview, reader, choicesAt }, tx) => {
    const { worker } = request;
    const position = (await reader.positionsOf("byWorker", [worker])).at(0);
    if (position === undefined) return { saved, overview, names: reader.names, part: null };
    const [{ member: plain, pairs: inPlanOrder, distinctName, leftOutAt, isSpare }] = await reader.rowsAt("byWorker", [
      position,
    ]);
    const member = { ...plain, name: distinctName ?? plain.name };
    const pairs = inPlanOrder.toSorted((a, b) => byCodeUnit(a.job, b.job));
    const reason = (await reader.rowsAt("leftOut", leftOutAt === undefined ? [] : [leftOutAt])).at(0)?.reason;
    const choices = saved.isCurrent ? await readChoices(tx, planId, worker) : await choicesAt(position, worker);

    const chosen = [...(choices?.ranks.keys() ?? [])];
    const own = pairs.map(({ job }) => job);
    const jobs = await readJobs(reader, [...chosen, ...own, ...(choices?.rules.keys() ?? [])], saved.started, request);
    const named = [...request.jobs, ...chosen.filter((job) => !own.includes(job)).slice(0, 1)];
    await reader.rowsAt("jobs", await reader.positionsOf("jobs", named));
    const shortfalls = await readShortfallsOf(reader, worker);
    const names = { ...reader.names, worker: (key: string) => (key === worker ? member : reader.names.worker(key)) };
    return { saved, overview, names, part: { member, pairs, reason, isSpare, shortfalls, choices, jobs } };
  });
}

async function readJobs(
  reader: ListReader,
  first: string[],
  started: Set<string>,
  { search, page }: PageRequest,
): Promise<Page<Rows["jobs"]>> {
  const found = new Set(
    search ? (await reader.search("jobs", search)).positions : Array(reader.lengthOf("jobs")).keys(),
  );
  const inOrder = [...new Set([...(await reader.positionsOf("jobs", first)), ...found])].filter((at) => found.has(at));
  // What has started can no longer be asked for, so it comes last.
  const last = new Set(await reader.positionsOf("jobs", [...started]));
  inOrder.sort((a, b) => Number(last.has(a)) - Number(last.has(b)));
  return readPage(reader, "jobs", page, JOBS_A_PAGE, inOrder);
}
