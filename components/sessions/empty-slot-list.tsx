import Link from "next/link";
import type { ReactNode } from "react";
import { tellSpan } from "@/lib/base/calendar";
import { pageOf } from "@/lib/base/paging";
import { explainEmptySlots } from "@/lib/features/sessions/empty-slot-pages";
import { slotKey } from "@/lib/model/plan/workshops";
import { load } from "@/lib/web/page";
import { planPath } from "@/lib/web/paths";
import { pageNumberOf, type Query } from "@/lib/web/query";
import { word } from "@/lib/wording/word";
import { PAGE_PARAMETERS } from "../result/part";
import { WorkerLink } from "../result/worker-link";
import { Badge } from "../ui/badge";
import { Paged } from "../ui/paged";
import { Section } from "../ui/section";
import type { SessionPart } from "./session-part";

const GAPS_A_PAGE = 10;

export async function EmptySlots({ saved, registers, query }: SessionPart & { query: Query }): Promise<ReactNode> {
  const { plan, number, isCurrent } = saved;
  const page = pageOf(registers.emptySlots(), pageNumberOf(query, PAGE_PARAMETERS.leftOut), GAPS_A_PAGE);
  if (page.total === 0) return null;
  const reasons = await load((access) => explainEmptySlots(access, plan.id, number, page.items));
  return (
    <Section id="left-out" title="Who has an empty slot, and why">
      {isCurrent && (
        <p className="-mt-2 mb-3 text-muted">
          You can{" "}
          <Link href={planPath(plan.id, "jobs")} prefetch={false} className="link">
            add places
          </Link>
          {plan.unlisted === "forbid" && (
            <>
              ,{" "}
              <Link href={planPath(plan.id, "rules")} prefetch={false} className="link">
                fill empty slots with other workshops
              </Link>
            </>
          )}{" "}
          or press a name to place that pupil by hand.
        </p>
      )}
      <Paged position={page} noun="empty slots" parameter={PAGE_PARAMETERS.leftOut}>
        <ul className="card divide-y">
          {page.items.map(({ pupil, slot }, at) => (
            <li key={`${slotKey(slot)} ${pupil.key}`} className="px-4 py-3">
              <p className="font-medium">
                <WorkerLink saved={saved} of={pupil} /> <Badge tone="warning">{tellSpan(slot)}</Badge>
              </p>
              {reasons[at] && <p className="mt-0.5 text-muted">{word(reasons[at], "sessions")}</p>}
            </li>
          ))}
        </ul>
      </Paged>
    </Section>
  );
}
