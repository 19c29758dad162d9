"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { useQueryLink } from "../ui/use-query-link";

export function WeekPager({ page, total }: { page: number; total: number }): ReactNode {
  const router = useRouter();
  const linkTo = useQueryLink();
  if (total === 1) return null;
  const turnTo = (other: number): void => router.push(linkTo({ week: String(other) }), { scroll: false });
  return (
    <div className="flex items-center gap-2">
      <Button aria-label="Previous week" disabled={page === 1} onClick={() => turnTo(page - 1)}>
        <ChevronLeft />
      </Button>
      <span className="text-muted tabular-nums">
        {page} of {total}
      </span>
      <Button aria-label="Next week" disabled={page === total} onClick={() => turnTo(page + 1)}>
        <ChevronRight />
      </Button>
    </div>
  );
}
