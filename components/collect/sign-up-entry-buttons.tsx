"use client";

import type { ReactNode } from "react";
import { deleteUnconfirmed, keepNewcomer } from "@/lib/features/sign-up/actions";
import { removeItem } from "@/lib/features/tables/actions";
import { Button } from "../ui/button";
import { DialogButton } from "../ui/dialog-button";
import { Form } from "../ui/form";
import { useAction } from "../ui/use-action";

interface Props {
  planId: string;
  id: number;
  name: string;
}

export function NewcomerButtons({ planId, id, name, isDuplicate }: Props & { isDuplicate: boolean }): ReactNode {
  const { run, pending } = useAction();
  return (
    <div className="flex gap-2">
      {isDuplicate && (
        <Button
          aria-label={`Not a duplicate: ${name}`}
          pending={pending}
          onClick={() => run(() => keepNewcomer({ planId, id }))}
        >
          Not a duplicate
        </Button>
      )}
      <DialogButton
        aria-label={`Remove ${name}`}
        title={`Remove ${name}?`}
        lead="Their link stops working, their choices go, and any places that they took are free again."
        render={(close) => (
          <Form
            label="Remove"
            variant="danger"
            submit={() => removeItem({ planId, table: "workers", id })}
            done={close}
          />
        )}
      >
        Remove
      </DialogButton>
    </div>
  );
}

export function DeleteUnconfirmedButton({ planId, id, name }: Props): ReactNode {
  const { run, pending } = useAction();
  return (
    <Button
      aria-label={`Delete ${name}`}
      pending={pending}
      onClick={() => run(() => deleteUnconfirmed({ planId, id }))}
    >
      Delete
    </Button>
  );
}
