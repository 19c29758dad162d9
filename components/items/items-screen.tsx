import Link from "next/link";
import type { ReactNode } from "react";
import { ITEM_TABLES, listItems, listWeeks, type ItemKind } from "@/lib/db/plan/items";
import { listKeptColumns } from "@/lib/features/columns/column-edits";
import { loadOverview } from "@/lib/features/plans/load-overview";
import { listItemWarnings } from "@/lib/features/tables/row-warnings";
import { keptApart } from "@/lib/model/plan/kept-cells";
import { columnNameOf, isRestriction, isSameText } from "@/lib/model/plan/kept-columns";
import { cellsByColumn } from "@/lib/model/plan/table-schema";
import { load } from "@/lib/web/page";
import { planPath } from "@/lib/web/paths";
import { pageRequestOf, textOf, type Query } from "@/lib/web/query";
import { capitalise, GROUP, WORDS } from "@/lib/wording/words";
import { LastImport } from "../import/last-import";
import { CopyWeekButton } from "../rota/copy-week";
import { NextMonthButton } from "../rota/next-month";
import { PatternButton } from "../rota/pattern";
import { ShiftKindsButton } from "../rota/shift-kinds";
import { buttonStyle } from "../ui/button-style";
import { ForEditors } from "../ui/editors";
import { EmptyState } from "../ui/empty-state";
import { Paged } from "../ui/paged";
import { SearchBox } from "../ui/search-box";
import { Table } from "../ui/table";
import { AddItem } from "./add-item";
import { AddColumnButton, EditColumnButton } from "./column-buttons";
import { AUDIENCE, itemColumns, keptColumn, withAdded } from "./item-columns";
import { ItemRow } from "./item-row";
import { KeptColumns } from "./kept-context";

interface Props<Kind> {
  planId: string;
  table: Kind;
  query: Query;
}

/** The workers or the jobs, edited in place. */
export async function ItemsScreen<Kind extends ItemKind>({ planId, table, query }: Props<Kind>): Promise<ReactNode> {
  const plan = await loadOverview(planId);
  const page = await load((access) => listItems(access, planId, table, pageRequestOf(query)));
  const words = WORDS[plan.kind];
  const noun = table === "workers" ? words.worker : words.job;
  const schema = ITEM_TABLES[table];
  const warnings = await load((access) => listItemWarnings(access, planId, table, page.items));
  const kept = await load((access) => listKeptColumns(access, planId));
  const keptNames = table === "workers" ? kept.map(({ name }) => name) : [];
  const newName = table === "workers" ? columnNameOf(textOf(query, "column")) : "";
  const names = newName && !keptNames.some((name) => isSameText(name, newName)) ? [...keptNames, newName] : keptNames;
  const rows = page.items.map((item, at) => ({
    id: item.id,
    cells: { ...cellsByColumn(schema, item), ...keptApart(item, names) },
    audience: table === "jobs" ? item.skills.filter(isRestriction) : [],
    warnings: warnings[at],
  }));
  const hasShifts = plan.isRota || plan.kind === "staff";
  const makesShifts = table === "jobs" && plan.kind !== "students" && plan.kind !== "sessions";
  const weeks = makesShifts ? await load((access) => listWeeks(access, planId)) : [];
  const isUsed = (name: string): boolean => rows.some(({ cells }) => cells[name]);
  const showsAll = textOf(query, "columns") === "all";
  const all = itemColumns(table, plan.kind, plan.isRota);
  const hidden = all.filter(({ name, isSeldom }) => isSeldom && !showsAll && !isUsed(name));
  const usual = all
    .filter((column) =>
      column.isSeldom ? !hidden.includes(column) : !column.isForShifts || hasShifts || isUsed(column.name),
    )
    .map((column) => (isUsed(column.name) ? column : { ...column, isShort: true }));
  const hasAudience = table === "jobs" && (kept.length > 0 || rows.some(({ audience }) => audience.length > 0));
  const columns = withAdded(usual, hasAudience ? [AUDIENCE] : names.map(keptColumn));

  return (
    <div className="space-y-3">
      {makesShifts && <LastImport planId={planId} />}
      <div className="flex flex-wrap justify-between gap-2">
        <ForEditors>
          <AddItem planId={planId} table={table} noun={noun} />
          {table === "workers" && plan.workers > 0 && <AddColumnButton words={words} />}
          {makesShifts && (
            <div className="mr-auto flex flex-wrap gap-2">
              <PatternButton planId={planId} lastWeek={weeks.at(-1)} />
              {weeks.length > 0 && <NextMonthButton planId={planId} />}
              {weeks.length > 0 && <CopyWeekButton planId={planId} weeks={weeks} hasResult={plan.latest?.isCurrent} />}
              {weeks.length > 0 && <ShiftKindsButton planId={planId} />}
            </div>
          )}
        </ForEditors>
        {plan[table] > 0 && <SearchBox label={`Search ${noun.many}`} />}
      </div>
      {plan[table] === 0 ? (
        <EmptyState
          title={`No ${noun.many} yet`}
          lead={`${makesShifts && hasShifts ? "Create them from a weekly pattern" : "Type or paste names above and press Enter"}, or bring them in from a spreadsheet.`}
        >
          <ForEditors>
            <Link href={planPath(planId, "import")} className={buttonStyle()}>
              Import a file
            </Link>
          </ForEditors>
        </EmptyState>
      ) : (
        <Paged position={page} noun={noun.many}>
          <Table
            label={capitalise(noun.many)}
            headers={[
              ...columns.map(({ name, label, kept }) => (
                <span key={name} className="flex items-center whitespace-normal">
                  {label}
                  {kept && keptNames.includes(kept) && (
                    <ForEditors>
                      <EditColumnButton planId={planId} name={kept} />
                    </ForEditors>
                  )}
                </span>
              )),
              <span key="remove" className="sr-only">
                Remove
              </span>,
            ]}
          >
            <KeptColumns columns={hasAudience ? kept : []}>
              {rows.map((row) => (
                <ItemRow key={row.id} planId={planId} table={table} columns={columns} {...row} />
              ))}
            </KeptColumns>
          </Table>
          <ForEditors>
            <p className="text-xs text-muted">
              Click any cell to change it. List skills as “keys, barista”
              {table === "jobs" && ", or “cook|chef” where either will do"}.
              {table === "jobs" && hasShifts && " Write times as 2027-03-28 08:00."}
              {columns.some(({ name }) => name === "group") &&
                ` A ${words.group === GROUP ? "group, such as a supervisor," : words.group.one} gets ${words.group === GROUP ? "its" : "their"} limit under Rules.`}
              {table === "jobs" &&
                !hasAudience &&
                ` To open one to some ${words.worker.many} only, first add a column, such as Year, to their list.`}{" "}
              {hidden.length > 0 && (
                <Link href={{ query: { ...query, columns: "all" } }} scroll={false} className="link">
                  Show all columns
                </Link>
              )}
            </p>
          </ForEditors>
        </Paged>
      )}
    </div>
  );
}
