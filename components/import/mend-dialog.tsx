"use client";

import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import type { Entries } from "@/lib/features/imports/look-into-import";
import { entrySearch } from "@/lib/files/common/entry-search";
import type { Doubt, Entry, Repair } from "@/lib/files/common/repair";
import { formatNumber, type Words } from "@/lib/wording/words";
import { Dialog } from "../ui/dialog";
import { SearchField } from "./search-field";
import { SendFailure } from "./send-failure";
import { NO_FILES, usePreview, type Sending } from "./send-files";

const MOST_SHOWN = 30;

interface Props extends Sending {
  doubt: Doubt;
  words: Words;
  onRepair: (repair: Repair) => void;
  onClose: () => void;
}

/** Maps a name to any entry. The preview holds only the likeliest, so the rest are fetched once someone searches. */
export function MendDialog({ doubt, files, options, words, onRepair, onClose }: Props): ReactNode {
  const { noun, from, beside, likeliest } = doubt;
  const [typed, setTyped] = useState<string>();
  const search = useDeferredValue(typed?.trim() ?? "");
  const isWanted = noun !== "answer" && (typed !== undefined || likeliest.length === 0);
  const loading = usePreview<Entries>("/api/imports/entries", isWanted ? files : NO_FILES, options);
  const all = noun === "answer" ? undefined : loading.data?.[noun];
  const find = useMemo(() => all && entrySearch(all, beside ?? from), [all, beside, from]);
  const found = useMemo(
    () => (find && (search || likeliest.length === 0) ? find(search) : null),
    [find, search, likeliest],
  );
  const many = noun === "answer" ? "answers" : words[noun].many;

  const statusOf = (): string => {
    if (loading.isStale) return `Fetching the ${many}…`;
    if (!found) return "The likeliest come first.";
    if (found.length === 0)
      return `None of the ${many} has that in its name${noun === "worker" ? ", ID or address" : ""}.`;
    return found.length > MOST_SHOWN
      ? `The likeliest ${MOST_SHOWN} of ${formatNumber(found.length)}. Type more to find another.`
      : `${found.length} found.`;
  };
  const lineOf = ({ key, name, email }: Entry): ReactNode => (
    <li key={key}>
      <button
        type="button"
        onClick={() => onRepair({ noun, from, beside, to: key })}
        className="w-full cursor-pointer rounded-lg px-3 py-2 text-left wrap-anywhere -outline-offset-2 hover:bg-accent-soft"
      >
        <span className="font-medium">{name ?? key}</span>{" "}
        <span className="block text-xs text-muted">
          {[...new Set([name && key, email])].filter(Boolean).join(", ")}
        </span>
      </button>
    </li>
  );
  return (
    <Dialog
      title={`What does “${from}” mean?`}
      lead={beside && `In the rows that also say “${beside}”.`}
      onClose={onClose}
    >
      <div className="space-y-3">
        {noun !== "answer" && <SearchField label={`Search all ${many}`} onChange={setTyped} />}
        <SendFailure of={loading} />
        <p role="status" className="text-xs text-muted">
          {statusOf()}
        </p>
        <ul aria-label={`Matching ${many}`} className="max-h-80 overflow-y-auto">
          {(found ?? likeliest).slice(0, MOST_SHOWN).map(lineOf)}
        </ul>
      </div>
    </Dialog>
  );
}
