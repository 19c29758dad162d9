import { clsx } from "clsx";
import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  info: { Icon: Info, style: "bg-accent-soft text-ink" },
  warning: { Icon: TriangleAlert, style: "bg-warn-soft text-warn" },
  error: { Icon: CircleAlert, style: "bg-danger-soft text-danger" },
};

interface Props {
  tone: keyof typeof TONES;
  action?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone, action, children }: Props): ReactNode {
  const { Icon, style } = TONES[tone];
  return (
    <div
      role={tone === "error" ? "alert" : "status"}
      className={clsx("flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg px-4 py-3", style)}
    >
      <div className="flex min-w-0 grow basis-56 gap-2.5">
        <Icon className="mt-0.5 size-4 shrink-0" />
        <div className="min-w-0 grow whitespace-pre-line">{children}</div>
      </div>
      {action && <div className="text-ink print:hidden">{action}</div>}
    </div>
  );
}
