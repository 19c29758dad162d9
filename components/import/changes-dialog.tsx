"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { offsetOf, PAGE_SIZE, positionOf } from "@/lib/base/paging";
import type { FoundChanges } from "@/lib/features/imports/look-into-import";
import type { ChangedTable, Verb } from "@/lib/model/plan/diff";
import { formatNumber } from "@/lib/wording/words";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { SearchField } from "./search-field";
import { SendFailure } from "./send-failure";
import { usePreview, type Sending } from "./send-files";
import { ValueChanges } from "./value-changes";

/** Each request sends and reads the files again, so it brings many pages. */
const BATCH = 40 * PAGE_SIZE;
const PAUSE_MILLISECONDS = 400;

export interface ChangeKind {
  table: ChangedTable;
  verb: Verb;
  title: string;
}

type Props = Sending & { kind: ChangeKind; onClose: () => void };

/** Every change of one kind, a page at a time. */
export function ChangesDialog({ kind: { table, verb, title }, files, options, onClose }: Props): ReactNode {
  const [typed, setTyped] = useState("");
  const [{ search, page }, setAsked] = useState({ search: "", page: 1 });
  useEffect(() => {
    if (typed === search) return;
    const timer = setTimeout(() => setAsked({ search: typed, page: 1 }), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [typed, search]);
  const first = offsetOf({ page, size: PAGE_SIZE, total: 0 });
  const query = { table, verb, search, offset: first - (first % BATCH), limit: BATCH };
  const loading = usePreview<FoundChanges>("/api/imports/changes", files, { ...options, query });
  const { total = 0, offset, changes = [] } = loading.data ?? {};
  const shown = offset === query.offset ? changes.slice(first - offset, first - offset + PAGE_SIZE) : [];
  const turnTo = (other: number): void => setAsked({ search, page: positionOf(other, total, PAGE_SIZE).page });
  const pages = Math.ceil(total / PAGE_SIZE);
  const range = `${formatNumber(first + 1)}–${formatNumber(first + shown.length)} of ${formatNumber(total)}`;

  return (
    <Dialog title={title} isWide onClose={onClose}>
      <div className="space-y-3">
        <SearchField label="Search these changes" onChange={setTyped} />
        <SendFailure of={loading} />
        <ul key={`${page} ${search}`} tabIndex={0} aria-label={title} className="max-h-[45vh] divide-y overflow-y-auto">
          {shown.map((change, at) => (
            <li key={at} className="grid gap-x-4 py-2 sm:grid-cols-2">
              <span className="font-medium wrap-anywhere">{change.label}</span>
              <span className="text-muted">
                <ValueChanges change={change} />
              </span>
            </li>
          ))}
        </ul>
        <div className="flex flex-wrap items-center gap-2">
          <span role="status" className="grow text-muted tabular-nums">
            {loading.isStale ? "Reading…" : shown.length > 0 ? range : loading.reply?.ok && "None found."}
          </span>
          {pages > 1 && (
            <div className="flex gap-2">
              <Button aria-label="Previous changes" disabled={page === 1} onClick={() => turnTo(page - 1)}>
                <ChevronLeft />
              </Button>
              <input
                key={page}
                type="number"
                aria-label={`Page, of ${formatNumber(pages)}`}
                min={1}
                max={pages}
                defaultValue={page}
                onKeyDown={({ key, currentTarget }) =>
                  key === "Enter" && turnTo(Math.round(currentTarget.valueAsNumber) || page)
                }
                className="input w-20!"
              />
              <Button aria-label="Next changes" disabled={page >= pages} onClick={() => turnTo(page + 1)}>
                <ChevronRight />
              </Button>
            </div>
          )}
        </div>
      </div>
    </Dialog>
  );
}
