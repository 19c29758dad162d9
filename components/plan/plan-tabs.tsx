"use client";

import { clsx } from "clsx";
import Link, { useLinkStatus } from "next/link";
import { usePathname } from "next/navigation";
import { useEffect, useRef, type ReactNode } from "react";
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
  const bar = useRef<HTMLElement>(null);
  useEffect(() => {
    // On a phone the tabs scroll, and the current one may be out of sight.
    const current = bar.current?.querySelector<HTMLElement>("[aria-current]");
    if (current) bar.current?.scrollTo({ left: current.offsetLeft - 100 });
  }, [path]);

  return (
    <nav ref={bar} aria-label="Plan" className="relative mt-4 flex gap-5 overflow-x-auto border-b print:hidden">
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
        "flex h-11 items-center gap-1.5 border-b-2 font-medium whitespace-nowrap",
        isCurrent
          ? "border-accent"
          : pending
            ? "animate-pulse border-edge"
            : "border-transparent text-muted hover:text-ink",
      )}
    >
      {label} {count && <Badge>{count}</Badge>}
    </span>
  );
}
