import { ChevronLeft } from "lucide-react";
import type { ReactNode } from "react";
import { WorkspaceLink } from "./workspace";

export function BackToPlans(): ReactNode {
  return (
    <WorkspaceLink
      href="/plans"
      data-back
      className="-ml-1 inline-flex items-center rounded py-0.5 text-muted hover:text-ink print:hidden"
    >
      <ChevronLeft className="size-4" /> Plans
    </WorkspaceLink>
  );
}
