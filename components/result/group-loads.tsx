import type { ReactNode } from "react";
import type { GroupRow } from "@/lib/model/result/by-group";
import { formatNumber } from "@/lib/wording/words";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import { PAGE_PARAMETERS, type PartProps } from "./part";

type Load = Pick<GroupRow, "load" | "capacity"> & Partial<Pick<GroupRow, "minimum">>;

/** Such as: 4 of 4, full. */
export function tellGroupLoad({ load, capacity }: Load): string {
  const limit = capacity === null ? ", no limit" : ` of ${formatNumber(capacity)}`;
  return `${formatNumber(load)}${limit}${load === capacity && load > 0 ? ", full" : ""}`;
}

export function LeastLoad({ load, minimum }: Load): ReactNode {
  if (!minimum) return null;
  return (
    <span className={`block text-xs ${load < minimum ? "font-medium text-warn" : "text-muted"}`}>
      {load < minimum ? "Below the least load of" : "Least load"} {formatNumber(minimum)}
    </span>
  );
}

export function GroupLoads({ lists: { groups: page }, names: { words } }: PartProps): ReactNode {
  if (page.total === 0) return null;
  return (
    <Section title={`Load of each ${words.group.one}`}>
      <Paged position={page} noun={words.group.many} parameter={PAGE_PARAMETERS.groups}>
        <ul className="card grid gap-x-8 gap-y-4 p-4 sm:grid-cols-2 lg:grid-cols-4">
          {page.items.map((row) => (
            <li key={row.group} className="min-w-0">
              <p className="flex justify-between gap-3">
                <bdi className="min-w-0 font-medium">{row.group}</bdi>{" "}
                <span className="whitespace-nowrap text-muted tabular-nums">{tellGroupLoad(row)}</span>
              </p>
              <div className="my-1.5 h-1.5 rounded-full bg-sunken">
                <div
                  className="h-full rounded-full bg-accent"
                  style={{ width: `${row.capacity ? (100 * row.load) / row.capacity : 0}%` }}
                />
              </div>
              <LeastLoad {...row} />
            </li>
          ))}
        </ul>
      </Paged>
    </Section>
  );
}
