"use client";

import { clsx } from "clsx";
import { ArrowDown, ArrowUp } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { ROWS } from "@/lib/web/query";
import { useQueryLink } from "../ui/use-query-link";

/** A longer one needs more room to keep to two lines. */
const LONG_LABEL = 14;

/** A heading that sorts by its column: upwards, then downwards, then as the rows were added. */
export function SortLink({ column, sort, label }: Record<"column" | "sort" | "label", string>): ReactNode {
  const linkTo = useQueryLink();
  const [next, Arrow] = sort === column ? [`-${column}`, ArrowUp] : sort === `-${column}` ? ["", ArrowDown] : [column];
  return (
    <Link
      href={linkTo({ sort: next, [ROWS.page]: "" })}
      prefetch={false}
      scroll={false}
      title="Sort by this column"
      className={clsx(
        "-my-1 flex min-h-6 items-center gap-1 rounded-sm hover:text-ink hover:underline",
        label.length > LONG_LABEL ? "min-w-16" : "min-w-11.5",
        Arrow && "text-ink",
      )}
    >
      {label}
      {Arrow && <Arrow className="size-3.5 shrink-0" />}
    </Link>
  );
}
