import { clsx } from "clsx";
import type { ReactNode } from "react";

const TONES = {
  plain: "bg-sunken text-muted",
  good: "bg-accent-soft text-accent",
  warning: "bg-warn-soft text-warn",
  danger: "bg-danger-soft text-danger",
};

export function Badge({ tone = "plain", children }: { tone?: keyof typeof TONES; children: ReactNode }): ReactNode {
  return (
    <span className={clsx("inline-block rounded-full px-2 py-0.5 text-xs font-medium whitespace-nowrap", TONES[tone])}>
      {children}
    </span>
  );
}
