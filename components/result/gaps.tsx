import type { ReactNode } from "react";
import { pageOf } from "@/lib/plan/paging";
import { count, PLACE } from "@/lib/plan/words";
import { pageNumberOf, type Query } from "@/lib/web/query";
import { Badge } from "../ui/badge";
import { Name } from "../ui/name";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import { byLabel, type View } from "./view";

interface Props {
  view: View;
  query: Query;
}

const GAPS_A_PAGE = 10;

export function LeftOut({ view, query }: Props): ReactNode {
  const sorted = view.result.unassigned.toSorted((a, b) => byLabel(view.worker(a.worker), view.worker(b.worker)));
  const page = pageOf(sorted, pageNumberOf(query, "leftPage"), GAPS_A_PAGE);
  if (page.total === 0) return null;
  return (
    <Section title="Who is left out, and why">
      <Paged position={page} noun="left out" parameter="leftPage">
        <ul className="card divide-y">
          {page.items.map(({ worker, reason }) => (
            <li key={worker} className="p-4">
              <p className="font-medium">
                <Name of={view.worker(worker)} />
              </p>
              <p className="mt-0.5 text-muted">{reason}</p>
            </li>
          ))}
        </ul>
      </Paged>
    </Section>
  );
}

export function OpenPlaces({ view, query }: Props): ReactNode {
  const sorted = view.result.unfilled.toSorted((a, b) => byLabel(view.job(a.job), view.job(b.job)));
  const page = pageOf(sorted, pageNumberOf(query, "openPage"), GAPS_A_PAGE);
  if (page.total === 0) return null;
  return (
    <Section title="Open places, and why">
      <Paged position={page} noun={`open ${view.words.job.many}`} parameter="openPage">
        <ul className="card divide-y">
          {page.items.map(({ job, open, reason }) => (
            <li key={job} className="p-4">
              <p className="font-medium">
                <Name of={view.job(job)} /> <Badge tone="warning">{count(open, PLACE)} open</Badge>
              </p>
              <p className="mt-0.5 text-muted">{reason}</p>
            </li>
          ))}
        </ul>
      </Paged>
    </Section>
  );
}
