import type { ReactNode } from "react";
import { pageOf } from "@/lib/plan/paging";
import { indexByKey } from "@/lib/plan/plan";
import type { Member, Report } from "@/lib/plan/report";
import type { Assignment } from "@/lib/plan/result";
import { capitalise, count, formatNumber, PLACE } from "@/lib/plan/words";
import { pageRequestOf, textOf, type Query } from "@/lib/web/query";
import { Badge } from "../ui/badge";
import { Name } from "../ui/name";
import { Paged } from "../ui/paged";
import { SearchBox } from "../ui/search-box";
import { Section } from "../ui/section";
import { Table } from "../ui/table";
import { ViewSwitch } from "../ui/view-switch";
import { byLabel, type View } from "@/lib/plan/view";

type Side = "worker" | "job";

interface Partner {
  member: Member;
  choice: string | null;
}

interface Row {
  member: Member;
  partners: Partner[];
}

const MOST_PARTNERS = 100;

/** Who does what, from either side. The search looks at both. */
export function AssignmentTables({ report, view, query }: { report: Report; view: View; query: Query }): ReactNode {
  const { words } = view;
  const [side, other]: Side[] = textOf(query, "view") === "job" ? ["job", "worker"] : ["worker", "job"];
  const request = pageRequestOf(query);
  const rows = new Map(
    (side === "job" ? report.jobs : report.workers).map((member): [string, Row] => [
      member.key,
      { member, partners: [] },
    ]),
  );
  const jobOrder = indexByKey(report.jobs);
  const orderOf = ({ job }: Assignment): number => jobOrder.get(job) ?? 0;
  for (const assignment of view.result.assignments.toSorted((a, b) => orderOf(a) - orderOf(b))) {
    rows.get(assignment[side])?.partners.push({
      member: view[other](assignment[other]),
      choice: assignment.rank === null ? null : view.choice(assignment.rank),
    });
  }
  const wanted = request.search.toLowerCase();
  const matches = ({ member: { key, name } }: Row | Partner): boolean =>
    `${key}\n${name ?? ""}`.toLowerCase().includes(wanted);
  const found = [...rows.values()].filter((row) => matches(row) || row.partners.some(matches));
  // Shifts keep the plan's order, which is the week's; people are looked up by name.
  const page = pageOf(side === "job" ? found : found.sort((a, b) => byLabel(a.member, b.member)), request.page);
  const showsLoad = side === "job" || view.summary.severalJobs;

  return (
    <Section title="Who does what">
      <div className="mb-3 flex flex-wrap justify-between gap-2">
        <ViewSwitch
          label="Group by"
          views={{ worker: `By ${words.worker.one}`, job: `By ${words.job.one}` }}
          current={side}
        />
        <SearchBox label="Search this result" />
      </div>
      <Paged position={page} noun={words[side].many}>
        <Table
          label={`Assignments by ${words[side].one}`}
          headers={[
            capitalise(words[side].one),
            capitalise(showsLoad ? words[other].many : words[other].one),
            ...(showsLoad ? ["Taken"] : []),
          ]}
        >
          {page.items.map(({ member, partners }) => (
            <tr key={member.key}>
              <th scope="row" className="w-1/4 sm:w-1/3">
                <Name of={member} />
              </th>
              <td>
                <Partners partners={partners} gap={side === "job" ? member.limit - partners.length : 0} side={side} />
              </td>
              {showsLoad && (
                <td className="w-16 whitespace-nowrap text-muted tabular-nums sm:w-24">
                  {formatNumber(partners.length)} of {formatNumber(member.limit)}
                </td>
              )}
            </tr>
          ))}
        </Table>
      </Paged>
    </Section>
  );
}

function Partners({ partners, gap, side }: { partners: Partner[]; gap: number; side: Side }): ReactNode {
  if (side === "worker" && partners.length === 0) return <Badge tone="warning">Left out</Badge>;
  return (
    <ul className="flex flex-wrap gap-1.5">
      {partners.slice(0, MOST_PARTNERS).map(({ member, choice }) => (
        <li key={member.key} className="rounded-md bg-sunken px-2">
          <Name of={member} /> {choice && <span className="text-xs whitespace-nowrap text-muted">· {choice}</span>}
        </li>
      ))}
      {partners.length > MOST_PARTNERS && (
        <li className="text-muted">and {formatNumber(partners.length - MOST_PARTNERS)} more in the export</li>
      )}
      {gap > 0 && (
        <li>
          <Badge tone="warning">{count(gap, PLACE)} open</Badge>
        </li>
      )}
    </ul>
  );
}
