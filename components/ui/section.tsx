import type { ReactNode } from "react";

export function Section({ title, lead, children }: { title: string; lead?: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="min-w-0">
      <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
      {lead && <p className="mt-0.5 text-muted">{lead}</p>}
      <div className="mt-3">{children}</div>
    </section>
  );
}
