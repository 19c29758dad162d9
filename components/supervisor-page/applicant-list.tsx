import { useState, type ReactNode } from "react";
import { byReading } from "@/lib/base/order";
import type { Applicant, Applicants } from "@/lib/features/supervisors/applicants";
import { labelOf } from "@/lib/model/plan/plan";
import { formatNumber, listOf } from "@/lib/wording/words";
import { Button } from "../ui/button";
import { NoMatch } from "../ui/empty-state";
import { Notice } from "../ui/notice";

const AT_A_TIME = 50;
const SEARCHED_FROM = 12;
const RULINGS = { pin: "The organiser has placed them with you.", forbid: "The organiser has ruled them out." };

interface Props {
  applicants: Applicants;
  /** By name, which no tap changes, rather than best first. */
  isByName?: boolean;
  /** What stands beside each. */
  children: (applicant: Applicant) => ReactNode;
}

export function ApplicantList({ applicants: { items, total }, isByName, children }: Props): ReactNode {
  const [search, setSearch] = useState("");
  const [most, setMost] = useState(AT_A_TIME);
  const wanted = search.trim().toLowerCase();
  const found = items.filter(({ key, name, chosen }) =>
    [key, name, ...chosen].join(" ").toLowerCase().includes(wanted),
  );
  if (isByName) found.sort((a, b) => byReading(labelOf(a), labelOf(b)) || a.id - b.id);
  return (
    <div className="space-y-3">
      {total > items.length && (
        <Notice tone="warning">
          This page takes {formatNumber(items.length)} of your {formatNumber(total)} applicants. To rank them all, send
          the organiser a list.
        </Notice>
      )}
      {items.length >= SEARCHED_FROM && (
        <input
          type="search"
          aria-label="Search applicants"
          placeholder="Search applicants"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          className="input"
        />
      )}
      {found.length === 0 ? (
        <NoMatch />
      ) : (
        <ul aria-label="Applicants" className="card divide-y">
          {found.slice(0, most).map((applicant) => {
            const { id, key, chosen, ruling, stillOpen } = applicant;
            return (
              <li key={id} className="flex items-center gap-2 py-2 pr-2 pl-4">
                <div className="min-w-0 grow">
                  <p className="font-medium">
                    <bdi>{labelOf(applicant)}</bdi>{" "}
                    {key !== labelOf(applicant) && <bdi className="text-sm font-normal text-muted">{key}</bdi>}
                  </p>
                  <p className="text-sm text-muted">
                    {chosen.length > 0 ? `Chose ${listOf(chosen)}` : "No longer chooses any of yours"}
                  </p>
                  {ruling ? (
                    <p className="text-sm">{RULINGS[ruling]}</p>
                  ) : (
                    stillOpen.length > 0 && (
                      <p className="text-sm text-warn">Your veto does not cover {listOf(stillOpen)}.</p>
                    )
                  )}
                </div>
                {children(applicant)}
              </li>
            );
          })}
        </ul>
      )}
      {found.length > most && (
        <Button className="w-full" onClick={() => setMost(most + AT_A_TIME)}>
          Show more
        </Button>
      )}
    </div>
  );
}
