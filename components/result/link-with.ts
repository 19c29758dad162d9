import { textOf, type Query } from "@/lib/web/query";

/** This page's address with some search parameters changed, as `useQueryLink` makes it in the browser. */
export function linkWith(query: Query, changes: Record<string, string>): string {
  const current = Object.fromEntries(Object.keys(query).map((name) => [name, textOf(query, name)]));
  return `?${new URLSearchParams(Object.entries({ ...current, ...changes }).filter(([, value]) => value !== ""))}`;
}
