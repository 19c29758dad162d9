import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { Figures, Hours } from "@/lib/features/hours/hours";
import { Badge } from "../ui/badge";
import { Name } from "../ui/name";
import { showDays, showHours, showMoney, showOver } from "./figures";

type Column = [label: string, show: (figures: Figures) => string];

function columnsFor({ types, total }: Pick<Hours, "types" | "total">): Column[] {
  const when = (isUsed: boolean, ...columns: Column[]): Column[] => (isUsed ? columns : []);
  const byType = types.map((type, at): Column => [
    type || "No type",
    ({ typeMinutes }) => showHours(typeMinutes[at] || null),
  ]);
  return [
    ["Paid hours", ({ minutes }) => showHours(minutes)],
    ...when(total.cents !== null, ["Cost", ({ cents }) => showMoney(cents)]),
    ...when(
      total.contractMinutes !== null,
      ["Contract", ({ contractMinutes }) => showHours(contractMinutes)],
      ["Over or under", ({ overMinutes }) => showOver(overMinutes)],
    ),
    ...when(total.workedMinutes > 0 && total.workedMinutes < total.minutes, [
      "Worked so far",
      ({ workedMinutes }) => showHours(workedMinutes),
    ]),
    ...when(types.some(Boolean), ...byType),
    ["Weekend", ({ weekendMinutes }) => showHours(weekendMinutes || null)],
    ["Leave, days", ({ leaveDays }) => showDays(leaveDays)],
    ["Sick, days", ({ sickDays }) => showDays(sickDays)],
  ];
}

const LABEL = "Hours by person";
const STICKY = "sticky left-0 max-w-40 sm:max-w-64";

/** `total` is of everyone, and not just of this page. */
export function HoursTable({ people, types, total }: Pick<Hours, "people" | "types" | "total">): ReactNode {
  const columns = columnsFor({ types, total });
  const cellsOf = (figures: Figures): ReactNode =>
    columns.map(([, show], at) => (
      <td key={at} className={clsx("px-3 text-right whitespace-nowrap tabular-nums", at === 0 && "font-semibold")}>
        {show(figures)}
      </td>
    ));
  return (
    <div role="group" aria-label={LABEL} tabIndex={0} className="card scrolls-sideways">
      <table aria-label={LABEL} className="data-table">
        <thead>
          <tr>
            <th scope="col" className={STICKY}>
              Person
            </th>
            {columns.map(([label], at) => (
              <th key={at} scope="col" className="px-3 text-right">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {people.map(({ person, ...figures }, at) => (
            <tr key={at}>
              <th scope="row" className={clsx(STICKY, "bg-surface")}>
                <Name of={person} /> {person.id === null && <Badge>Has left</Badge>}
              </th>
              {cellsOf(figures)}
            </tr>
          ))}
          <tr className="bg-sunken font-semibold">
            <th scope="row" className={clsx(STICKY, "bg-sunken font-semibold")}>
              Everyone
            </th>
            {cellsOf(total)}
          </tr>
        </tbody>
      </table>
    </div>
  );
}
