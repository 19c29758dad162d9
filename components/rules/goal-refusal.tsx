"use client";

import { TriangleAlert } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { planPath } from "@/lib/web/paths";
import { buttonStyle } from "../ui/button-style";
import { DialogButton } from "../ui/dialog-button";

/** For beside Assign, which would refuse in the same words. */
export function GoalRefusal({ planId, refusals }: { planId: string; refusals: string[] }): ReactNode {
  return (
    <DialogButton
      className="border-warn/30 bg-warn-soft text-warn"
      title="The goal Stable cannot be used"
      lead="Assign needs these changed, or another goal."
      render={(close) => (
        <>
          <ul className="space-y-2">
            {refusals.map((refusal) => (
              <li key={refusal}>{refusal}</li>
            ))}
          </ul>
          <Link
            href={planPath(planId, "rules")}
            prefetch={false}
            onClick={close}
            className={buttonStyle("secondary", "mt-4")}
          >
            Choose another goal
          </Link>
        </>
      )}
    >
      <TriangleAlert /> <span className="max-sm:sr-only">Cannot be stable</span>
    </DialogButton>
  );
}
