"use client";

import { clsx } from "clsx";
import { Check } from "lucide-react";
import Link, { useLinkStatus } from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { STEPS, type Step } from "@/lib/features/plans/progress";
import { Badge } from "../ui/badge";
import type { Tab, TabGroups } from "./tab-groups";

const TITLES: Record<Step, string> = { setUp: "Set up", collect: "Collect", assign: "Assign", publish: "Publish" };

/** `step` is the one that the plan has reached, or null after the last. */
export function PlanTabs({ groups, step }: { groups: TabGroups; step: Step | null }): ReactNode {
  const reached = step ? STEPS.indexOf(step) : STEPS.length;
  return (
    <nav aria-label="Plan" className="mt-4 flex flex-wrap items-end gap-x-4 gap-y-1 border-b xl:gap-x-6 print:hidden">
      {STEPS.map((each, at) => (
        <div key={each} aria-current={at === reached ? "step" : undefined} className="sm:border-r sm:pr-4 xl:pr-6">
          <StepTitle number={at + 1} title={TITLES[each]} isDone={at < reached} isCurrent={at === reached} />
          {groups[each].length > 0 ? (
            <Tabs tabs={groups[each]} />
          ) : (
            <p className="flex h-8 items-center pb-0.5 text-xs text-muted sm:h-7">
              {at < reached ? "Done" : "Not yet"}
            </p>
          )}
        </div>
      ))}
      <div className="ml-auto">
        <Tabs tabs={groups.aside} />
      </div>
    </nav>
  );
}

interface TitleProps {
  number: number;
  title: string;
  isDone: boolean;
  isCurrent: boolean;
}

function StepTitle({ number, title, isDone, isCurrent }: TitleProps): ReactNode {
  return (
    <p
      className={clsx(
        "flex h-4 items-center gap-1.5 text-[0.6875rem] font-semibold tracking-wide uppercase",
        isCurrent ? "text-accent" : "text-muted",
      )}
    >
      <span
        className={clsx(
          "grid size-4 place-items-center rounded-full leading-none",
          isCurrent ? "bg-accent text-on-accent" : isDone ? "bg-accent-soft text-accent" : "bg-sunken",
        )}
      >
        {isDone ? <Check className="size-3" strokeWidth={3} /> : number}
      </span>{" "}
      {title}
      {isDone && <span className="sr-only"> (done)</span>}
    </p>
  );
}

function Tabs({ tabs }: { tabs: Tab[] }): ReactNode {
  const path = usePathname();
  return (
    <div className="flex flex-wrap gap-x-3 sm:gap-x-4">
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
    </div>
  );
}

function TabFace({ label, count, isCurrent }: Tab & { isCurrent: boolean }): ReactNode {
  const { pending } = useLinkStatus();
  return (
    <span
      className={clsx(
        "flex h-8 items-center gap-1.5 border-b-2 font-medium whitespace-nowrap sm:h-7",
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
