import type { ReactNode } from "react";
import { formatNumber } from "@/lib/wording/words";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import { PAGE_PARAMETERS, type PartProps } from "./part";

export function GroupLoads({ lists: { groups: page } }: PartProps): ReactNode {
  if (page.total === 0) return null;
  return (
    <Section title="Load of each group">
      <Paged position={page} noun="groups" parameter={PAGE_PARAMETERS.groups}>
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
