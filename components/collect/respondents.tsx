import type { ReactNode } from "react";
import { listRespondents } from "@/lib/features/collect/links";
import type { SeenChange } from "@/lib/features/own-rota/seen-changes";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { labelOf } from "@/lib/model/plan/plan";
import { canMail } from "@/lib/web/can-mail";
import { load } from "@/lib/web/page";
import { pageRequestOf, type Query } from "@/lib/web/query";
import { count, WORDS } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { ForEditors } from "../ui/editors";
import { EmptyState } from "../ui/empty-state";
import { LocalTime } from "../ui/local-time";
import { Name } from "../ui/name";
import { Paged } from "../ui/paged";
import { DeliveryStatus } from "./delivery-status";
import { LinkButton } from "./link-button";
import { SeenBadge } from "./seen-changes";

interface Props {
  plan: PlanOverview;
  query: Query;
  isSilentOnly: boolean;
  isAsked: boolean;
  changes: SeenChange[];
}

const CHOICE = { one: "choice", many: "choices" };

export async function Respondents({ plan, query, isSilentOnly, isAsked, changes }: Props): Promise<ReactNode> {
  const request = pageRequestOf(query);
  const page = await load((access) => listRespondents(access, plan.id, request, isSilentOnly));
  if (page.total === 0 && !request.search)
    return <EmptyState title="Everyone has answered" lead="Press Assign when you are ready." />;
  return (
    <Paged position={page} noun={WORDS[plan.kind].worker.many}>
      <ul aria-label="Private links" className="card divide-y">
        {page.items.map((worker) => (
          <li key={worker.id} className="flex items-center gap-3 py-2.5 pr-3 pl-4">
            <div className="grid min-w-0 grow items-center gap-x-4 gap-y-1 *:min-w-0 sm:grid-cols-2">
              <div>
                <p className="font-medium">
                  <Name of={worker} />
                </p>
                {worker.address !== worker.key && <p className="text-muted">{worker.address ?? "No e-mail address"}</p>}
              </div>
              <div>
                <p className="flex flex-wrap items-center gap-x-2 text-muted">
                  {worker.isOff && <Badge tone="warning">Link off</Badge>}
                  <SeenBadge person={changes.find(({ id }) => id === worker.id)} />
                  {worker.isHeld && <Badge>Has a place</Badge>}
                  {isAsked && !worker.isHeld && (
                    <Badge tone={worker.answeredAt ? "good" : "plain"}>
                      {worker.answeredAt ? "Answered" : "No answer"}
                    </Badge>
                  )}
                  {worker.choices > 0 && (
                    <span>
                      {count(worker.choices, CHOICE)}
                      {!worker.answeredAt && " on file"}
                    </span>
                  )}
                  {worker.answeredAt && <LocalTime time={worker.answeredAt} />}
                </p>
                {worker.mail && <DeliveryStatus delivery={worker.mail} />}
              </div>
            </div>
            <ForEditors>
              <LinkButton
                planId={plan.id}
                workerId={worker.id}
                name={labelOf(worker)}
                canMail={canMail() && worker.address !== null}
              />
            </ForEditors>
          </li>
        ))}
      </ul>
    </Paged>
  );
}
