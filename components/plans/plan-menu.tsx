"use client";

import { Ellipsis } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { expectedOf } from "@/lib/base/expected-values";
import { deletePlan, duplicatePlan, renamePlan } from "@/lib/features/plans/actions";
import type { PlanDetails } from "@/lib/model/plan/details";
import { planPath } from "@/lib/web/paths";
import { useWorkspacePath } from "../shell/workspace";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form } from "../ui/form";
import { Menu } from "../ui/menu";
import { useAction } from "../ui/use-action";
import { DetailsFields, detailsOf } from "./details-fields";

export function PlanMenu({ planId, name, kind }: PlanDetails & { planId: string }): ReactNode {
  const router = useRouter();
  const pathTo = useWorkspacePath();
  const { run, pending } = useAction();
  const [dialog, setDialog] = useState<"rename" | "delete" | null>(null);
  const close = (): void => setDialog(null);
  const duplicate = (): void =>
    run(() => duplicatePlan({ planId }), { done: (id) => router.push(planPath(id, "eligibility")) });
  const leave = (): void => {
    router.replace(pathTo("/plans"));
    router.refresh();
  };
  return (
    <>
      <Menu
        items={[
          { label: "Rename", onSelect: () => setDialog("rename") },
          { label: "Duplicate", onSelect: duplicate },
          { label: "Delete", onSelect: () => setDialog("delete") },
        ]}
      >
        <Button variant="quiet" pending={pending} aria-label={`More for ${name}`}>
          <Ellipsis />
        </Button>
      </Menu>
      {dialog === "rename" && (
        <Dialog title="Rename plan" onClose={close}>
          <Form
            submit={(values) => renamePlan({ planId, ...detailsOf(values), expected: expectedOf({ name, kind }) })}
            done={close}
            conflicted={close}
            label="Save"
          >
            <DetailsFields name={name} kind={kind} />
          </Form>
        </Dialog>
      )}
      {dialog === "delete" && (
        <Dialog
          title={`Delete “${name}”?`}
          lead="Its tables and all its results go with it. This cannot be undone."
          onClose={close}
        >
          <Form submit={() => deletePlan({ planId })} done={leave} label="Delete plan" variant="danger" />
        </Dialog>
      )}
    </>
  );
}
