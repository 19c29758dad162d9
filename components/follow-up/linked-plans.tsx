import Link from "next/link";
import type { ReactNode } from "react";
import { getLinkedPlans } from "@/lib/features/markers/markers";
import { load } from "@/lib/web/page";
import { resultPath } from "@/lib/web/paths";
import { Notice } from "../ui/notice";
import { MarkersButton } from "./markers-button";

/** Leads from a plan to its second markers and back, and says when those no longer follow it. */
export async function LinkedPlans({ planId }: { planId: string }): Promise<ReactNode> {
  const { source, markers } = await load((access) => getLinkedPlans(access, planId));
  if (!source && !markers) return null;
  const refreshFrom = source?.refreshFrom ?? null;
  return (
    <div className="mt-4 space-y-3 print:hidden">
      {markers && (
        <p className="text-muted">
          Result {markers.resultNumber} has its second markers in{" "}
          <Link href={`/plans/${markers.id}`} prefetch={false} className="link">
            {markers.name}
          </Link>
          .
        </p>
      )}
      {source && (
        <p className="text-muted">
          For the students of{" "}
          <Link href={resultPath(source.id, source.resultNumber)} prefetch={false} className="link">
            result {source.resultNumber} of {source.name}
          </Link>
          . Nobody marks a project that they supervise.
        </p>
      )}
      {source && refreshFrom !== null && (
        <Notice
          tone="warning"
          action={
            <MarkersButton planId={source.id} number={refreshFrom}>
              Refresh from result {refreshFrom}
            </MarkersButton>
          }
        >
          “{source.name}” has moved on: its students, projects or supervisors now differ from those here.
        </Notice>
      )}
    </div>
  );
}
