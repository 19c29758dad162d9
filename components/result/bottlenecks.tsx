import type { ReactNode } from "react";
import type { ShortageRow } from "@/lib/model/result/result-lists";
import type { Names } from "@/lib/model/result/view";
import { word } from "@/lib/wording/word";
import { count, formatNumber, PLACE } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import { MemberList } from "./member-list";
import { PAGE_PARAMETERS, type PartProps } from "./part";
import { ShortagePicture } from "./shortage-picture";

const FEW_NAMES = 12;

export function Bottlenecks({
  names,
  lists,
  list,
}: PartProps & { list: "shortOfPlaces" | "shortOfWorkers" }): ReactNode {
  const { words } = names;
  const page = lists[list];
  if (page.total === 0) return null;
  return (
    <Section title={`Where ${list === "shortOfPlaces" ? "places" : words.worker.many} run short`}>
      <Paged position={page} noun="shortages" parameter={PAGE_PARAMETERS[list]}>
        <ol className="card divide-y">
          {page.items.map((bottleneck) => (
            <li key={bottleneck.workers.first[0]} className="p-4">
              <p className="font-medium">
                {word(bottleneck.summary, names.kind)}{" "}
                <Badge tone="warning">{formatNumber(bottleneck.demand - bottleneck.supply)} short</Badge>
              </p>
              <ShortagePicture
                demand={bottleneck.demand}
                supply={bottleneck.supply}
                {...captionsOf(bottleneck, names)}
              />
              <details open={bottleneck.workers.total + bottleneck.jobs.total <= FEW_NAMES} className="mt-2">
                <summary className="w-fit rounded text-muted hover:text-ink">Who and what</summary>
                <MemberList title={words.worker.many} keys={bottleneck.workers} find={names.worker} />
                <MemberList title={words.job.many} keys={bottleneck.jobs} find={names.job} />
                <MemberList title={names.words.group.many} keys={bottleneck.groups} find={names.group} />
              </details>
            </li>
          ))}
        </ol>
      </Paged>
    </Section>
  );
}

function captionsOf(
  { short, demand, supply, workers }: ShortageRow,
  names: Names,
): { wanted: string; available: string } {
  if (short === "workers") return { wanted: count(demand, PLACE), available: `${formatNumber(supply)} can be filled` };
  return {
    wanted: demand === workers.total ? count(demand, names.words.worker) : `${formatNumber(demand)} wanted`,
    available: count(supply, PLACE),
  };
}
