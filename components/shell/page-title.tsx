import type { ReactNode } from "react";
import { BackToPlans } from "./back-to-plans";

/** The head of a page that stands beside the plans. `children` are its buttons. */
export function PageTitle({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="mb-6">
      <BackToPlans />
      <div className="mt-1 flex flex-wrap items-center gap-2">
        <h1 className="mr-auto min-w-0 text-2xl font-semibold tracking-tight">{title}</h1>
        {children}
      </div>
      {lead && <p className="mt-1.5 max-w-2xl text-muted">{lead}</p>}
    </div>
  );
}
