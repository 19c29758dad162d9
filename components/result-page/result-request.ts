import type { PagedList, ResultRequest } from "@/lib/features/results/result-pages";
import { pageNumberOf, pageRequestOf, textOf, type Query } from "@/lib/web/query";
import { OPEN_RULE, PAGE_PARAMETERS } from "../result/part";

/** What the address of a result's page asks to see. */
export function resultRequestOf(query: Query): ResultRequest {
  const pages = Object.entries(PAGE_PARAMETERS).map(([list, name]) => [list, pageNumberOf(query, name)]);
  return {
    ...pageRequestOf(query),
    side: textOf(query, "view") === "job" ? "job" : "worker",
    pages: Object.fromEntries(pages) as Record<PagedList, number>,
    openRule: { rule: Number(textOf(query, OPEN_RULE.rule)), page: pageNumberOf(query, OPEN_RULE.page) },
  };
}
