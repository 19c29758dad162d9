import type { PageRequest } from "../base/paging";
import { tidy } from "../model/plan/cells";

/** A page's search parameters, as Next.js gives them. */
export type Query = Record<string, string | string[] | undefined>;

/** The names of one list's parameters. A page with two lists uses two sets. */
export interface ListParameters {
  search: string;
  page: string;
}

export const ROWS: ListParameters = { search: "q", page: "page" };
export const RULES: ListParameters = { search: "rule", page: "rulePage" };
export const COLUMNS: ListParameters = { search: "job", page: "jobPage" };

export const textOf = (query: Query, name: string): string => [query[name] ?? ""].flat()[0];

export const pageNumberOf = (query: Query, name: string): number => Number.parseInt(textOf(query, name)) || 1;

export function pageRequestOf(query: Query, names: ListParameters = ROWS): PageRequest {
  return {
    search: tidy(textOf(query, names.search)).slice(0, 200).toWellFormed(),
    page: pageNumberOf(query, names.page),
  };
}
