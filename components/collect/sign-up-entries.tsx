import type { ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { listNewcomers, listUnconfirmed } from "@/lib/features/sign-up/entries";
import { labelOf } from "@/lib/model/plan/plan";
import { load } from "@/lib/web/page";
import { pageNumberOf, type Query } from "@/lib/web/query";
import { count, formatNumber, WORDS } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { ForEditors } from "../ui/editors";
import { LocalTime } from "../ui/local-time";
import { Name } from "../ui/name";
import { Pager } from "../ui/pager";
import { DeleteUnconfirmedButton, NewcomerButtons } from "./sign-up-entry-buttons";

const DUPLICATE = { one: "possible duplicate", many: "possible duplicates" };
const ROW = "flex flex-wrap items-center gap-x-4 gap-y-2 py-2.5";

export async function SignUpEntries({ plan, query }: { plan: PlanOverview; query: Query }): Promise<ReactNode> {
  const { items, duplicates, ...joined } = await load((access) =>
    listNewcomers(access, plan.id, pageNumberOf(query, "joined")),
  );
  const { items: unconfirmed, ...waiting } = await load((access) =>
    listUnconfirmed(access, plan.id, pageNumberOf(query, "waiting")),
  );
  return (
    <>
      {joined.total > 0 && (
        <details>
          <summary className="cursor-pointer font-medium">
            Who has signed up {duplicates > 0 && <Badge tone="warning">{count(duplicates, DUPLICATE)}</Badge>}
          </summary>
          <ul aria-label="Signed up" className="my-2 divide-y">
            {items.map(({ sameNameAs, sameAddressAs, ...person }) => (
              <li key={person.id} className={ROW}>
                <div className="min-w-0 grow basis-56">
                  <p className="font-medium">
                    <bdi>{labelOf(person)}</bdi>
                  </p>
                  <p className="text-muted">
                    {person.email && `${person.email}${person.isConfirmed ? "" : " (not confirmed)"} · `}
                    <LocalTime time={person.createdAt} />
                    {person.taken > 0 && ` · ${count(person.taken, WORDS[plan.kind].job)} taken`}
                  </p>
                  {sameNameAs && (
                    <p className="text-warn">
                      Has the name of <Name of={sameNameAs} />
                    </p>
                  )}
                  {sameAddressAs && (
                    <p className="text-warn">
                      Gave the address of <Name of={sameAddressAs} />
                      {!person.email && ", so is listed without one"}
                    </p>
                  )}
                </div>
                <ForEditors>
                  <NewcomerButtons
                    planId={plan.id}
                    id={person.id}
                    name={labelOf(person)}
                    isDuplicate={Boolean(sameNameAs ?? sameAddressAs)}
                  />
                </ForEditors>
              </li>
            ))}
          </ul>
          <Pager {...joined} noun="people" parameter="joined" />
        </details>
      )}
      {waiting.total > 0 && (
        <details>
          <summary className="cursor-pointer font-medium">
            {formatNumber(waiting.total)} yet to confirm their address
          </summary>
          <ul aria-label="Yet to confirm" className="my-2 divide-y">
            {unconfirmed.map(({ id, name, address, expiresAt, hasFailed }) => (
              <li key={id} className={ROW}>
                <div className="min-w-0 grow basis-56">
                  <p className="font-medium">
                    <bdi>{name}</bdi> {hasFailed && <Badge tone="danger">Mail failed</Badge>}
                  </p>
                  <p className="text-muted">
                    {address} · expires <LocalTime time={expiresAt} />
                  </p>
                </div>
                <ForEditors>
                  <DeleteUnconfirmedButton planId={plan.id} id={id} name={name} />
                </ForEditors>
              </li>
            ))}
          </ul>
          <Pager {...waiting} noun="addresses" parameter="waiting" />
        </details>
      )}
    </>
  );
}
