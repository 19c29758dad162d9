import Link from "next/link";
import type { ReactNode } from "react";
import type { ResultHead } from "@/lib/features/results/load-result";
import type { Labelled } from "@/lib/model/plan/plan";
import { workerPath } from "@/lib/web/paths";
import { Name } from "../ui/name";

export function WorkerLink({
  saved,
  of,
  children,
}: {
  saved: ResultHead;
  of: Labelled;
  children?: ReactNode;
}): ReactNode {
  return (
    <Link
      href={workerPath(saved.plan.id, saved.number, { worker: of.key })}
      prefetch={false}
      className="rounded underline decoration-edge underline-offset-2 hover:text-accent print:no-underline"
    >
      {children ?? <Name of={of} />}
    </Link>
  );
}
