import type { ReactNode } from "react";
import type { PagePosition } from "@/lib/base/paging";
import { Pager } from "../ui/pager";

export function PrintPager({
  position: { page, size, total },
  noun,
}: {
  position: PagePosition;
  noun: string;
}): ReactNode {
  if (total <= size) return null;
  return (
    <div className="flex flex-wrap items-center justify-between gap-2 print:hidden">
      <p className="text-muted">This is long, so it prints a part at a time. The workbook has it all.</p>
      <Pager page={page} size={size} total={total} noun={noun} />
    </div>
  );
}
