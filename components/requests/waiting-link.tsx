import Link from "next/link";
import type { ReactNode } from "react";
import { planPath } from "@/lib/web/paths";
import { count } from "@/lib/wording/words";
import { Badge } from "../ui/badge";

/** On the list of plans, the way to a plan's inbox while something waits there. */
export function WaitingLink({ planId, waiting }: { planId: string; waiting: number }): ReactNode {
  if (waiting === 0) return null;
  return (
    <Link href={planPath(planId, "requests")} prefetch={false} className="rounded-full py-2">
      <Badge tone="warning">{count(waiting, { one: "request", many: "requests" })}</Badge>
    </Link>
  );
}
