import type { ReactNode } from "react";
import type { SupervisorEntry, SupervisorList } from "@/lib/features/supervisors/supervisor-list";
import { partsAsked } from "@/lib/model/plan/consultation";
import { canMail } from "@/lib/web/can-mail";
import { count, formatNumber, listOf, WORDS, type PlanKind } from "@/lib/wording/words";
import { DeliveryStatus } from "../collect/delivery-status";
import { Badge } from "../ui/badge";
import { ForEditors } from "../ui/editors";
import { LocalTime } from "../ui/local-time";
import { Paged } from "../ui/paged";
import { SupervisorButton } from "./supervisor-form";
import { SupervisorLinkButton } from "./supervisor-mail";

function tellFigures(
  { projects, capacity, minimum, applicants, ranked, vetoed }: SupervisorEntry,
  kind: PlanKind,
): string {
  return [
    count(projects, WORDS[kind].job),
    capacity === null ? "no limit" : `limit ${formatNumber(capacity)}`,
    minimum && `at least ${formatNumber(minimum)}`,
    applicants && count(applicants, { one: "applicant", many: "applicants" }),
    ranked && `${formatNumber(ranked)} ranked`,
    vetoed && `${formatNumber(vetoed)} vetoed`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export function SupervisorRows({
  planId,
  kind,
  list,
}: {
  planId: string;
  kind: PlanKind;
  list: SupervisorList;
}): ReactNode {
  const { group, job } = WORDS[kind];
  const isAsked = partsAsked(list.asked).length > 0;
  const parts = { projects: job.many, limit: "limit", ranking: "ranking" };
  return (
    <Paged position={list} noun={group.many}>
      <ul aria-label="Private links" className="card divide-y">
        {list.items.map((entry) => {
          const { id, key, email, capacity, minimum, projects, address, missing, answeredAt } = entry;
          return (
            <li key={id} className="flex items-center gap-1 py-2.5 pr-3 pl-4">
              <div className="mr-2 grid min-w-0 grow items-center gap-x-4 gap-y-1 *:min-w-0 md:grid-cols-3">
                <div>
                  <p className="font-medium">
                    <bdi>{key}</bdi>
                  </p>
                  {address !== key && <p className="text-muted">{address ?? "No e-mail address"}</p>}
                </div>
                <p>{tellFigures(entry, kind)}</p>
                <div>
                  <p className="flex flex-wrap items-center gap-x-2 text-muted">
                    {entry.isOff && <Badge tone="warning">Link off</Badge>}
                    {isAsked && missing.length > 0 && (
                      <Badge>To do: {listOf(missing.map((part) => parts[part]))}</Badge>
                    )}
                    {isAsked && missing.length === 0 && (
                      <Badge tone="good">{answeredAt ? "Answered" : "Nobody to rank"}</Badge>
                    )}
                    {answeredAt && <LocalTime time={answeredAt} />}
                  </p>
                  {entry.mail && <DeliveryStatus delivery={entry.mail} />}
                </div>
              </div>
              <ForEditors>
                <SupervisorButton
                  planId={planId}
                  kind={kind}
                  supervisor={{ id, key, email, capacity, minimum, projects }}
                />
                <SupervisorLinkButton planId={planId} groupId={id} name={key} canMail={canMail() && address !== null} />
              </ForEditors>
            </li>
          );
        })}
      </ul>
    </Paged>
  );
}
