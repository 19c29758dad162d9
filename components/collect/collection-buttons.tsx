"use client";

import type { ReactNode } from "react";
import { closeCollection } from "@/lib/features/collect/actions";
import { Button } from "../ui/button";
import { DialogButton } from "../ui/dialog-button";
import { useAction } from "../ui/use-action";
import { CollectionForm, type CollectionProps } from "./collection-form";

export function CollectionButtons({ isOpen, ...props }: CollectionProps & { isOpen: boolean }): ReactNode {
  const { run, pending } = useAction();
  return (
    <div className="flex flex-wrap gap-2">
      <DialogButton
        variant={props.collection ? "secondary" : "primary"}
        title="What to ask"
        render={(close) => <CollectionForm {...props} label={isOpen ? "Save" : "Open for answers"} onClose={close} />}
      >
        {isOpen ? "Change" : props.collection ? "Open again" : "Ask for choices"}
      </DialogButton>
      {isOpen && (
        <Button pending={pending} onClick={() => run(() => closeCollection({ planId: props.plan.id }))}>
          Stop taking answers
        </Button>
      )}
    </div>
  );
}
