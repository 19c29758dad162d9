import type { ReactNode } from "react";
import type { PagePosition } from "@/lib/base/paging";
import { NoMatch } from "./empty-state";
import { Pager } from "./pager";

interface Props {
  position: PagePosition;
  noun: string;
  parameter?: string;
  children: ReactNode;
}

/** One page of a list, with its pager. Only the position goes to the browser, and not the page's items. */
export function Paged({ position: { page, size, total }, noun, parameter, children }: Props): ReactNode {
  if (total === 0) return <NoMatch />;
  return (
    <div className="space-y-3">
      {children}
      <Pager page={page} size={size} total={total} noun={noun} parameter={parameter} />
    </div>
  );
}
