import Link from "next/link";
import type { ReactNode } from "react";
import type { Page } from "@/lib/base/paging";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { listRequests, SHELVES, type Shelf } from "@/lib/features/requests/inbox";
import { isPending, requestFact, stateFact, type StaffRequest } from "@/lib/model/plan/requests";
import { load } from "@/lib/web/page";
import { resultPath } from "@/lib/web/paths";
import { pageNumberOf, type Query } from "@/lib/web/query";
import { word } from "@/lib/wording/word";
import { Badge } from "../ui/badge";
import { EmptyState } from "../ui/empty-state";
import { Live } from "../ui/live";
import { LocalTime } from "../ui/local-time";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import { RequestState } from "./request-state";
import { RequestSwitches } from "./request-switches";
import { ReviewButton } from "./review-button";

const TITLES: Record<Shelf, string> = { waiting: "To decide", open: "Between colleagues", closed: "Closed" };

const KINDS: Record<StaffRequest["kind"], string> = {
  leave: "Leave",
  availability: "Availability",
  sick: "Sick",
  offer: "Offer",
  swap: "Swap",
  claim: "Claim",
};

export async function InboxScreen({ plan, query }: { plan: PlanOverview; query: Query }): Promise<ReactNode> {
  const { id, showsColleagues, approvesByItself, publishedResult } = plan;
  const [waiting, open, closed] = await load((access) =>
    Promise.all(SHELVES.map((shelf) => listRequests(access, id, shelf, pageNumberOf(query, shelf)))),
  );
  return (
    <div className="space-y-8">
      <Live seconds={20} />
      {waiting.total === 0 && (
        <EmptyState
          title="Nothing to decide"
          lead={
            publishedResult === null
              ? "Once a rota is published, staff can ask for leave, swaps and open shifts from their private pages."
              : "Staff ask for leave, swaps and open shifts from their private pages. Their links are under Collect."
          }
        />
      )}
      <Requests planId={id} shelf="waiting" page={waiting} />
      <Requests planId={id} shelf="open" page={open} />
      <Section title="Settings">
        <RequestSwitches planId={id} settings={{ showsColleagues, approvesByItself }} />
      </Section>
      <Requests planId={id} shelf="closed" page={closed} />
    </div>
  );
}

function Requests({ planId, shelf, page }: { planId: string; shelf: Shelf; page: Page<StaffRequest> }): ReactNode {
  if (page.total === 0) return null;
  return (
    <Section title={TITLES[shelf]}>
      <Paged position={page} noun="requests" parameter={shelf}>
        <ul className="card divide-y">
          {page.items.map((request) => (
            <Row key={request.id} planId={planId} request={request} />
          ))}
        </ul>
      </Paged>
    </Section>
  );
}

function Row({ planId, request }: { planId: string; request: StaffRequest }): ReactNode {
  const { id, kind, note, reason, cause, resultNumber, createdAt } = request;
  const text = word(requestFact(request));
  const status = cause ? "stale" : request.status;
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
      <div className="min-w-0 grow basis-64 space-y-1">
        <p className="flex items-center gap-2 text-xs text-muted">
          <Badge tone={kind === "sick" && status === "waiting" ? "danger" : "plain"}>{KINDS[kind]}</Badge>
          <LocalTime time={createdAt} />
        </p>
        <p className="font-medium">{text}</p>
        {note && (
          <p className="text-muted">
            Their note: <bdi>{note}</bdi>
          </p>
        )}
        {status !== "waiting" && <RequestState status={status} state={stateFact({ ...request, status })} />}
        {reason && (
          <p className="text-muted">
            Reason given: <bdi>{reason}</bdi>
          </p>
        )}
      </div>
      {isPending(request) && <ReviewButton planId={planId} id={id} text={text} isUrgent={status === "waiting"} />}
      {resultNumber !== null && (
        <Link href={resultPath(planId, resultNumber)} prefetch={false} className="text-accent underline">
          Result {resultNumber}
        </Link>
      )}
    </li>
  );
}
