import { clsx } from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";

interface Props<View extends string> {
  label: string;
  views: Record<View, string>;
  current: View;
  /** Search parameters that hold in every view. */
  keep?: Record<string, string>;
}

/** Links between the ways to see one thing, kept in the `view` search parameter. */
export function ViewSwitch<View extends string>({ label, views, current, keep }: Props<View>): ReactNode {
  return (
    <nav aria-label={label} className="flex flex-wrap rounded-lg border bg-sunken p-0.5 print:hidden">
      {Object.entries<string>(views).map(([view, text]) => (
        <Link
          key={view}
          href={`?${new URLSearchParams({ ...keep, view })}`}
          scroll={false}
          aria-current={view === current ? "true" : undefined}
          className={clsx(
            "rounded-md px-3 py-1.25 font-medium whitespace-nowrap",
            view === current ? "bg-surface shadow-xs" : "text-muted hover:text-ink",
          )}
        >
          {text}
        </Link>
      ))}
    </nav>
  );
}
