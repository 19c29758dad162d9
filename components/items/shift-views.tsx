import type { ReactNode } from "react";
import { textOf, type Query } from "@/lib/web/query";
import { ViewSwitch } from "../ui/view-switch";

const VIEWS = { week: "Week", month: "Four weeks", table: "List" };

export type ShiftView = keyof typeof VIEWS;

/** An address with a search or a page is one of the list. */
export function shiftViewOf(query: Query): ShiftView {
  const view = textOf(query, "view");
  if (Object.hasOwn(VIEWS, view)) return view as ShiftView;
  return ["q", "page", "columns"].some((name) => name in query) ? "table" : "week";
}

export function ShiftViews({ current, from }: { current: ShiftView; from?: string }): ReactNode {
  return <ViewSwitch label="Views of the shifts" views={VIEWS} current={current} keep={from ? { from } : undefined} />;
}
