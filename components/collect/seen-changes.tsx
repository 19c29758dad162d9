import Link from "next/link";
import type { ReactNode } from "react";
import { pageOf } from "@/lib/base/paging";
import type { SeenChange } from "@/lib/features/own-rota/seen-changes";
import { shiftFact } from "@/lib/model/plan/shift-words";
import { pageRequestOf, type Query } from "@/lib/web/query";
import { fact, listFirst, sentences } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { Badge } from "../ui/badge";
import { LocalTime } from "../ui/local-time";
import { Name } from "../ui/name";
import { Notice } from "../ui/notice";
import { Paged } from "../ui/paged";

const SHIFTS_NAMED = 3;

export function SeenCount({ people, isListed }: { people: SeenChange[]; isListed: boolean }): ReactNode {
  if (people.length === 0) return null;
  const unseen = people.filter((person) => person.unseen).length;
  const count = people.length - unseen;
  const link = (
    <Link href="?view=changes" className="link">
      See who
    </Link>
  );
  return (
    <Notice tone={unseen > 0 ? "warning" : "info"} action={!isListed && link}>
      {word(sentences(fact("seen.count", { unseen }), unseen > 0 && count > 0 && fact("seen.confirmed", { count })))}
    </Notice>
  );
}

export function SeenBadge({ person }: { person?: SeenChange }): ReactNode {
  if (!person) return null;
  return person.unseen ? <Badge tone="warning">Changes not seen</Badge> : <Badge tone="good">Changes seen</Badge>;
}

/** Everyone whose published shifts have changed, with what they have yet to confirm. */
export function SeenList({ people, query }: { people: SeenChange[]; query: Query }): ReactNode {
  const request = pageRequestOf(query);
  const search = request.search.toLowerCase();
  const found = people.filter(({ key, name }) => [key, name].some((text) => text?.toLowerCase().includes(search)));
  const page = pageOf(found, request.page);
  return (
    <Paged position={page} noun="people">
      <ul aria-label="Changes" className="card divide-y">
        {page.items.map((person) => (
          <li key={person.id} className="px-4 py-2.5">
            <p className="flex flex-wrap items-center gap-x-2">
              <span className="min-w-0 font-medium">
                <Name of={person} />
              </span>
              <SeenBadge person={person} />
              {!person.unseen && person.seenAt && <LocalTime time={person.seenAt} />}
            </p>
            {(["gained", "lost"] as const).map((side) => {
              const shifts = listFirst(person.unseen?.[side] ?? [], SHIFTS_NAMED, shiftFact);
              return (
                shifts.list.length > 0 && (
                  <p key={side} className="text-muted">
                    {word(fact(side === "gained" ? "seen.gained" : "seen.lost", { shifts }))}
                  </p>
                )
              );
            })}
          </li>
        ))}
      </ul>
    </Paged>
  );
}
