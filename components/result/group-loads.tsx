import type { ReactNode } from "react";
import { byReading } from "@/lib/base/order";
import { pageOf } from "@/lib/base/paging";
import { pageNumberOf } from "@/lib/web/query";
import { formatNumber } from "@/lib/wording/words";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import type { PartProps } from "./part";

const GROUPS_A_PAGE = 24;

export function GroupLoads({ view, query }: PartProps): ReactNode {
  const groups = (view.result.groups ?? []).toSorted((a, b) => byReading(a.group, b.group));
  if (groups.length === 0) return null;
  const page = pageOf(groups, pageNumberOf(query, "groupPage"), GROUPS_A_PAGE);
  return (
    <Section title="Load of each group">
      <Paged position={page} noun="groups" parameter="groupPage">
        <ul className="card grid gap-x-8 gap-y-4 p-4 sm:grid-cols-2 lg:grid-cols-4">
          {page.items.map(({ group, load, capacity }) => (
            <li key={group} className="min-w-0">
              <p className="flex justify-between gap-3">
                <bdi className="min-w-0 font-medium">{group}</bdi>{" "}
                <span className="whitespace-nowrap text-muted tabular-nums">
                  {formatNumber(load)}
                  {capacity === null ? ", no limit" : ` of ${formatNumber(capacity)}`}
                  {load === capacity && load > 0 && ", full"}
                </span>
              </p>
              <div className="mt-1.5 h-1.5 rounded-full bg-sunken">
                <div
                  className="h-full rounded-full bg-accent"
                  style={{ width: `${capacity ? (100 * load) / capacity : 0}%` }}
                />
              </div>
            </li>
          ))}
        </ul>
      </Paged>
    </Section>
  );
}
