import { ChevronDown } from "lucide-react";
import Link from "next/link";
import { Fragment, type ReactNode } from "react";
import type { Access } from "@/lib/base/access";
import { tellDate } from "@/lib/base/calendar";
import { InputError } from "@/lib/base/errors";
import { pageOf } from "@/lib/base/paging";
import { getHours, type Hours } from "@/lib/features/hours/hours";
import { datesOf, periodSchema } from "@/lib/features/hours/period";
import { labelOf } from "@/lib/model/plan/plan";
import { load } from "@/lib/web/page";
import { planPath, resultPath } from "@/lib/web/paths";
import { pageNumberOf, textOf, type Query } from "@/lib/web/query";
import { word } from "@/lib/wording/word";
import { listSome } from "@/lib/wording/words";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/empty-state";
import { Menu } from "../ui/menu";
import { Notice } from "../ui/notice";
import { Paged } from "../ui/paged";
import { Budgets } from "./budgets";
import { HoursTable } from "./hours-table";
import { PeriodPicker } from "./period-picker";

const MOST_NAMED = 3;

/** A period that makes no sense gives the usual one, with the reason. */
async function hoursAsked(access: Access, planId: string, query: Query): Promise<Hours & { refusal?: string }> {
  const usual = async (refusal: string): Promise<Hours & { refusal: string }> => ({
    ...(await getHours(access, planId, {})),
    refusal,
  });
  const asked = periodSchema.safeParse({
    first: textOf(query, "first") || undefined,
    last: textOf(query, "last") || undefined,
  });
  if (!asked.success) return usual(asked.error.issues[0].message);
  try {
    return await getHours(access, planId, asked.data);
  } catch (error) {
    if (error instanceof InputError) return usual(word(error.fact));
    throw error;
  }
}

export async function HoursScreen({ planId, query }: { planId: string; query: Query }): Promise<ReactNode> {
  const hours = await load((access) => hoursAsked(access, planId, query));
  const { period, people, total, refusal } = hours;
  const page = pageOf(people, pageNumberOf(query, "page"));
  const unpriced = people.filter(({ shifts, cents }) => shifts > 0 && cents === null);
  const file = (options: Record<string, string>): string =>
    `/api/plans/${planId}/hours?${new URLSearchParams({ ...datesOf(period), ...options })}`;
  const exports = [
    { label: "Workbook (XLSX)", download: file({ format: "xlsx" }) },
    { label: "By person (CSV)", download: file({ table: "people" }) },
    { label: "List of shifts (CSV)", download: file({ table: "shifts" }) },
  ];
  return (
    <div className="space-y-4">
      <div className="flex flex-wrap items-end justify-between gap-3 print:hidden">
        <PeriodPicker today={hours.today} period={period} />
        <Menu items={exports}>
          <Button>
            Export hours <ChevronDown />
          </Button>
        </Menu>
      </div>
      {refusal && <Notice tone="error">{refusal}</Notice>}
      <div>
        <h2 className="text-lg font-semibold tracking-tight">
          {tellDate(period.first)} to {tellDate(period.last)}
        </h2>
        <Sources planId={planId} hours={hours} />
      </div>
      <Budgets planId={planId} budgets={hours.budgets} kind={hours.kind} />
      {unpriced.length > 0 && (
        <Notice tone={total.cents === null ? "info" : "warning"}>
          {total.cents === null
            ? "Nobody has a cost an hour yet."
            : `The cost leaves out ${listSome(unpriced, MOST_NAMED, ({ person }) => labelOf(person))}, with no cost an hour.`}{" "}
          <Link href={`${planPath(planId, "workers")}?columns=all`} className="link">
            Fill in costs
          </Link>
        </Notice>
      )}
      {people.length === 0 ? (
        <EmptyState title="No staff yet" lead="Add staff and shifts, and assign them. Their hours then show here." />
      ) : (
        <Paged position={page} noun="people">
          <HoursTable people={page.items} types={hours.types} total={total} />
        </Paged>
      )}
      <ul aria-label="How it is counted" className="list-disc space-y-1 pl-4 text-xs text-muted">
        <li>Paid hours are elapsed hours less breaks, so a night on which the clocks change is shorter or longer.</li>
        <li>
          A shift counts whole on the day that it starts, also for the weekend, and under its first type if it has
          several.
        </li>
        <li>The contract is the target hours a week, at a seventh a day. A budget is shared out by the day too.</li>
        <li>
          Leave and sickness are calendar days, or half a day for less than 8 hours. They add no hours or cost, and do
          not lower the contract.
        </li>
        <li>Each shift is costed to two decimals, at the person’s present cost an hour.</li>
      </ul>
    </div>
  );
}

function Sources({ planId, hours: { total, rotas } }: { planId: string; hours: Hours }): ReactNode {
  return (
    <p className="mt-0.5 text-muted">
      {total.shifts === 0 && "Nobody has a shift on these days. "}
      {total.workedMinutes > 0 && "Shifts that have started count as they were worked, with their corrections. "}
      {rotas.map(({ standing, number }, at) => (
        <Fragment key={number}>
          {at === 0 ? "Shifts to come are" : "Those that it lacks are"} from the {standing} rota,{" "}
          <Link href={resultPath(planId, number)} className="link">
            result {number}
          </Link>
          .{" "}
        </Fragment>
      ))}
    </p>
  );
}
