import type { ReactNode } from "react";
import { Logo } from "../ui/logo";

/** The frame of the pages outside the app: signing in, setting up, and errors. */
export function Doorway({ title, lead, children }: { title: string; lead?: string; children?: ReactNode }): ReactNode {
  return (
    <main className="mx-auto flex max-w-sm flex-col items-center gap-6 px-4 py-[12vh]">
      <Logo />
      <div className="card w-full p-6 shadow-xs">
        <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
        {lead && <p className="mt-1.5 text-muted">{lead}</p>}
        {children && <div className="mt-5">{children}</div>}
      </div>
    </main>
  );
}
