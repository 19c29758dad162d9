import { ChevronLeft, ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { dateOf, tellDate, tellDay } from "@/lib/base/calendar";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { getShiftGrid } from "@/lib/features/shift-grid/shift-grid";
import { dateSchema } from "@/lib/model/plan/time-forms";
import { load } from "@/lib/web/page";
import { textOf, type Query } from "@/lib/web/query";
import { count, WORDS } from "@/lib/wording/words";
import { LastImport } from "../import/last-import";
import { ShiftButtons } from "../items/shift-buttons";
import { shiftViewOf, ShiftViews } from "../items/shift-views";
import { buttonStyle } from "../ui/button-style";
import { ForEditors } from "../ui/editors";
import { Notice } from "../ui/notice";
import { GridTable } from "./grid-table";

const KIND = { one: "more kind of shift", many: "more kinds of shift" };

export async function ShiftGridScreen({ plan, query }: { plan: PlanOverview; query: Query }): Promise<ReactNode> {
  const view = shiftViewOf(query);
  const from = dateSchema.safeParse(textOf(query, "from")).data;
  const grid = await load((access) => getShiftGrid(access, plan.id, view === "month" ? 4 : 1, from));
  const { days, hiddenRows, untimed } = grid;
  const turn = (step: 1 | -1, label: string, icon: ReactNode): ReactNode => (
    <Link
      href={{ query: { view, from: dateOf(days[0] + step * days.length) } }}
      scroll={false}
      aria-label={`${label} ${view === "month" ? "four weeks" : "week"}`}
      className={buttonStyle()}
    >
      {icon}
    </Link>
  );
  const unshown = [
    hiddenRows > 0 && count(hiddenRows, KIND),
    untimed > 0 && `${count(untimed, WORDS[plan.kind].job)} with no times`,
  ].filter(Boolean);
  return (
    <div className="space-y-3">
      <div className="flex flex-wrap gap-2">
        <ShiftViews current={view} from={from} />
        <ForEditors>
          <ShiftButtons plan={plan} />
        </ForEditors>
      </div>
      <div className="flex items-center gap-2">
        {turn(-1, "Previous", <ChevronLeft />)}
        {turn(1, "Next", <ChevronRight />)}
        <h2 className="ml-1 font-semibold tracking-tight sm:text-lg">
          {tellDay(days[0])} to {tellDate(days[days.length - 1])}
        </h2>
      </div>
      <GridTable planId={plan.id} grid={grid} />
      {unshown.length > 0 && <Notice tone="info">The list also has {unshown.join(", and ")}.</Notice>}
      {/* Below the grid, which would else move under the pointer at the first change. */}
      <LastImport planId={plan.id} />
    </div>
  );
}
