"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { eraseWorker } from "@/lib/features/erasure/actions";
import { resultPath } from "@/lib/web/paths";
import type { ResultId } from "../result/fix-buttons";
import { DialogButton } from "../ui/dialog-button";
import { Form } from "../ui/form";

/** On a result's own page, which also reaches someone who has been removed from the plan. */
export function EraseButton({ of, worker, name }: { of: ResultId; worker: string; name: string }): ReactNode {
  const router = useRouter();
  return (
    <DialogButton
      title={`Erase “${name}” for good?`}
      lead="They are removed from this plan, and their name and details from all its saved results, its mail and its activity. This cannot be undone."
      render={() => (
        <Form
          label="Erase for good"
          variant="danger"
          submit={() => eraseWorker({ ...of, worker })}
          done={() => router.replace(resultPath(of.planId, of.number))}
        />
      )}
    >
      Erase this person…
    </DialogButton>
  );
}
