import type { ReactNode } from "react";
import { listDemand } from "@/lib/features/collect/collection-status";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { withTimes } from "@/lib/model/plan/shift-words";
import { load } from "@/lib/web/page";
import { pageRequestOf, type Query } from "@/lib/web/query";
import { capitalise, formatNumber, WORDS } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { Name } from "../ui/name";
import { Paged } from "../ui/paged";
import { Table } from "../ui/table";

export async function DemandTable({ plan, query }: { plan: PlanOverview; query: Query }): Promise<ReactNode> {
  const { job } = WORDS[plan.kind];
  const page = await load((access) => listDemand(access, plan.id, pageRequestOf(query)));
  const isRanked = page.items.some(({ wanted, chosen }) => wanted !== chosen);
  return (
    <Paged position={page} noun={job.many}>
      <Table
        label="Demand"
        headers={[capitalise(job.one), "Places", ...(isRanked ? ["1st choice", "Any"] : ["Chosen by"])]}
      >
        {page.items.map((each) => (
          <tr key={each.key} className="tabular-nums">
            <th scope="row">
              <span className="mr-2">
                <Name of={withTimes(each)} />
              </span>
              {each.wanted > each.capacity && (
                <Badge tone="warning">{formatNumber(each.wanted - each.capacity)} too many</Badge>
              )}
              {each.chosen === 0 && <Badge>Not chosen</Badge>}
            </th>
            <td>{formatNumber(each.capacity)}</td>
            <td>{formatNumber(each.wanted)}</td>
            {isRanked && <td>{formatNumber(each.chosen)}</td>}
          </tr>
        ))}
      </Table>
    </Paged>
  );
}
