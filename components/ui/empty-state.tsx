"use client";

import type { ReactNode } from "react";
import { useWording } from "./use-wording";

export function EmptyState({
  title,
  lead,
  children,
}: {
  title: string;
  lead: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="card px-6 py-12 text-center">
      <p className="text-base font-semibold">{title}</p>
      <p className="mx-auto mt-1 max-w-md text-muted">{lead}</p>
      {children && <div className="mt-5 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}

export function NoMatch(): ReactNode {
  const { say } = useWording();
  return <EmptyState title={say("ui.noMatch")} lead={say("ui.noMatch.lead")} />;
}
