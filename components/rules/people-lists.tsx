/** The two lists that stand beside the rules: wishes, and the shifts that were worked before the plan. */
import type { ReactNode } from "react";
import type { PagePosition, PageRequest } from "@/lib/base/paging";
import { listHistory } from "@/lib/features/rules/history";
import { listWishes } from "@/lib/features/rules/wishes";
import { load } from "@/lib/web/page";
import { ForEditors } from "../ui/editors";
import { EmptyState } from "../ui/empty-state";
import { Paged } from "../ui/paged";
import { SearchBox } from "../ui/search-box";
import { AddPastShift, HistoryRow, TakeHistory } from "./history-list";
import { AddWish, WishRow } from "./wish-list";

interface Props {
  planId: string;
  request: PageRequest;
}

export async function Wishes({ planId, request }: Props): Promise<ReactNode> {
  const page = await load((access) => listWishes(access, planId, request));
  return (
    <Listed
      noun="wishes"
      position={page}
      request={request}
      buttons={<AddWish />}
      lead="Say who would like a shift, or would rather not have one. Add them here, or import a sheet of them."
    >
      {page.items.map((entry) => (
        <WishRow key={entry.id} entry={entry} />
      ))}
    </Listed>
  );
}

export async function History({ planId, request }: Props): Promise<ReactNode> {
  const page = await load((access) => listHistory(access, planId, request));
  const buttons = (
    <>
      <AddPastShift />
      {page.sources.length > 0 && <TakeHistory sources={page.sources} />}
    </>
  );
  return (
    <Listed
      noun="earlier shifts"
      position={page}
      request={request}
      buttons={buttons}
      lead="Add the last week or two, so that someone who has just worked nights gets their rest first."
    >
      {page.items.map((entry) => (
        <HistoryRow key={entry.id} entry={entry} />
      ))}
    </Listed>
  );
}

interface ListedProps {
  noun: string;
  position: PagePosition;
  request: PageRequest;
  buttons: ReactNode;
  /** For when there are none. */
  lead: string;
  children: ReactNode;
}

function Listed({ noun, position, request, buttons, lead, children }: ListedProps): ReactNode {
  const isEmpty = position.total === 0 && !request.search;
  return (
    <div className="space-y-3">
      <div className="flex flex-wrap gap-2">
        <ForEditors>{buttons}</ForEditors>
        {!isEmpty && (
          <div className="flex grow justify-end">
            <SearchBox label={`Search ${noun}`} />
          </div>
        )}
      </div>
      {isEmpty ? (
        <EmptyState title={`No ${noun} yet`} lead={lead} />
      ) : (
        <Paged position={position} noun={noun}>
          <ul aria-label={noun} className="card divide-y">
            {children}
          </ul>
        </Paged>
      )}
    </div>
  );
}
