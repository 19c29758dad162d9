import type { ReactNode } from "react";

interface Props {
  title: string;
  lead?: string;
  id?: string;
  children: ReactNode;
}

export function Section({ title, lead, id, children }: Props): ReactNode {
  return (
    <section id={id} aria-label={title} className="min-w-0">
      <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
      {lead && <p className="mt-0.5 text-muted">{lead}</p>}
      <div className="mt-3">{children}</div>
    </section>
  );
}
