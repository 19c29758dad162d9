import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";

/** Holds the place of an answer that is being worked out. */
export function Working({ children }: { children: ReactNode }): ReactNode {
  return (
    <p role="status" className="card flex min-h-48 items-center justify-center gap-2 text-muted">
      <LoaderCircle className="size-4 animate-spin" /> {children}
    </p>
  );
}
