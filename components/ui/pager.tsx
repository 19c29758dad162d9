"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { offsetOf, type PagePosition } from "@/lib/base/paging";
import { ROWS } from "@/lib/web/query";
import { formatNumber } from "@/lib/wording/words";
import { Button } from "./button";
import { useQueryLink } from "./use-query-link";

interface Props extends PagePosition {
  /** What is counted, in the plural. */
  noun: string;
  parameter?: string;
}

export function Pager({ noun, parameter = ROWS.page, ...position }: Props): ReactNode {
  const router = useRouter();
  const linkTo = useQueryLink();
  const { page, size, total } = position;
  if (total <= size) return null;
  const last = Math.min(total, page * size);
  const turnTo = (other: number): void => router.push(linkTo({ [parameter]: String(other) }), { scroll: false });
  return (
    <div className="flex items-center justify-end gap-2">
      <span className="text-muted tabular-nums" aria-live="polite">
        {formatNumber(offsetOf(position) + 1)}–{formatNumber(last)} of {formatNumber(total)} {noun}
      </span>
      <Button aria-label={`Previous ${noun}`} disabled={page === 1} onClick={() => turnTo(page - 1)}>
        <ChevronLeft />
      </Button>
      <Button aria-label={`Next ${noun}`} disabled={last === total} onClick={() => turnTo(page + 1)}>
        <ChevronRight />
      </Button>
    </div>
  );
}
