import { useEffect, useState } from "react";
import type { Page } from "@/lib/base/paging";
import type { Reply } from "@/lib/web/reply";
import { formatNumber } from "@/lib/wording/words";
import { UNANSWERED } from "../ui/use-action";

export type Search<Item> = (input: { planId: string; search: string }) => Promise<Reply<Page<Item>>>;

const PAUSE_MILLISECONDS = 150;

/** The first matches for what is typed, with a line on what is not among them. */
export function useSearch<Item>(
  find: Search<Item>,
  planId: string,
  search: string,
): { items: Item[]; status: string | false } {
  const [found, setFound] = useState<Reply<Page<Item>>>();
  useEffect(() => {
    // One browser's actions run in order, so a later answer never loses to an earlier one.
    const ask = (): void => void find({ planId, search }).then(setFound, () => setFound(UNANSWERED));
    const timer = setTimeout(ask, search ? PAUSE_MILLISECONDS : 0);
    return () => clearTimeout(timer);
  }, [find, planId, search]);
  if (!found?.ok) return { items: [], status: found?.error ?? "Loading…" };
  const { items, total } = found.data;
  const more = total - items.length;
  return {
    items,
    status: total === 0 ? "Nothing matches." : more > 0 && `${formatNumber(more)} more. Type to narrow them down.`,
  };
}
