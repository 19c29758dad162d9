import { Fragment, type ReactNode } from "react";
import { listResultGroups } from "@/lib/features/results/result-groups";
import type { StaffedJob } from "@/lib/model/result/by-group";
import { tellLoad } from "@/lib/model/result/key-figures";
import { MOST_PARTNERS } from "@/lib/model/result/result-lists";
import { load } from "@/lib/web/page";
import { pageRequestOf } from "@/lib/web/query";
import { capitalise, formatNumber } from "@/lib/wording/words";
import { Name } from "../ui/name";
import { Paged } from "../ui/paged";
import { Table } from "../ui/table";
import { LeastLoad, tellGroupLoad } from "./group-loads";
import type { PartProps } from "./part";
import { WorkerLink } from "./worker-link";

type Props = Pick<PartProps, "saved" | "names">;

/** Each supervisor with their load, their projects and the students on those. */
export async function GroupTable({ saved, names, query }: Props & Pick<PartProps, "query">): Promise<ReactNode> {
  const page = await load((access) => listResultGroups(access, saved.plan.id, saved.number, pageRequestOf(query)));
  const { worker, job, group } = names.words;
  return (
    <Paged position={page} noun={group.many}>
      <Table
        label={`Assignments by ${group.one}`}
        headers={[capitalise(group.one), `${capitalise(job.many)} and ${worker.many}`]}
      >
        {page.items.map((row) => (
          <tr key={row.group ?? ""} className="*:align-top">
            <th scope="row" className="w-1/3">
              <bdi>{row.group ?? `No ${group.one}`}</bdi>{" "}
              {row.group !== null && (
                <span className="block font-normal text-muted tabular-nums">
                  {tellGroupLoad(row)} <LeastLoad {...row} />
                </span>
              )}
            </th>
            <td>
              <ul className="space-y-2">
                {row.jobs.slice(0, MOST_PARTNERS).map((staffed) => (
                  <JobLine key={staffed.job.key} saved={saved} names={names} {...staffed} />
                ))}
                {row.jobs.length === 0 && <li className="text-muted">No {job.many}</li>}
                {row.jobs.length > MOST_PARTNERS && <li>{tellRest(row.jobs.length)}</li>}
              </ul>
            </td>
          </tr>
        ))}
      </Table>
    </Paged>
  );
}

const tellRest = (total: number): string => `and ${formatNumber(total - MOST_PARTNERS)} more in the export`;

function JobLine({ saved, names, job, people, isClosed }: Props & StaffedJob): ReactNode {
  return (
    <li>
      <span className="font-medium">
        <Name of={job} />
      </span>{" "}
      <span className="whitespace-nowrap text-muted tabular-nums">
        · {isClosed ? "closed" : tellLoad(people.length, job.limit)}
      </span>
      <p>
        {people.slice(0, MOST_PARTNERS).map(({ worker, rank }, at) => (
          <Fragment key={worker.key}>
            {at > 0 && ", "}
            <WorkerLink saved={saved} of={worker} />
            {rank !== null && <span className="whitespace-nowrap text-muted"> ({names.choice(rank)})</span>}
          </Fragment>
        ))}{" "}
        {people.length > MOST_PARTNERS && tellRest(people.length)}
      </p>
    </li>
  );
}
