import type { ReactNode } from "react";
import type { Page } from "@/lib/base/paging";
import { isChangeable } from "@/lib/features/results/load-result";
import type { Labelled } from "@/lib/model/plan/plan";
import { tellLoad } from "@/lib/model/result/key-figures";
import type { Member } from "@/lib/model/result/report";
import { MOST_PARTNERS, type PairsRow } from "@/lib/model/result/result-lists";
import { textOf } from "@/lib/web/query";
import { capitalise, count, formatNumber, PLACE } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { Name } from "../ui/name";
import { Paged } from "../ui/paged";
import { SearchBox } from "../ui/search-box";
import { Section } from "../ui/section";
import { Table } from "../ui/table";
import { ViewSwitch } from "../ui/view-switch";
import { GroupTable } from "./group-table";
import { PairChip } from "./pair-chip";
import type { PartProps } from "./part";
import { WorkerLink } from "./worker-link";

type Side = "worker" | "job";

const labelledOf = ({ key, name }: Member): Labelled => ({ key, name });

/** Who does what, by worker, job or group. The search looks at all that a row names. */
export function AssignmentTables(props: PartProps & { side: Side }): ReactNode {
  const { names, lists, pairs, query, side } = props;
  if (!pairs) return null;
  const { worker, job, group } = names.words;
  // A second marker is a group of one job, so that view would only repeat the one by job.
  const hasGroups = lists.groups.total > 0 && names.kind !== "markers";
  const view = hasGroups && textOf(query, "view") === "group" ? "group" : side;
  const views = { worker: `By ${worker.one}`, job: `By ${job.one}`, ...(hasGroups && { group: `By ${group.one}` }) };
  return (
    <Section title="Who does what">
      <div className="mb-3 flex flex-wrap justify-between gap-2">
        <ViewSwitch<string> label="Group by" views={views} current={view} />
        <SearchBox label="Search this result" />
      </div>
      {view === "group" ? <GroupTable {...props} /> : <PairsTable {...props} page={pairs} />}
    </Section>
  );
}

function PairsTable({
  saved,
  overview,
  names,
  page,
  side,
}: PartProps & { side: Side; page: Page<PairsRow> }): ReactNode {
  const { words } = names;
  const other = side === "job" ? "worker" : "job";
  const showsLoad = side === "job" || overview.summary.severalJobs;

  return (
    <Paged position={page} noun={words[side].many}>
      <Table
        label={`Assignments by ${words[side].one}`}
        headers={[
          capitalise(words[side].one),
          capitalise(showsLoad ? words[other].many : words[other].one),
          ...(showsLoad ? ["Taken"] : []),
        ]}
      >
        {page.items.map(({ member, pairs, ...row }) => (
          <tr key={member.key}>
            <th scope="row" className="w-1/4 sm:w-1/3">
              {side === "job" ? <Name of={member} /> : <WorkerLink saved={saved} of={member} />}
            </th>
            <td>
              <Partners saved={saved} names={names} row={{ member, pairs, ...row }} side={side} />
            </td>
            {showsLoad && (
              <td className="w-16 whitespace-nowrap text-muted tabular-nums sm:w-24">
                {side === "job"
                  ? tellLoad(pairs.length, member.limit)
                  : `${formatNumber(pairs.length)} of ${formatNumber(member.limit)}`}
              </td>
            )}
          </tr>
        ))}
      </Table>
    </Paged>
  );
}

function Partners({
  row: { member, pairs, isClosed, isSpare },
  side,
  saved,
  names,
}: Pick<PartProps, "saved" | "names"> & { row: PairsRow; side: Side }): ReactNode {
  if (isSpare) return <Badge>Not needed</Badge>;
  if (side === "worker" && pairs.length === 0) return <Badge tone="warning">Left out</Badge>;
  if (isClosed) return <Badge tone="warning">Closed</Badge>;
  const other = side === "job" ? "worker" : "job";
  const gap = side === "job" ? member.limit - pairs.length : 0;
  const result = { planId: saved.plan.id, number: saved.number };
  const appealOf = (worker: string): string =>
    (side === "worker" ? member : names.worker(worker)).limit > 1
      ? "Why not a better choice?"
      : "Why not their first choice?";
  return (
    <ul className="flex flex-wrap gap-1.5">
      {pairs.slice(0, MOST_PARTNERS).map((pair) => (
        <li key={pair[other]}>
          <PairChip
            of={result}
            isChangeable={isChangeable(saved) && !saved.started.has(pair.job)}
            worker={pair.worker}
            job={pair.job}
            shown={labelledOf(names[other](pair[other]))}
            pinned={pair.pinned}
            {...(pair.rank !== null && {
              choice: names.choice(pair.rank),
              appeal: pair.rank > 1 ? appealOf(pair.worker) : undefined,
            })}
          />
        </li>
      ))}
      {pairs.length > MOST_PARTNERS && (
        <li className="text-muted">and {formatNumber(pairs.length - MOST_PARTNERS)} more in the export</li>
      )}
      {gap > 0 && (
        <li>
          <Badge tone="warning">{count(gap, PLACE)} open</Badge>
        </li>
      )}
    </ul>
  );
}
