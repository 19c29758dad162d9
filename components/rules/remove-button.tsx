"use client";

import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import type { Reply } from "@/lib/web/reply";
import { Button } from "../ui/button";
import { ForEditors } from "../ui/editors";
import { useAction } from "../ui/use-action";

interface Props<Data> {
  /** The sentence that goes. */
  what: string;
  remove: () => Promise<Reply<Data>>;
  undo: (removed: Data) => Promise<Reply<unknown>>;
}

const UNDO_MILLISECONDS = 20_000;

/** Removes at once, and offers to put it back. */
export function RemoveButton<Data>({ what, remove, undo }: Props<Data>): ReactNode {
  const { run, pending } = useAction();
  const done = (removed: Data): void => {
    const action = { label: "Undo", onClick: () => run(() => undo(removed)) };
    toast(`Removed: ${what}`, { action, duration: UNDO_MILLISECONDS });
  };
  return (
    <ForEditors>
      <Button
        variant="quiet"
        aria-label={`Remove: ${what}`}
        title="Remove"
        pending={pending}
        onClick={() => run(remove, { done })}
      >
        <Trash2 />
      </Button>
    </ForEditors>
  );
}
