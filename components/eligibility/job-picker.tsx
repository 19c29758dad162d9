"use client";

import { useEffect, useState, type ReactNode } from "react";
import type { Page } from "@/lib/base/paging";
import type { Stored } from "@/lib/db/plan/items";
import { searchJobs } from "@/lib/features/tables/actions";
import type { Labelled } from "@/lib/model/plan/plan";
import { withTimes } from "@/lib/model/plan/shift-words";
import type { Reply } from "@/lib/web/reply";
import { formatNumber } from "@/lib/wording/words";
import { Dialog } from "../ui/dialog";
import { Field } from "../ui/field";
import { Name } from "../ui/name";
import { UNANSWERED } from "../ui/use-action";

interface Props {
  planId: string;
  title: string;
  noun: string;
  onPick: (job: Stored<Labelled>) => void;
  onClose: () => void;
}

export function JobPicker({ planId, title, noun, onPick, onClose }: Props): ReactNode {
  const [search, setSearch] = useState("");
  const [found, setFound] = useState<Reply<Page<Stored<Labelled>>> | null>(null);
  useEffect(() => {
    // One browser's actions run in order, so a later answer never loses to an earlier one.
    const timer = setTimeout(
      () => searchJobs({ planId, search }).then(setFound, () => setFound(UNANSWERED)),
      search ? 150 : 0,
    );
    return () => clearTimeout(timer);
  }, [planId, search]);

  const jobs = found?.ok ? found.data.items : [];
  const more = found?.ok ? found.data.total - jobs.length : 0;
  const status = !found
    ? "Loading…"
    : !found.ok
      ? found.error
      : jobs.length === 0
        ? "Nothing matches."
        : more > 0 && `${formatNumber(more)} more. Type to narrow them down.`;
  return (
    <Dialog title={title} onClose={onClose}>
      <Field
        label={`Search ${noun}`}
        type="search"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <div className="mt-2 min-h-80">
        {jobs.map((job) => (
          <button
            key={job.id}
            type="button"
            onClick={() => onPick(withTimes(job))}
            className="block w-full rounded-md px-3 py-2 text-left hover:bg-accent-soft"
          >
            <Name of={withTimes(job)} />
          </button>
        ))}
        <p role="status" className="px-3 py-2 text-xs text-muted">
          {status}
        </p>
      </div>
    </Dialog>
  );
}
