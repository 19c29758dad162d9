"use client";

import { clsx } from "clsx";
import Link, { useLinkStatus } from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Badge } from "../ui/badge";

interface Tab {
  label: string;
  href: string;
  count?: string;
  /** The tab also stands for every page whose path starts with this. */
  prefix?: string;
}

export function PlanTabs({ tabs }: { tabs: Tab[] }): ReactNode {
  const path = usePathname();
  return (
    <nav aria-label="Plan" className="mt-4 flex flex-wrap gap-x-4 border-b sm:gap-x-5 print:hidden">
      {tabs.map((tab) => {
        const isCurrent = path === tab.href || (tab.prefix !== undefined && path.startsWith(tab.prefix));
        return (
          <Link
            key={tab.label}
            href={tab.href}
            prefetch={false}
            aria-current={isCurrent ? "page" : undefined}
            className="-outline-offset-2"
          >
            <TabFace {...tab} isCurrent={isCurrent} />
          </Link>
        );
      })}
    </nav>
  );
}

function TabFace({ label, count, isCurrent }: Tab & { isCurrent: boolean }): ReactNode {
  const { pending } = useLinkStatus();
  return (
    <span
      className={clsx(
        "flex h-10 items-center gap-1.5 border-b-2 font-medium whitespace-nowrap sm:h-11",
        isCurrent
          ? "border-accent"
          : pending
            ? "animate-pulse border-edge"
            : "border-transparent text-muted hover:text-ink",
      )}
    >
      {label}{" "}
      {count && (
        <span className="max-sm:sr-only">
          <Badge>{count}</Badge>
        </span>
      )}
    </span>
  );
}
