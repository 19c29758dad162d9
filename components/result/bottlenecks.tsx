import type { ReactNode } from "react";
import { pageOf } from "@/lib/base/paging";
import type { Bottleneck } from "@/lib/model/result/result";
import type { View } from "@/lib/model/result/view";
import { pageNumberOf } from "@/lib/web/query";
import { word } from "@/lib/wording/word";
import { count, formatNumber, PLACE } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import { MemberList } from "./member-list";
import type { PartProps } from "./part";
import { ShortagePicture } from "./shortage-picture";

const BOTTLENECKS_A_PAGE = 4;
const FEW_NAMES = 12;

export function Bottlenecks({ view, query, short }: PartProps & Pick<Bottleneck, "short">): ReactNode {
  const { words } = view;
  const parameter = `${short}Page`;
  const all = view.result.bottlenecks.filter((bottleneck) => bottleneck.short === short);
  if (all.length === 0) return null;
  const page = pageOf(all, pageNumberOf(query, parameter), BOTTLENECKS_A_PAGE);
  return (
    <Section title={`Where ${short === "places" ? "places" : words.worker.many} run short`}>
      <Paged position={page} noun="shortages" parameter={parameter}>
        <ol className="card divide-y">
          {page.items.map((bottleneck) => (
            <li key={bottleneck.workers[0]} className="p-4">
              <p className="font-medium">
                {word(bottleneck.summary, view.kind)}{" "}
                <Badge tone="warning">{formatNumber(bottleneck.demand - bottleneck.supply)} short</Badge>
              </p>
              <ShortagePicture
                demand={bottleneck.demand}
                supply={bottleneck.supply}
                {...captionsOf(bottleneck, view)}
              />
              <details open={bottleneck.workers.length + bottleneck.jobs.length <= FEW_NAMES} className="mt-2">
                <summary className="w-fit rounded text-muted hover:text-ink">Who and what</summary>
                <MemberList title={words.worker.many} keys={bottleneck.workers} find={view.worker} />
                <MemberList title={words.job.many} keys={bottleneck.jobs} find={view.job} />
                <MemberList title="groups" keys={bottleneck.groups ?? []} find={view.group} />
              </details>
            </li>
          ))}
        </ol>
      </Paged>
    </Section>
  );
}

function captionsOf({ short, demand, supply, workers }: Bottleneck, view: View): { wanted: string; available: string } {
  if (short === "workers") return { wanted: count(demand, PLACE), available: `${formatNumber(supply)} can be filled` };
  return {
    wanted: demand === workers.length ? count(demand, view.words.worker) : `${formatNumber(demand)} wanted`,
    available: count(supply, PLACE),
  };
}
